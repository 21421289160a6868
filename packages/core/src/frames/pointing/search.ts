import { SegmentIndex } from '../../files/daf/segment-index';
import type { Timeline } from '../../files/daf/timeline';
import { contextCache, contextState } from '../../kernels/context';
import { loadedDafs } from '../../kernels/loaded-files';
import type { Attitude } from './attitude';
import { CkSegment } from './ck-segment';

const indexOf = contextState(() => new SegmentIndex((array) => new CkSegment(array)));

/** The segments of the CKs that are loaded now. */
export const loadedCkSegments = contextCache((context) =>
  indexOf(context).update(loadedDafs(context, 'CK').map(({ daf }) => daf)),
);

/** Writes the attitude from the segment of highest priority that has one, and returns that segment. */
export function searchAttitude(
  timeline: Timeline<CkSegment>,
  ticks: number,
  tolerance: number,
  withRate: boolean,
  out: Attitude,
): CkSegment | undefined {
  if (tolerance === 0) {
    const first = timeline.select(ticks);
    if (!first || first.attitude(ticks, 0, withRate, out)) return first;
  }
  // A gap inside a segment lets those below it show, and a tolerance widens them all.
  const { segments } = timeline;
  for (let i = segments.length - 1; i >= 0; i--) {
    if (segments[i].attitude(ticks, tolerance, withRate, out)) return segments[i];
  }
  return undefined;
}
