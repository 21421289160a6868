// Records what the originals in examples/porting print: `npm run conformance:porting`.

import { copyFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { repositoryPath } from '@fourspice/test-support/paths';
import { inScratchFolder, outputOf } from './other-programs';
import { cspiceLibraryPath } from './reference/install';

const EXAMPLES = repositoryPath('examples/porting');

/** What `source` prints when built against CSPICE, which has the Fortran entry points too. */
function printedBy(compiler: string, source: string): string {
  return inScratchFolder((folder) => {
    const library = basename(cspiceLibraryPath());
    copyFileSync(cspiceLibraryPath(), join(folder, library));
    outputOf(folder, [compiler, join(EXAMPLES, source), library, '-lm', `-Wl,-rpath,${folder}`]);
    return outputOf(repositoryPath('tools/cli/kernels'), [join(folder, 'a.out')]);
  });
}

const fromC = printedBy('gcc', 'almanac.c');
const fromFortran = printedBy('gfortran', 'almanac.f');
if (fromC !== fromFortran) throw new Error(`C printed\n${fromC}and Fortran\n${fromFortran}`);
writeFileSync(join(EXAMPLES, 'almanac.txt'), fromC);

// Without Icy and Mice the other two can only be parsed.
const SYNTAX_CHECKS = [
  ['gdl', '-quiet', '-e', "resolve_routine, 'almanac' & print, 'parsed'"],
  ['octave', '-qW', '--eval', "nargin('almanac'); disp('parsed')"],
];
for (const command of SYNTAX_CHECKS) {
  if (!outputOf(EXAMPLES, command).includes('parsed'))
    throw new Error(`${command[0]} can't parse its almanac.`);
}
console.log(fromC);
