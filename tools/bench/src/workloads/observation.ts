import { Random } from '@fourspice/conformance/random';
import { createContext, withContext } from '@fourspice/core';
import * as c from '@fourspice/cspice-style';
import { evenlySpaced, type Workload } from '../workload';
import { MINUTE, PLANETARY, START, YEAR } from './kernels';

const MOON_FROM_EARTH = ['MOON', 'IAU_MOON', 'LT+S', 'EARTH'];

/** How far a ray may pass from the Moon's centre along each axis, in km. Most hit. */
const SCATTER = 1200;

function epochs(count: number): Float64Array {
  return evenlySpaced(count, START, START + count * MINUTE);
}

/** The epochs, and then for each a body-fixed ray that is aimed near the target. */
function epochsAndRays(count: number): Float64Array {
  const random = new Random('rays');
  const [target, frame, correction, observer] = MOON_FROM_EARTH;
  const numbers = new Float64Array(4 * count);
  numbers.set(epochs(count));
  withContext(createContext(), () => {
    for (const kernel of PLANETARY) c.furnsh_c(kernel);
    for (let i = 0; i < count; i++) {
      const ray = numbers.subarray(count + 3 * i, count + 3 * i + 3);
      c.spkpos_c(target, numbers[i], frame, correction, observer, ray, c.ref(0));
      c.vadd_c(ray, random.vector(3, SCATTER), ray);
    }
  });
  return numbers;
}

const subObserver: Workload = {
  title: 'subpnt, Moon from Earth with LT+S',
  routine: 'subpnt',
  kernels: PLANETARY,
  count: 10_000,
  inputs: (count) => ({
    numbers: epochs(count),
    names: ['NEAR POINT/ELLIPSOID', ...MOON_FROM_EARTH],
  }),
  entries: [
    {
      label: 'subpnt_c',
      target: 5,
      prepare:
        ({ numbers, names: [method, target, frame, correction, observer] }) =>
        () => {
          const [point, epoch, sight] = [c.doubles(3), c.ref(0), c.doubles(3)];
          let sum = 0;
          for (let i = 0; i < numbers.length; i++) {
            c.subpnt_c(
              method,
              target,
              numbers[i],
              frame,
              correction,
              observer,
              point,
              epoch,
              sight,
            );
            sum += point[0];
          }
          return sum;
        },
    },
  ],
};

const intercept: Workload = {
  title: 'sincpt, Moon from Earth with LT+S',
  routine: 'sincpt',
  kernels: PLANETARY,
  count: 10_000,
  inputs: (count) => ({ numbers: epochsAndRays(count), names: ['ELLIPSOID', ...MOON_FROM_EARTH] }),
  entries: [
    {
      label: 'sincpt_c',
      target: 5,
      prepare:
        ({ count, numbers, names: [method, target, frame, correction, observer] }) =>
        () => {
          const [ray, point, sight] = [c.doubles(3), c.doubles(3), c.doubles(3)];
          const [epoch, found] = [c.ref(0), c.ref(false)];
          let sum = 0;
          for (let i = 0; i < count; i++) {
            for (let k = 0; k < 3; k++) ray[k] = numbers[count + 3 * i + k];
            c.sincpt_c(
              method,
              target,
              numbers[i],
              frame,
              correction,
              observer,
              frame,
              ray,
              point,
              epoch,
              sight,
              found,
            );
            if (found.value) sum += point[0];
          }
          return sum;
        },
    },
  ],
};

const eclipses: Workload = {
  title: 'gfoclt, a year of solar eclipses at a 180 s step',
  routine: 'gfoclt',
  kernels: PLANETARY,
  count: 1,
  isOneCall: true,
  inputs: (years) => ({ numbers: Float64Array.of(START, START + years * YEAR), names: [] }),
  entries: [
    {
      label: 'gfoclt_c',
      target: 5,
      prepare:
        ({ numbers: [start, end] }) =>
        () => {
          const [span, found] = [c.SPICEDOUBLE_CELL(2), c.SPICEDOUBLE_CELL(200)];
          const moon = ['MOON', 'ELLIPSOID', 'IAU_MOON'] as const;
          const sun = ['SUN', 'ELLIPSOID', 'IAU_SUN'] as const;
          c.wninsd_c(start, end, span);
          c.gfoclt_c('ANY', ...moon, ...sun, 'LT', 'EARTH', 180, span, found);
          let sum = 0;
          for (let i = 0; i < c.card_c(found); i++) sum += c.SPICE_CELL_ELEM_D(found, i);
          return sum;
        },
    },
  ],
};

export const OBSERVATION_WORKLOADS: readonly Workload[] = [subObserver, intercept, eclipses];
