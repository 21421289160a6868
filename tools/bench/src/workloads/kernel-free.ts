import { Random } from '@fourspice/conformance/random';
import * as c from '@fourspice/cspice-style';
import * as mice from '@fourspice/mice-style';
import { total, type Batch, type Entry, type Inputs, type Workload } from '../workload';

/** Few enough that the inputs of single calls, each an array of its own, stay in the cache. */
const SINGLE_CALLS = 2000;
const COLUMNS = 100_000;

function workload(
  title: string,
  routine: string,
  count: number,
  width: number,
  entry: Entry,
): Workload {
  const inputs: Workload['inputs'] = (n) => {
    const random = new Random(routine);
    return {
      numbers: Float64Array.from({ length: width * n }, () => random.uniform(-1.5, 1.5)),
      names: [],
    };
  };
  return { title, routine, kernels: [], count, inputs, entries: [entry] };
}

/** For each call, the `length` numbers that start at `offset` in its share of the inputs. */
function slices({ count, numbers }: Inputs, offset: number, length: number): Float64Array[] {
  const width = numbers.length / count;
  return Array.from({ length: count }, (_, i) =>
    numbers.subarray(i * width + offset, i * width + offset + length),
  );
}

function single(routine: string, width: number, prepare: Entry['prepare']): Workload {
  return workload('A call at a time', routine, SINGLE_CALLS, width, {
    label: `${routine}_c`,
    target: 0.5,
    prepare,
  });
}

function vectorized(routine: string, run: (rows: Float64Array[]) => number): Workload {
  const prepare = ({ count, numbers }: Inputs): Batch => {
    const rows = [0, 1, 2].map((k) =>
      Float64Array.from({ length: count }, (_, i) => numbers[3 * i + k]),
    );
    return () => run(rows);
  };
  return workload('Over [3,n]', routine, COLUMNS, 3, {
    label: `Mice cspice_${routine}`,
    target: 0.9,
    prepare,
  });
}

const [out, product] = [c.doubles(3), c.doubles(9)];
const [first, second, third] = [c.ref(0), c.ref(0), c.ref(0)];

export const KERNEL_FREE_WORKLOADS: Workload[] = [
  {
    ...workload('A million doubles made a set', 'valid', 1_000_000, 1, {
      label: 'valid_c',
      target: 1.5,
      prepare({ count, numbers }) {
        const set = c.SPICEDOUBLE_CELL(count);
        return () => {
          (set.data as Float64Array).set(numbers);
          c.valid_c(count, count, set);
          return set.data[count / 2];
        };
      },
    }),
    isOneCall: true,
  },
  single('mxv', 12, (inputs) => {
    const [matrices, vectors] = [slices(inputs, 0, 9), slices(inputs, 9, 3)];
    return () => {
      let sum = 0;
      for (let i = 0; i < vectors.length; i++) {
        c.mxv_c(matrices[i], vectors[i], out);
        sum += out[0];
      }
      return sum;
    };
  }),
  single('mxmt', 18, (inputs) => {
    const [left, right] = [slices(inputs, 0, 9), slices(inputs, 9, 9)];
    return () => {
      let sum = 0;
      for (let i = 0; i < left.length; i++) {
        c.mxmt_c(left[i], right[i], product);
        sum += product[1];
      }
      return sum;
    };
  }),
  single('unorm', 3, (inputs) => {
    const vectors = slices(inputs, 0, 3);
    return () => {
      let sum = 0;
      for (let i = 0; i < vectors.length; i++) {
        c.unorm_c(vectors[i], out, first);
        sum += out[0] + first.value;
      }
      return sum;
    };
  }),
  single('reclat', 3, (inputs) => {
    const vectors = slices(inputs, 0, 3);
    return () => {
      let sum = 0;
      for (let i = 0; i < vectors.length; i++) {
        c.reclat_c(vectors[i], first, second, third);
        sum += third.value;
      }
      return sum;
    };
  }),
  single('latcyl', 3, ({ numbers }) => () => {
    let sum = 0;
    for (let i = 0; i < numbers.length; i += 3) {
      c.latcyl_c(numbers[i], numbers[i + 1], numbers[i + 2], first, second, third);
      sum += third.value;
    }
    return sum;
  }),
  vectorized('unorm', (rows) => {
    const [units, lengths] = mice.cspice_unorm(rows);
    return total(units[0]) + total(lengths);
  }),
  vectorized('vhat', (rows) => total(mice.cspice_vhat(rows)[0][0])),
  vectorized('reclat', (rows) => total(mice.cspice_reclat(rows)[2])),
  vectorized('latcyl', ([radius, lon, lat]) => total(mice.cspice_latcyl(radius, lon, lat)[2])),
];
