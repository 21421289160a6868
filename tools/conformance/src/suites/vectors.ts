import type { Suite } from '../case';

export const suites: Suite[] = [
  {
    routine: 'unorm',
    random: (random) => ({ v1: random.vector() }),
    cases: [{ v1: [0, 0, 0] }, { v1: [1e300, -1e300, 1e300] }, { v1: [1e-300, 0, 1e-300] }],
  },
];
