import assert from 'node:assert/strict';
import { createConsumer, MOON, run, tool } from './consumer';

const RESOLUTIONS = { node16: 'node16', bundler: 'esnext' };

/** Installs `fourspice` from a tarball or a git URL, and uses it in every way that it offers. */
export function checkRootPackage(folder: string, source: string): void {
  createConsumer(folder, source);
  const located = run(folder, 'npx', '--no', 'fourspice', 'locate');
  for (const figure of MOON.split(' ')) assert.ok(located.includes(figure), located);
  assert.equal(run(folder, process.execPath, 'imports.mjs').trim(), MOON);
  for (const [resolution, module] of Object.entries(RESOLUTIONS)) {
    const settings = [
      '--strict',
      '--noEmit',
      '--target',
      'es2022',
      '--module',
      module,
      '--moduleResolution',
      resolution,
    ];
    run(folder, tool('tsc'), ...settings, 'types.mts');
  }
}
