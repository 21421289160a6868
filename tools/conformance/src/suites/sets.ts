import type { Suite } from '../case';
import type { Random } from '../random';
import { each } from '../shorthand';

type Item = number | string;

const KINDS = [
  { suffix: 'c', type: 'string', items: ['', '1', 'A', 'AB', 'B', 'Z', '_', 'a', 'a b', 'ab'] },
  { suffix: 'd', type: 'double', items: [-1e300, -2.5, -1, 0, 1e-300, 0.5, 1, 3, 7.25, 1e300] },
  { suffix: 'i', type: 'int', items: [-2147483648, -30, -2, 0, 1, 2, 9, 10, 100, 2147483647] },
] as const;

const RELATIONS = ['=', '<>', '<=', '<', '>=', '>', '&', '~'];

function suitesFor({
  suffix,
  type,
  items,
}: {
  suffix: string;
  type: string;
  items: readonly Item[];
}): Suite[] {
  const [, low, middle, high] = items;
  const cell = (held: readonly Item[], details = {}) => ({ items: held, type, ...details });
  const subset = (r: Random) => cell(items.filter(() => r.chance()));
  const jumble = (r: Random) => cell(r.list(8, () => r.pick(items)));
  const empty = cell([]);
  const two = cell([low, high]);
  const full = cell([low, high], { size: 2 });
  const unsorted = cell([high, low]);
  const otherType = { items: [1], type: type === 'int' ? 'double' : 'int', size: 5 };
  const options = { title: type };
  return [
    ...each(
      `appnd${suffix} elem${suffix} insrt${suffix} remov${suffix} ord${suffix}`,
      (r) => [r.pick(items), subset(r)],
      [
        [low, empty],
        [low, two],
        [middle, two],
        [high, full],
        [middle, full],
        [low, unsorted],
        [low, otherType],
      ],
    ),
    ...each(`fetch${suffix}`, (r) => [r.int(0, 9), cell(items)], [
      [0, empty],
      [-1, two],
      [2, two],
      [1, two],
    ]),
    ...each(
      'card size',
      (r) => [{ ...subset(r), size: r.int(10, 20) }],
      [[cell([], { size: 0 })], [full]],
      options,
    ),
    ...each('card', undefined, [[two], [empty]], { title: `${type}, of any size` }),
    ...each(
      'copy',
      (r) => [jumble(r)],
      [[empty], { cell: two, copy: cell([], { size: 1 }) }, { cell: two, copy: otherType }],
      options,
    ),
    ...each(
      'union inter diff sdiff',
      (r) => [subset(r), subset(r)],
      [
        [empty, two],
        [two, empty],
        [two, two],
        [unsorted, two],
        [two, { ...otherType }],
        { a: cell(items.slice(0, 6)), b: cell(items.slice(3)), c: cell([], { size: 2 }) },
      ],
      options,
    ),
    ...each(
      'set',
      (r) => [
        cell([low, high].filter(() => r.chance())),
        r.pick(RELATIONS),
        cell([low, high].filter(() => r.chance())),
      ],
      [
        [two, '!=', two],
        [two, '', two],
        [unsorted, '=', two],
      ],
      options,
    ),
    ...each(
      'scard',
      (r) => [r.int(0, 8), jumble(r)],
      [
        [0, two],
        [-1, two],
        [3, full],
      ],
      options,
    ),
    ...each('ssize', (r) => [r.int(0, 8), jumble(r)], [[-1, two]], options),
    ...each(
      'valid',
      (r) => [r.int(8, 20), r.int(0, 8), jumble(r)],
      [
        [2, 2, unsorted],
        [1, 2, unsorted],
        [0, 0, empty],
      ],
      options,
    ),
  ];
}

const SHORT_ITEMS = { items: ['abc'], length: 7 };

export const suites: Suite[] = [
  ...KINDS.flatMap(suitesFor),
  ...each(
    'set',
    undefined,
    RELATIONS.flatMap((op) => [
      [[1], op, [1, 2]],
      [[1, 2], op, [1, 2]],
      [[3], op, [1, 2]],
      [[1], op, []],
    ]),
    { title: 'each relation' },
  ),
  ...each(
    'appndc insrtc elemc ordc removc',
    undefined,
    [
      ['abc  ', ['abc', 'b']],
      ['abcdefghij', SHORT_ITEMS],
    ],
    { title: 'padding' },
  ),
  ...each(
    'union inter diff sdiff',
    undefined,
    [{ a: ['abc'], b: ['b'], c: { type: 'string', length: 7 } }],
    { title: 'short items' },
  ),
  ...each(
    'copy',
    undefined,
    [
      { cell: ['abcdefghij'], copy: SHORT_ITEMS },
      { cell: ['ab'], copy: SHORT_ITEMS },
    ],
    { title: 'short items' },
  ),
];
