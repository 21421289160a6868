import { Bench } from 'tinybench';
import type { Batch } from './workload';

/** The time of each run of a batch, and the sum that it returns. */
export interface Samples {
  readonly milliseconds: number[];
  sum: number;
}

const ROUNDS = 5;
const ROUND_MILLISECONDS = 60;
const WARM_UP_MILLISECONDS = 150;

/** Times the batches by turns, so that a busy spell of the machine falls on all alike. */
export function race(batches: readonly Batch[]): Samples[] {
  const samples = batches.map((): Samples => ({ milliseconds: [], sum: NaN }));
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({
      time: ROUND_MILLISECONDS,
      iterations: 1,
      warmup: round === 0,
      warmupTime: WARM_UP_MILLISECONDS,
      warmupIterations: 1,
      throws: true,
    });
    batches.forEach((batch, i) => bench.add(String(i), () => void (samples[i].sum = batch())));
    bench
      .runSync()
      .forEach(({ result }, i) =>
        samples[i].milliseconds.push(median(result?.latency.samples ?? [])),
      );
  }
  return samples;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median absolute deviation, as a share of the median. */
export function spread(values: readonly number[]): number {
  const middle = median(values);
  return median(values.map((value) => Math.abs(value - middle))) / middle;
}
