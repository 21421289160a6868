"""Times SpiceyPy's vectorized cyice on one workload, which comes as JSON on standard input."""

import json
import sys
import time

import numpy as np
import spiceypy
from spiceypy import cyice

SAMPLES = 5

job = json.load(sys.stdin)
for kernel in job["kernels"]:
    spiceypy.furnsh(kernel)
x, names = np.array(job["numbers"], dtype=float), job["names"]
texts = np.array(names)
points = x[: len(x) // 3 * 3].reshape(-1, 3)
columns = [np.ascontiguousarray(column) for column in points.T]

# Each gives the call, and then the same sum of its results as the other contestants take.
call, total = {
    "spkezr": (
        lambda: cyice.spkezr_v(names[0], x, *names[1:]),
        lambda out: out[0][:, 0].sum() + out[0][:, 4].sum(),
    ),
    "spkpos": (lambda: cyice.spkpos_v(names[0], x, *names[1:]), lambda out: out[0][:, 0].sum()),
    "pxform": (lambda: cyice.pxform_v(*names, x), lambda out: out[:, 0, 1].sum()),
    "sxform": (
        lambda: cyice.sxform_v(*names, x),
        lambda out: out[:, 0, 1].sum() + out[:, 3, 0].sum(),
    ),
    "str2et": (lambda: cyice.str2et_v(texts), np.sum),
    "et2utc": (lambda: cyice.et2utc_v(x, "C", 3), lambda out: sum(ord(text[23]) for text in out)),
    "subpnt": (lambda: cyice.subpnt_v(*names[:2], x, *names[2:]), lambda out: out[0][:, 0].sum()),
    "reclat": (lambda: cyice.reclat_v(points), lambda out: out[:, 2].sum()),
    "latcyl": (lambda: cyice.latcyl_v(*columns), lambda out: out[:, 2].sum()),
}[job["routine"]]

milliseconds = []
for _ in range(SAMPLES):
    start = time.perf_counter()
    result = call()
    milliseconds.append(1000 * (time.perf_counter() - start))
json.dump({"milliseconds": milliseconds, "sum": float(total(result))}, sys.stdout)
