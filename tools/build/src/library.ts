import { existsSync } from 'node:fs';
import type { Options } from 'tsup';
import { pureConstants } from './pure-constants';
import { restoreConst } from './restore-const';

const ENTRY_POINTS = {
  index: 'src/index.ts',
  internal: 'src/internal.ts',
  format: 'src/format/index.ts',
};

/** How the library in the working folder is built. */
export default {
  entry: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, path]) => existsSync(path))),
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  clean: true,
  silent: true,
  esbuildPlugins: [pureConstants],
  plugins: [restoreConst],
} satisfies Options;
