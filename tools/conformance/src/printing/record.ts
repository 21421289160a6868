// Records what gcc, gfortran, GDL and Octave print for the cases: `npm run conformance:printing`.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FLAVOURS, LANGUAGES } from '@fourspice/catalog';
import { inScratchFolder, outputOf } from '../other-programs';
import { printingCases } from './cases';
import { PROGRAMS, SEPARATOR } from './programs';
import { writePrinted } from './recording';

for (const flavour of FLAVOURS) {
  const { file, source, commands } = PROGRAMS[flavour];
  const cases = printingCases(flavour);
  const outputs = inScratchFolder((folder) => {
    writeFileSync(join(folder, file), `${source(cases).join('\n')}\n`);
    return commands.map((command) => outputOf(folder, command.split(' ')));
  });
  const texts = outputs.join('').split(`\n${SEPARATOR}\n`).slice(0, -1);
  if (texts.length !== cases.length) {
    throw new Error(`${file} stopped at the format ${cases[texts.length]?.[0]}.`);
  }
  writePrinted(
    flavour,
    cases.map(([format], i) => [format, texts[i]]),
  );
  console.log(`${LANGUAGES[flavour]}: ${cases.length} cases`);
}
