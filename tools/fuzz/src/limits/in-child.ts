import { execFileSync } from 'node:child_process';
import { repositoryPath } from '@fourspice/test-support/paths';

const PRELUDE = `
  import * as fs from 'node:fs';
  import * as core from '@fourspice/core';
  import * as mice from '@fourspice/mice-style';
  import * as cspice from '@fourspice/cspice-style';
  import { WRITE } from '@fourspice/spicelib-style/format';
  const modules = { fs, core, mice, cspice, WRITE };
`;

/**
 * Runs `program` on the built packages, in a process with a heap of 512 MB and 256 file
 * descriptors. It is sent as source, so it sees only its arguments: the modules, and `given`.
 */
export function inChild(program: (...given: never[]) => unknown, given?: unknown): unknown {
  const call = `(${String(program)})(modules, ${JSON.stringify(given)})`;
  const node = [process.execPath, '--max-old-space-size=512', '--expose-gc', '--input-type=module'];
  const [command, ...options] =
    process.platform === 'win32' ? node : ['sh', '-c', 'ulimit -n 256 && exec "$@"', 'sh', ...node];
  const output = execFileSync(command, options, {
    input: `${PRELUDE} console.log(JSON.stringify(${call}));`,
    cwd: repositoryPath(),
    encoding: 'utf8',
    timeout: 60_000,
  });
  return JSON.parse(output);
}
