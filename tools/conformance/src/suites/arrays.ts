import type { Suite } from '../case';
import type { Random } from '../random';
import { each } from '../shorthand';

type Item = number | string;

/** Each in increasing order. */
const ITEMS: Record<string, Item[]> = {
  c: ['', '1', 'A', 'AB', 'B', 'Z', '_', 'a', 'a b', 'ab'],
  d: [-1e300, -2.5, -1, 0, 1e-300, 0.5, 1, 3, 7.25, 1e300],
  i: [-2147483648, -30, -2, 0, 1, 2, 9, 10, 100, 2147483647],
};

function shuffled<T>(r: Random, items: readonly T[]): T[] {
  return items
    .map((item) => ({ item, key: r.uniform() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

const permutation = (r: Random, n: number) =>
  shuffled(
    r,
    r.list(n, (i) => i),
  );

function suitesFor([suffix, items]: [string, Item[]]): Suite[] {
  const [, low, middle, high] = items;
  const sorted = (r: Random) => items.flatMap((item) => r.list(r.int(0, 2), () => item));
  const searches = [
    [low, []],
    [low, [middle, high]],
    [high, [low, middle]],
    [middle, [low, middle, middle, high]],
  ];
  const byOrder = (r: Random) => {
    const array = shuffled(r, items.slice(1, 8));
    return [r.pick(items), array, items.slice(1, 8).map((item) => array.indexOf(item))];
  };
  return [
    ...each(
      `bsrch${suffix} lstle${suffix} lstlt${suffix}`,
      (r) => [r.pick(items), sorted(r)],
      searches,
    ),
    ...each(`isrch${suffix}`, (r) => [r.pick(items), shuffled(r, sorted(r))], searches),
    ...(suffix === 'd'
      ? []
      : each(`bscho${suffix}`, byOrder, [
          [low, [], []],
          [middle, [high, low], [1, 0]],
        ])),
    ...each(`shell${suffix}`, (r) => [shuffled(r, sorted(r))], [[[]], [[low]]]),
    ...each(`order${suffix}`, (r) => [shuffled(r, items)], [[[low]], [[high, low, low]]]),
    ...each(`order${suffix}`, (r) => [shuffled(r, sorted(r))], [], { title: 'ties' }),
    ...each(`reord${suffix}`, (r) => [permutation(r, items.length), items], [[[0], [low]]]),
    ...each(`clear${suffix}`, (r) => ({ ndim: r.int(1, 2) }), [{ ndim: 0 }]),
  ];
}

const integers = (r: Random) => r.list(r.int(1, 6), () => r.int(-99, 99));

export const suites: Suite[] = [
  ...Object.entries(ITEMS).flatMap(suitesFor),
  ...each(
    'bsrchc isrchc lstlec lstltc',
    undefined,
    [
      ['b  ', ['a', 'b', 'c']],
      ['b', ['a ', 'b  ', 'c']],
    ],
    { title: 'padding' },
  ),
  ...each('esrchc', (r) => [r.pick(ITEMS.c.slice(1)), shuffled(r, ITEMS.c)], [
    [' Two words', ['two', 'TWOWORDS']],
    ['x', []],
  ]),
  ...each('reordl', (r) => [permutation(r, 6), r.list(6, () => r.chance())], [[[0], [true]]]),
  ...each('isordv', (r) => [permutation(r, 5)], [
    [[]],
    [[0]],
    [[1]],
    [[0, 0]],
    [[-1, 0]],
    [[1, 2]],
  ]),
  ...each('filld filli', (r) => ({ value: r.int(-9, 9), ndim: r.int(1, 4) }), [
    { value: 1, ndim: 0 },
  ]),
  ...each('moved sumad maxd mind', (r) => [r.vector(r.int(1, 6))], [[[]], [[-1e300, -2e300]]]),
  ...each('sumai maxi mini', (r) => [integers(r)], [[[]], [[-2147483648, 2147483647]]]),
];
