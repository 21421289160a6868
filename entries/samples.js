import { fileURLToPath } from 'node:url';

export const SAMPLE_KERNELS = fileURLToPath(
  new URL('../tools/cli/kernels/samples.tm', import.meta.url),
);
