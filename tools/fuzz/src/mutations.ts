import type { Random } from '@fourspice/conformance/random';

export const EXTREME_INTEGERS = [
  0,
  1,
  -1,
  2,
  3,
  -7,
  65,
  1000,
  1e5,
  2 ** 24,
  2 ** 28,
  2 ** 31 - 1,
  -(2 ** 31),
];

/** None is merely large: a search over a million years is slow by request, and no fault. */
export const EXTREME_DOUBLES = [
  0,
  1e-300,
  5e-324,
  1e19,
  1e155,
  Number.MAX_VALUE,
  Infinity,
  NaN,
].flatMap((value) => [value, -value]);

const NUMERALS = [
  ...EXTREME_INTEGERS.map(String),
  ...'0.5 -0 60 366 4294967296 1e15 1D308 -1D308 1e-320 1e999 NaN'.split(' '),
  '9'.repeat(400),
];
const CHARACTERS = [
  ...' \t\n\r\0\'"()[]{},.:;/\\*%$#@&!=+-_019eEdDTZ\u00a0\u2212\ufeff\u0130\u{1f680}\ud800',
];
const WORDS = ['__proto__', 'constructor', 'toString', '$&', "''"];
const NUMBER = /\d+(?:\.\d*)?(?:[de][-+]?\d+)?/gi;
const QUOTED = /'[^'\n]*'/g;
const WORD = /[a-z_\\]\w*/gi;
const LINE = /.+/g;
const LONGEST_TEXT = 200_000;

type Edit = (random: Random, text: string, donor: string) => string;

function replaceOne(random: Random, text: string, pattern: RegExp, by: string): string {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text + by;
  const match = random.pick(matches);
  return text.slice(0, match.index) + by + text.slice(match.index + match[0].length);
}

function replaceSpan(random: Random, text: string, by: (span: string) => string): string {
  const start = random.int(0, text.length);
  const end = start + random.pick([0, 1, 1, 2, 5, 20]);
  return text.slice(0, start) + by(text.slice(start, end)) + text.slice(end);
}

/** Puts a piece of the donor in the place of a piece of the same kind. */
function transplant(pattern: RegExp): Edit {
  return (random, text, donor) =>
    replaceOne(random, text, pattern, random.pick(donor.match(pattern) ?? WORDS));
}

/** These mostly leave the syntax sound, so that the damage reaches what reads the values. */
const VALUE_EDITS: readonly Edit[] = [
  (random, text) => replaceOne(random, text, NUMBER, random.pick(NUMERALS)),
  (random, text) => replaceOne(random, text, NUMBER, random.pick(NUMERALS)),
  transplant(NUMBER),
  transplant(QUOTED),
  transplant(LINE),
];

const EDITS: readonly Edit[] = [
  ...VALUE_EDITS,
  transplant(WORD),
  (random, text) => replaceOne(random, text, WORD, random.pick(WORDS)),
  (random, text) => replaceSpan(random, text, () => random.pick(CHARACTERS)),
  (random, text) => replaceSpan(random, text, () => random.pick(CHARACTERS)),
  (random, text) => replaceSpan(random, text, () => ''),
  (random, text) => replaceSpan(random, text, (span) => span.repeat(random.pick([2, 2, 3, 50]))),
  (random, text) =>
    replaceSpan(random, text, (span) => span.repeat(random.chance(0.05) ? 50_000 : 500)),
  (random, text, donor) =>
    text.slice(0, random.int(0, text.length)) + donor.slice(random.int(0, donor.length)),
  (random, text) => text.slice(0, random.int(0, text.length)),
];

function edited(random: Random, text: string, donor: string, edits: readonly Edit[]): string {
  let result = text;
  do result = random.pick(edits)(random, result, donor).slice(0, LONGEST_TEXT);
  while (random.chance(0.4));
  return result;
}

/** `text` after a few edits, some of which borrow from `donor`. */
export function mutatedText(random: Random, text: string, donor = text): string {
  return edited(random, text, donor, EDITS);
}

/** A text kernel that most likely still loads. */
export function mutatedValues(random: Random, text: string): string {
  return edited(random, text, text, VALUE_EDITS);
}

export function mutatedSample(random: Random, samples: readonly string[]): string {
  return mutatedText(random, random.pick(samples), random.pick(samples));
}
