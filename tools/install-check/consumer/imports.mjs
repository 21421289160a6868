import { createRequire } from 'node:module';
import { furnsh_c } from 'fourspice/cspice-style';
import { SAMPLE_KERNELS } from 'fourspice/samples';

// Loaded through `import`, the kernels must be seen through `require`.
furnsh_c(SAMPLE_KERNELS);
createRequire(import.meta.url)('./requires.cjs');
