import type { Values } from '@fourspice/catalog/drivers';
import { ITERATIVE, ROTATING_OR_CORRECTED } from '../bounds';
import { step, type Suite } from '../case';
import { GEOPHYSICAL, ORBITS, twoLineElements } from '../generators/segments';
import type { Random } from '../random';

const kernels = ['tools/cli/kernels/leapseconds.tls'];
const DAY = 86400;

/** The example on NAIF's page for `getelm`. */
const LINES = [
  '1 18123U 87 53  A 87324.61041692 -.00000023  00000-0 -75103-5 0 00675',
  '2 18123  98.8296 152.0074 0014950 168.7820 191.3688 14.12912554 21686',
];

/** Each edit is a line, from 1, a column, from 1, and the text to put there. */
function edited(...edits: [number, number, string][]): string[] {
  const lines = [...LINES];
  for (const [line, column, text] of edits) {
    const old = lines[line - 1];
    lines[line - 1] = old.slice(0, column - 1) + text + old.slice(column - 1 + text.length);
  }
  return lines;
}

function randomLines(random: Random): string[] {
  const digits = (count: number): string => random.list(count, () => random.int(0, 9)).join('');
  const fixed = (most: number, width: number, places: number): string =>
    random.uniform(1, most).toFixed(places).padStart(width);
  const scaled = (): string => `${random.pick([' ', '-', '+'])}${digits(5)}-${digits(1)}`;
  return edited(
    [1, 19, digits(2) + fixed(365, 12, 8).replaceAll(' ', '0')],
    [1, 34, `${random.pick([' ', '-'])}.000${digits(5)} ${scaled()} ${scaled()}`],
    [2, 9, `${fixed(179, 8, 4)} ${fixed(359, 8, 4)} ${digits(7)}`],
    [2, 35, `${fixed(359, 8, 4)} ${fixed(359, 8, 4)} ${fixed(17, 11, 8)}`],
  );
}

function propagation(random: Random, orbit: number[], days: number): Values {
  const epoch = random.uniform(-4e8, 7e8);
  const et = epoch + random.uniform(-days / 2, days) * DAY;
  return { et, geophs: GEOPHYSICAL, elems: twoLineElements(random, orbit, epoch) };
}

type Orbit = keyof typeof ORBITS;

function propagationSuites(routine: string, orbits: Orbit[]): Suite[] {
  return orbits.map((orbit) => ({
    routine,
    title: orbit,
    kernels,
    samples: 6,
    // A resonance is integrated step by step.
    bound: orbit === 'synchronous' || orbit === 'halfDay' ? ITERATIVE : ROTATING_OR_CORRECTED,
    random: (random) => propagation(random, ORBITS[orbit], orbit === 'grazing' ? 1 : 5),
  }));
}

function decaying(drag: number, eccentricity: number, turns: number, days: number): Values {
  const elems = [0, 0, drag, 1, 2, eccentricity, 3, 4, (turns * Math.PI) / 720, 0];
  return { et: days * DAY, geophs: GEOPHYSICAL, elems };
}

export const suites: Suite[] = [
  {
    routine: 'getelm',
    kernels,
    samples: 8,
    random: (random) => ({ frstyr: random.pick([1950, 1957, 1980]), lines: randomLines(random) }),
    cases: [
      ...[
        LINES,
        LINES.map((line) => line.slice(0, 68)),
        LINES.map((line) => line.slice(0, 63)),
        [LINES[1], LINES[0]],
        edited([1, 19, '16366.99999999']),
        edited([1, 18, '115']),
        edited([1, 21, '000']),
        edited([1, 54, ' 12345+1']),
        edited([1, 3, '9']),
        edited([1, 34, 'x']),
        edited([2, 9, '181']),
        edited([2, 18, '360.0000']),
        edited([2, 35, ' -1']),
        edited([2, 53, '21']),
      ].map((lines) => ({ frstyr: 1950, lines })),
      { frstyr: 2000, lines: LINES },
      { steps: [step('kclear'), step('getelm', { frstyr: 1950, lines: LINES })] },
    ],
  },
  ...propagationSuites('evsgp4', Object.keys(ORBITS) as Orbit[]),
  {
    routine: 'evsgp4',
    title: 'failures',
    kernels,
    bound: ROTATING_OR_CORRECTED,
    cases: [
      decaying(0, 0.2, 15, 0),
      decaying(0, 0, 15, 1),
      decaying(1e-2, 0.001, 16, 30),
      ...[1, 2, 3, 5, 8].map((days) => decaying(1e-2, 0.005, 16, days)),
      { steps: [step('kclear'), step('evsgp4', decaying(0, 0.01, 15, 1))] },
    ],
  },
  ...propagationSuites('ev2lin', ['low', 'grazing', 'medium', 'circular']),
  ...propagationSuites('dpspce', ['high', 'synchronous', 'halfDay']),
];
