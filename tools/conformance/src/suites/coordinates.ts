import { ITERATIVE } from '../bounds';
import type { Suite } from '../case';
import type { Random } from '../random';
import { each } from '../shorthand';

const { PI } = Math;
const EARTH = [6378.137, 1 / 298.257];
const BAD_SPHEROIDS = [
  [0, 0.1],
  [1, 1],
  [-1, 2],
];

/** The origin, the poles, both sides of the seam, and the ends of the range of doubles. */
const POINTS = [
  [0, 0, 0],
  [0, 0, 2],
  [0, 0, -2],
  [-1, 0, 0],
  [-1, -1e-20, 1],
  [1, -1e-20, 0],
  [1e300, -1e300, 1e300],
  [1e-300, 2e-300, -1e-300],
];
const TRIPLES = [
  [0, 0, 0],
  [0, 1, 2],
  [2, PI, PI / 2],
  [-2, 7, -4],
  [1e300, 1, 1],
  [1e-300, 1, -1e-300],
];
const JACOBIAN_POINTS = [
  [0, 0, 1],
  [0, 0, 0],
  [-1, 0, 0],
  [1e150, 1e150, 1e150],
];

const triple = (r: Random) => [r.uniform(0.1, 10), r.angle(), r.uniform(-1.5, 1.5)];
const senses = (r: Random) => [r.chance(), r.chance()];
const spheroid = (r: Random) => [r.uniform(1, 8), r.uniform(-0.5, 0.5)];
const geodetic = (r: Random) => [r.angle(), r.uniform(-1.5, 1.5), r.uniform(0, 5), ...spheroid(r)];
const offAxis = (r: Random) => [r.pick([-1, 1]) * r.uniform(2, 10), ...r.vector(2)];

export const suites: Suite[] = [
  ...each(
    'reclat recrad reccyl recsph',
    (r) => [r.vector()],
    POINTS.map((point) => [point]),
  ),
  ...each(
    'recazl',
    (r) => [r.vector(), ...senses(r)],
    POINTS.map((point, i) => [point, false, i % 2 === 0]),
  ),
  ...each('latrec radrec latcyl latsph cylrec cyllat cylsph sphrec sphcyl sphlat', triple, TRIPLES),
  ...each('drdlat drdcyl drdsph', triple, TRIPLES.slice(0, 4)),
  ...each(
    'azlrec drdazl',
    (r) => [...triple(r), ...senses(r)],
    TRIPLES.map((row) => [...row, false, false]),
  ),
  ...each('dlatdr dcyldr dsphdr', offAxis, JACOBIAN_POINTS),
  ...each(
    'dazldr',
    (r) => [...offAxis(r), ...senses(r)],
    JACOBIAN_POINTS.map((point) => [...point, false, true]),
  ),
  ...each('georec drdgeo', geodetic, [
    [1, PI / 2, 10, ...EARTH],
    [PI, 0, -100, ...EARTH],
    [1, 1, 0, 1e150, 0.5],
    ...BAD_SPHEROIDS.map((shape) => [1, 1, 1, ...shape]),
  ]),
  ...each(
    'recgeo',
    (r) => [r.vector(), ...spheroid(r)],
    [
      ...[
        [0, 0, 0],
        [0, 0, 7000],
        [0, 0, -1],
        [-7000, 0, 0],
        [10, 0, 0],
        [3000, -4000, 1e-9],
        [1e12, 1e12, 1e12],
      ].map((point) => [point, ...EARTH]),
      [[0, 0, 0], 1, 0],
      [[0, 0, 0.1], 1, -1],
      ...BAD_SPHEROIDS.map((shape) => [[1, 2, 3], ...shape]),
    ],
    { bound: ITERATIVE },
  ),
  ...each(
    'dgeodr',
    (r) => [...offAxis(r), ...spheroid(r)],
    [
      [0, 0, 1, ...EARTH],
      [7000, 0, 0, ...EARTH],
      ...BAD_SPHEROIDS.map((shape) => [1, 2, 3, ...shape]),
    ],
    { bound: ITERATIVE },
  ),
  ...each(
    'sphsd',
    (r) => [
      r.uniform(0, 10),
      r.uniform(-2, -1),
      r.uniform(-1, 1),
      r.uniform(0, 0.5),
      r.uniform(-1, 1),
    ],
    [
      [0, 1, 1, 2, 0],

      [1, 1, 1, 1, 1],
      [1, 0, 0, PI, 0],
      [1, 9, 4, -9, 2],
    ],
  ),
];
