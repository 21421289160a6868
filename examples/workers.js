// The Moon's least distance from 2000 to 2030, sampled by several threads with a context each.
// Usage: node workers.js [THREADS] [EPOCHS]. It is JavaScript so that a worker needs no loader.

import { once } from 'node:events';
import { performance } from 'node:perf_hooks';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { createContext, loadKernel, norm, parseTime, stateQuery } from 'fourspice/core';
import { SAMPLE_KERNELS } from 'fourspice/samples';

function leastDistance({ first, last, epochs }) {
  const context = createContext();
  loadKernel(context, SAMPLE_KERNELS);
  const start = parseTime(context, '2000-01-01');
  const step = (parseTime(context, '2030-01-01') - start) / epochs;
  const moon = stateQuery(context, 'MOON', 'J2000', 'NONE', 'EARTH');
  const position = new Float64Array(3);
  let least = Infinity;
  for (let i = first; i < last; i++) {
    moon.position(start + i * step, position);
    least = Math.min(least, norm(position));
  }
  return least;
}

if (isMainThread) {
  const [threads = 2, epochs = 1e6] = process.argv.slice(2).map(Number);
  const began = performance.now();
  const shares = Array.from({ length: threads }, async (_, i) => {
    const [first, last] = [i, i + 1].map((edge) => Math.round((edge * epochs) / threads));
    const worker = new Worker(new URL(import.meta.url), { workerData: { first, last, epochs } });
    return (await once(worker, 'message'))[0];
  });
  const least = Math.min(...(await Promise.all(shares)));
  const seconds = (performance.now() - began) / 1000;
  console.log(`${least.toFixed(0)} km, from ${epochs} positions in ${seconds.toFixed(2)} s`);
} else {
  parentPort.postMessage(leastDistance(workerData));
}
