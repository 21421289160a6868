import { clockPartitions } from '../../clocks/clock-definition';
import type { Context } from '../../kernels/context';

/** A clock's partitions as SPICE's two parallel arrays. */
export function partitionLists(context: Context, id: number): { starts: number[]; ends: number[] } {
  const partitions = clockPartitions(context, id);
  return { starts: partitions.map(({ start }) => start), ends: partitions.map(({ end }) => end) };
}
