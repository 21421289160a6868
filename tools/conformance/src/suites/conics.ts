import { ITERATIVE } from '../bounds';
import type { Suite } from '../case';
import type { Random } from '../random';
import { each } from '../shorthand';

const GM = 398600.4418;
const ORBIT = [7000, 0, 1000, 0, 7.5, 1];
const elements = (eccentricity: number, periapsis = 7000, gm = GM) => [
  periapsis,
  eccentricity,
  1,
  2,
  3,
  0.5,
  100,
  gm,
];
const equinoctial = (axis: number, h: number) => [axis, h, 0.1, 1, 0.2, -0.3, 1e-7, 1e-3, -2e-7];

/** With a gravitational parameter of 1: circles, a parabola, and retrograde and polar orbits. */
const SPECIAL = [
  [1, 0, 0, 0, 1, 0],
  [0, -1, 0, -1, 0, 0],
  [0, 0, 1, 0, 1, 0],
  [2, 0, 0, 0.6, 0.8, 0],
  [0, 1, 0, 1.2, 0.1, 0],
  [0, 1, 0, -2, -1, 0],
  [1, 0, 0, 0, 1.1, 1e-12],
];
const NO_ORBITS = [
  [0, 0, 0, 1, 0, 0],
  [1, 0, 0, 0, 0, 0],
  [1, 0, 0, 2, 0, 0],
];

const state = (r: Random) => [...r.vector(3, 2e4), ...r.vector(3, 6)];

/** A state, for a gravitational parameter of 1, on an orbit that is far from a circle and a parabola. */
function regularState(r: Random): number[] {
  const [outward, forward] = r.rotation();
  const speed = r.pick([0.6, 1.15, 2]);
  const climb = r.pick([-1, 1]) * r.uniform(0.2, 0.4);
  return [...outward, ...forward.map((x, i) => speed * x + climb * outward[i])];
}

const iterative = { bound: ITERATIVE, samples: 5 };

export const suites: Suite[] = [
  ...each(
    'prop2b',
    (r) => [GM, state(r), r.uniform() * r.pick([1, 1e3, 1e5])],
    [
      ...[...SPECIAL, ...NO_ORBITS].map((start) => [1, start, -7]),
      [GM, ORBIT, 0],
      [GM, ORBIT, 1e8],
      [1, [1, 0, 0, 0, 2, 0], 1e20],
      [1, [1, 0, 0, -1, 0.05, 0], 2],
      [0, ORBIT, 1],
      [1, [1, 0, 0, 0, 20, 0], 1e308],
    ],
    iterative,
  ),
  ...each(
    'conics',
    (r) => [
      [r.uniform(7e3, 4e4), r.uniform(0, 2), ...r.vector(4, 3), r.uniform(0, 1e4), GM],
      r.uniform(-1e5, 1e5),
    ],
    [
      ...[0, 1 - 1e-9, 1, 1 + 1e-9, 100, -0.1].map((eccentricity) => [
        elements(eccentricity).with(5, 0),
        5000,
      ]),
      [elements(1), 0],
      [elements(0.1), 1e9],
      [elements(0.1, 0), 0],
      [elements(0.1, 7000, 0), 0],
    ],
    iterative,
  ),
  ...each('oscelt oscltx', (r) => [regularState(r), r.uniform(), 1], [
    ...[...SPECIAL, ...NO_ORBITS].map((start) => [start, 1, 1]),
    [ORBIT, 0, 0],
  ]),
  ...each(
    'eqncpv',
    (r) => [
      r.uniform(-1e5, 1e5),
      0,
      [r.uniform(7e3, 4e4), ...r.vector(2, 0.6), ...r.vector(3, 2), 1e-6, 1e-3, -2e-6],
      r.angle(),
      r.uniform(),
    ],
    [
      [10, 0, [7000, 0, 0, 0, 0, 0, 0, 1e-3, 0], -Math.PI / 2, Math.PI / 2],
      [1e4, 0, equinoctial(7000, 0.89), 1, 1],
      [0, 0, equinoctial(7000, 0.9), 1, 1],
      [0, 0, equinoctial(0, 0), 1, 1],
    ],
    iterative,
  ),
];
