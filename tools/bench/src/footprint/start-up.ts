import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { repositoryPath } from '@fourspice/test-support/paths';
import { buildSync } from 'esbuild';
import { median } from '../measure';
import { duration, figure, printHeader, printRow } from '../report';
import { PLANETARY } from '../workloads/kernels';

const RUNS = 15;

/** The time that `program` takes in a new process, without Node's own start. */
function coldMilliseconds(program: string): number {
  const timed = `const start = performance.now(); ${program}; console.log(performance.now() - start);`;
  const run = (): number =>
    Number(
      execFileSync(process.execPath, ['--input-type=module', '-e', timed], {
        cwd: repositoryPath(),
      }),
    );
  return median(Array.from({ length: RUNS }, run));
}

function bundleOf(names: string): Uint8Array {
  const stdin = {
    contents: `export { ${names} } from 'fourspice/cspice-style';`,
    resolveDir: repositoryPath(),
  };
  return buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  }).outputFiles[0].contents;
}

export function measureStartUp(): void {
  printHeader('What', 'Measured', 'Target');
  for (const flavour of ['cspice', 'spicelib', 'icy', 'mice']) {
    printRow(
      `Importing ${flavour}-style`,
      duration(coldMilliseconds(`await import('fourspice/${flavour}-style')`)),
      '50 ms',
    );
  }
  const firstState = `const c = await import('fourspice/cspice-style');
    for (const kernel of ${JSON.stringify(PLANETARY)}) c.furnsh_c(kernel);
    const et = c.ref(0);
    c.str2et_c('2017 Mar 20', et);
    c.spkezr_c('MOON', et.value, 'J2000', 'NONE', 'EARTH', c.doubles(6), c.ref(0))`;
  printRow(
    'Import, three kernels and a first state',
    duration(coldMilliseconds(firstState)),
    '80 ms',
  );
  printRow(
    'A bundle of `mxv_c`, minified',
    `${figure(bundleOf('mxv_c').length / 1000)} kB`,
    '3 kB',
  );
  const gzipped = gzipSync(bundleOf('furnsh_c, str2et_c, spkezr_c')).length;
  printRow(
    'A bundle of `furnsh_c`, `str2et_c` and `spkezr_c`, gzipped',
    `${(gzipped / 1000).toFixed(1)} kB`,
    '60 kB',
  );
}
