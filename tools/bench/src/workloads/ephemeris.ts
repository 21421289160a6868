import { Random } from '@fourspice/conformance/random';
import * as c from '@fourspice/cspice-style';
import * as icy from '@fourspice/icy-style';
import * as mice from '@fourspice/mice-style';
import * as fortran from '@fourspice/spicelib-style';
import { evenlySpaced, total, type Entry, type Workload } from '../workload';
import { CASSINI, MINUTE, PLANETARY, START, YEAR } from './kernels';

const MOON = ['MOON', 'J2000', 'NONE', 'EARTH'];
/** Hours of 2013 Feb 25 for which Cassini's pointing has no gap. */
const CASSINI_SPAN = [415050000, 415060000] as const;

function spkezrInC(target: number): Entry {
  return {
    label: 'spkezr_c',
    target,
    prepare:
      ({ numbers: epochs, names: [body, frame, correction, observer] }) =>
      () => {
        const [state, lt] = [c.doubles(6), c.ref(0)];
        let sum = 0;
        for (let i = 0; i < epochs.length; i++) {
          c.spkezr_c(body, epochs[i], frame, correction, observer, state, lt);
          sum += state[0] + state[4];
        }
        return sum;
      },
  };
}

const spkezrInFortran: Entry = {
  label: 'SPKEZR',
  target: 5,
  prepare:
    ({ numbers: epochs }) =>
    () => {
      const [STATE, LT] = [fortran.DOUBLE(6), fortran.ref(0)];
      let sum = 0;
      for (let i = 0; i < epochs.length; i++) {
        fortran.SPKEZR('MOON', epochs[i], 'J2000', 'NONE', 'EARTH', STATE, LT);
        sum += STATE.get(1) + STATE.get(5);
      }
      return sum;
    },
};

const spkezrInIdl: Entry = {
  label: 'Icy cspice_spkezr',
  target: 4,
  prepare:
    ({ numbers: epochs }) =>
    () => {
      const [state, lt] = [icy.ref<number[]>(), icy.ref(0)];
      let sum = 0;
      for (let i = 0; i < epochs.length; i++) {
        icy.cspice_spkezr('MOON', epochs[i], 'J2000', 'NONE', 'EARTH', state, lt);
        sum += state.value[0] + state.value[4];
      }
      return sum;
    },
};

const spkezrInMatlab: Entry = {
  label: 'Mice cspice_spkezr',
  target: 4,
  prepare:
    ({ numbers: epochs }) =>
    () => {
      let sum = 0;
      for (let i = 0; i < epochs.length; i++) {
        const [state] = mice.cspice_spkezr('MOON', epochs[i], 'J2000', 'NONE', 'EARTH');
        sum += state[0] + state[4];
      }
      return sum;
    },
};

function spkezrVectorized(target: number): Entry {
  return {
    label: 'Mice cspice_spkezr',
    target,
    prepare:
      ({ numbers: epochs }) =>
      () => {
        const [states] = mice.cspice_spkezr('MOON', epochs, 'J2000', 'NONE', 'EARTH');
        return total(states[0]) + total(states[4]);
      },
  };
}

const spkposInC: Entry = {
  label: 'spkpos_c',
  target: 5,
  prepare:
    ({ numbers: epochs, names: [body, frame, correction, observer] }) =>
    () => {
      const [position, lt] = [c.doubles(3), c.ref(0)];
      let sum = 0;
      for (let i = 0; i < epochs.length; i++) {
        c.spkpos_c(body, epochs[i], frame, correction, observer, position, lt);
        sum += position[0];
      }
      return sum;
    },
};

function transformInC(routine: 'pxform' | 'sxform', target: number): Entry {
  const size = routine === 'pxform' ? 3 : 6;
  return {
    label: `${routine}_c`,
    target,
    prepare:
      ({ numbers: epochs, names: [from, to] }) =>
      () => {
        const matrix = c.doubles(size, size);
        let sum = 0;
        for (let i = 0; i < epochs.length; i++) {
          if (size === 3) c.pxform_c(from, to, epochs[i], matrix);
          else c.sxform_c(from, to, epochs[i], matrix);
          sum += matrix[0][1] + (size === 3 ? 0 : matrix[3][0]);
        }
        return sum;
      },
  };
}

/** Calls a minute apart. */
export function steady(
  title: string,
  routine: string,
  names: string[],
  entries: Entry[],
  count = 50_000,
): Workload {
  const inputs: Workload['inputs'] = (n) => ({
    numbers: evenlySpaced(n, START, START + n * MINUTE),
    names,
  });
  return { title, routine, kernels: PLANETARY, count, inputs, entries };
}

function atCassini(title: string, routine: string, names: string[], entry: Entry): Workload[] {
  const inputs: Workload['inputs'] = (n) => ({ numbers: evenlySpaced(n, ...CASSINI_SPAN), names });
  return CASSINI.length > 0
    ? [{ title, routine, kernels: CASSINI, count: 30_000, inputs, entries: [entry] }]
    : [];
}

export const EPHEMERIS_WORKLOADS: Workload[] = [
  steady('The Moon from the Earth', 'spkezr', MOON, [
    spkezrInC(5),
    spkezrInFortran,
    spkezrInIdl,
    spkezrInMatlab,
  ]),
  steady(
    'The same, vectorized over a million epochs',
    'spkezr',
    MOON,
    [spkezrVectorized(8)],
    1_000_000,
  ),
  {
    ...steady(
      'The same, at random epochs in 150 years',
      'spkezr',
      MOON,
      [spkezrInC(30), spkezrVectorized(30)],
      20_000,
    ),
    inputs(count) {
      const random = new Random('epochs');
      return {
        numbers: Float64Array.from({ length: count }, () => random.uniform(-99 * YEAR, 51 * YEAR)),
        names: MOON,
      };
    },
  },
  steady(
    'The Moon with LT+S',
    'spkezr',
    ['MOON', 'J2000', 'LT+S', 'EARTH'],
    [spkezrInC(5)],
    20_000,
  ),
  steady(
    'Mars with CN+S, in IAU_EARTH',
    'spkpos',
    ['MARS', 'IAU_EARTH', 'CN+S', 'EARTH'],
    [spkposInC],
    20_000,
  ),
  ...atCassini(
    'Cassini from Saturn (SPK type 1)',
    'spkezr',
    ['CASSINI', 'J2000', 'NONE', 'SATURN BARYCENTER'],
    spkezrInC(4),
  ),
  ...atCassini(
    "Cassini's camera (CK type 3)",
    'pxform',
    ['CASSINI_ISS_NAC', 'J2000'],
    transformInC('pxform', 4),
  ),
  steady('J2000 to IAU_EARTH', 'pxform', ['J2000', 'IAU_EARTH'], [transformInC('pxform', 5)]),
  steady(
    'J2000 to IAU_EARTH, for states',
    'sxform',
    ['J2000', 'IAU_EARTH'],
    [transformInC('sxform', 5)],
  ),
];
