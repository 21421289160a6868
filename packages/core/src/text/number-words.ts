const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';

const SCALES = [
  [1e9, 'billion'],
  [1e6, 'million'],
  [1e3, 'thousand'],
  [100, 'hundred'],
] as const;

const IRREGULAR_ORDINALS: Partial<Record<string, string>> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};

/** An integer in English, as in `one hundred fifty-three`. */
export function cardinalWords(value: number): string {
  if (value < 0) return `negative ${cardinalWords(-value)}`;
  if (value < 20) return SMALL.split(' ')[value];
  const followedBy = (joint: string, rest: number): string =>
    rest === 0 ? '' : joint + cardinalWords(rest);
  const scale = SCALES.find(([size]) => value >= size);
  if (!scale) return TENS.split(' ')[Math.floor(value / 10) - 2] + followedBy('-', value % 10);
  const [size, name] = scale;
  return `${cardinalWords(Math.floor(value / size))} ${name}${followedBy(' ', value % size)}`;
}

/** An integer as a place in English, as in `one hundred fifty-third`. */
export function ordinalWords(value: number): string {
  return cardinalWords(value).replace(
    /[a-z]+$/,
    (last) => IRREGULAR_ORDINALS[last] ?? `${last.replace(/y$/, 'ie')}th`,
  );
}
