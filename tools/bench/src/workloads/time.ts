import * as c from '@fourspice/cspice-style';
import { evenlySpaced, type Workload } from '../workload';
import { PLANETARY, TEXT_PCK, YEAR } from './kernels';

const UTC_LENGTH = 40;
const LAST_DIGIT = 23;
const J2000_MILLISECONDS = Date.UTC(2000, 0, 1, 12);
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** ISO and calendar strings by turns. */
function timeString(seconds: number, i: number): string {
  const iso = new Date(J2000_MILLISECONDS + 1000 * seconds).toISOString().slice(0, -1);
  const calendar = `${iso.slice(0, 4)} ${MONTHS[Number(iso.slice(5, 7)) - 1]} ${iso.slice(8).replace('T', ' ')}`;
  // Read back from bytes, the text is flat in memory, as text from a file is.
  return Buffer.from(i % 2 === 0 ? iso : calendar).toString();
}

export const TIME_WORKLOADS: Workload[] = [
  {
    title: 'ISO and calendar strings',
    routine: 'str2et',
    kernels: PLANETARY,
    count: 10_000,
    inputs: (count) => ({
      numbers: new Float64Array(1),
      names: Array.from(evenlySpaced(count, 0, 25.1 * YEAR), timeString),
    }),
    entries: [
      {
        label: 'str2et_c',
        target: 5,
        prepare:
          ({ names }) =>
          () => {
            const et = c.ref(0);
            let sum = 0;
            for (let i = 0; i < names.length; i++) {
              c.str2et_c(names[i], et);
              sum += et.value;
            }
            return sum;
          },
      },
    ],
  },
  {
    title: 'Calendar strings to the millisecond',
    routine: 'et2utc',
    kernels: PLANETARY,
    count: 20_000,
    inputs: (count) => ({ numbers: evenlySpaced(count, 0, 25.1 * YEAR), names: [] }),
    entries: [
      {
        label: 'et2utc_c',
        target: 5,
        prepare:
          ({ numbers: epochs }) =>
          () => {
            const utc = c.ref('');
            let sum = 0;
            for (let i = 0; i < epochs.length; i++) {
              c.et2utc_c(epochs[i], 'C', 3, UTC_LENGTH, utc);
              sum += utc.value.charCodeAt(LAST_DIGIT);
            }
            return sum;
          },
      },
    ],
  },
  {
    title: 'Loading a text PCK',
    routine: 'furnsh',
    kernels: [],
    count: 10,
    inputs: () => ({ numbers: new Float64Array(1), names: [TEXT_PCK] }),
    entries: [
      {
        label: 'furnsh_c',
        target: 5,
        prepare:
          ({ count, names: [file] }) =>
          () => {
            const radii = c.doubles(3);
            let sum = 0;
            for (let i = 0; i < count; i++) {
              c.kclear_c();
              c.furnsh_c(file);
              c.bodvrd_c('MARS', 'RADII', 3, c.ref(0), radii);
              sum += radii[0];
            }
            return sum;
          },
      },
    ],
  },
];
