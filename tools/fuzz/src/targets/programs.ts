import { readFileSync } from 'node:fs';
import { scanSource, SOURCE_LANGUAGES, type Language } from '@fourspice/cli/scanner';
import { sprintf as cSprintf } from '@fourspice/cspice-style/format';
import { string } from '@fourspice/icy-style/format';
import { sprintf as matlabSprintf } from '@fourspice/mice-style/format';
import { WRITE } from '@fourspice/spicelib-style/format';
import { repositoryPath } from '@fourspice/test-support/paths';
import { EXTREME_DOUBLES, EXTREME_INTEGERS, mutatedSample, mutatedText } from '../mutations';
import { attempt, type Target } from '../trial';

const EXTENSIONS = { c: 'c', 'fortran-fixed': 'f', 'fortran-free': 'f', idl: 'pro', matlab: 'm' };
const LANGUAGES = Object.keys(SOURCE_LANGUAGES) as Language[];
const SOURCES = LANGUAGES.map((language) =>
  readFileSync(repositoryPath(`examples/porting/almanac.${EXTENSIONS[language]}`), 'utf8'),
);

/** The scanner takes any text, so even a `SpiceError` is a fault. */
export const sources: Target = (random) => {
  const i = random.int(0, LANGUAGES.length - 1);
  const start = random.int(0, SOURCES[i].length);
  const part = random.chance(0.2) ? SOURCES[i] : SOURCES[i].slice(start, start + 400);
  const text = mutatedText(random, part, random.pick(SOURCES));
  return { input: { language: LANGUAGES[i], text }, run: () => scanSource(text, LANGUAGES[i]) };
};

const PRINTF_FORMATS = [
  '%d %5.2f %-10s|\\n',
  '%+08.3e %#g %G %%',
  '%*.*f %c %5i',
  '%#x %o %lu %20.15E %.3s %a',
  '%2$s %1$d \\x41\\101',
];
const EDIT_FORMATS = [
  '(I5, 2X, F10.3, A)',
  "(1P, 3(E20.12E3, 1X), /, 'it''s', T30, A8)",
  '(2(I3.2, 2(G15.7, :, TL2)), D25.17, L2)',
  '(SP, ES12.4, EN12.4, F0.2, I0, Z8, O4, B16, 3HABC, TR4)',
  '(*(G0, ", "))',
  '(A-10, I+05, F, E, $)',
  '(%"%d and %8.3f %s")',
];
const PRINTED = [...EXTREME_DOUBLES, ...EXTREME_INTEGERS, 0.5, 9.9995, -123.456, '', 'text'];

type Formatter = (format: string, ...values: (number | string)[]) => string;

const FORMATTERS: [language: string, Formatter, formats: string[]][] = [
  ['C', cSprintf, PRINTF_FORMATS],
  ['MATLAB', matlabSprintf, PRINTF_FORMATS],
  ['Fortran', WRITE, EDIT_FORMATS],
  ['IDL', (format, ...values) => string(...values, { format }), EDIT_FORMATS],
];

export const formats: Target = (random) => {
  const [language, print, samples] = random.pick(FORMATTERS);
  const format = mutatedSample(random, samples);
  const values = random.list(random.int(0, 6), () => random.pick(PRINTED));
  return {
    input: { language, format, values },
    run: () => attempt(() => print(format, ...values)),
  };
};
