import { fileURLToPath } from 'node:url';
import { currentContext, loadKernel } from '@fourspice/core';
import { Option } from 'commander';

const SAMPLES = fileURLToPath(new URL('../kernels/samples.tm', import.meta.url));

export function kernelOption(
  description = 'a kernel or meta-kernel to use instead of the samples; repeat it for more',
): Option {
  return new Option('-k, --kernel <file>', description).argParser(
    (file: string, earlier: string[] = []) => [...earlier, file],
  );
}

/** Loads the user's kernels, or else the samples. */
export function loadKernels(files: readonly string[] = [SAMPLES]): void {
  for (const file of files) loadKernel(currentContext(), file);
}
