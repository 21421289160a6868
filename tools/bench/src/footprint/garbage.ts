import { getHeapStatistics } from 'node:v8';
import { median } from '../measure';
import { figure, printHeader, printRow } from '../report';
import { setUp } from '../speed';
import type { Workload } from '../workload';

/** Few enough that no collection is likely to fall within a batch. */
const CALLS = 2000;
const WARM_UP_BATCHES = 100;
const BATCHES = 21;

/** Prints how much each C-style call leaves on the heap, once it has been compiled. */
export function measureGarbage(workloads: readonly Workload[]): void {
  printHeader('Workload', 'Call', 'Bytes of garbage a call');
  for (const workload of workloads.filter(({ isOneCall, count }) => !isOneCall && count >= CALLS)) {
    for (const entry of workload.entries.filter(({ label }) => label.endsWith('_c'))) {
      const [short, long] = [CALLS, 2 * CALLS].map((count) => {
        const batch = entry.prepare(setUp(workload, count));
        for (let i = 0; i < WARM_UP_BATCHES; i++) batch();
        const grown = Array.from({ length: BATCHES }, () => {
          const before = getHeapStatistics().used_heap_size;
          batch();
          return getHeapStatistics().used_heap_size - before;
        });
        return median(grown.filter((bytes) => bytes >= 0));
      });
      // The difference leaves out what a batch itself allocates.
      printRow(
        workload.title,
        `\`${entry.label}\``,
        figure(Math.max(Math.round((long - short) / CALLS), 0)),
      );
    }
  }
}
