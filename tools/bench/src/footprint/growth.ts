import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { median, race } from '../measure';
import { figure, printHeader, printRow } from '../report';
import { setUp } from '../speed';
import type { Batch, Workload } from '../workload';

const FACTOR = 10;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

/** What one run adds to the heap and to typed arrays, before any of it is collected. */
function megabytesTaken(batch: Batch): number {
  const used = (): number => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  collectGarbage();
  collectGarbage();
  const before = used();
  batch();
  return Math.max(used() - before, 0) / 1e6;
}

/** Prints how time and memory grow with a job of ten times the usual size. */
export function measureGrowth(workloads: readonly Workload[]): void {
  printHeader(
    'Workload',
    'Call',
    `Time at ${FACTOR} times the size`,
    'MB, usual',
    `MB, ${FACTOR} times`,
  );
  for (const workload of workloads) {
    const [entry] = workload.entries;
    const [usual, large] = [workload.count, FACTOR * workload.count].map((count) => {
      const batch = entry.prepare(setUp(workload, count));
      return { time: median(race([batch])[0].milliseconds), megabytes: megabytesTaken(batch) };
    });
    printRow(
      workload.title,
      `\`${entry.label}\``,
      `× ${figure(large.time / usual.time)}`,
      usual.megabytes.toFixed(1),
      large.megabytes.toFixed(1),
    );
  }
}
