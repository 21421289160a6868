import { checkEpoch } from '../calendar/epoch';
import { SpiceError } from '../errors/spice-error';
import { SegmentIndex } from '../files/daf/segment-index';
import { contextCache, contextState, type Context } from '../kernels/context';
import { loadedDafs } from '../kernels/loaded-files';
import { SpkSegment } from './segment';

const indexOf = contextState(
  (context) => new SegmentIndex((array, file) => new SpkSegment(context, array, file)),
);

/** The segments of the SPKs that are loaded now. */
export const loadedSegments = contextCache((context) =>
  indexOf(context).update(loadedDafs(context, 'SPK').map(({ daf }) => daf)),
);

/** The loaded segment of highest priority for `body` at `et`. */
export function segmentAt(context: Context, body: number, et: number): SpkSegment | undefined {
  checkEpoch(et);
  const index = loadedSegments(context);
  if (index.isEmpty) throw noLoadedFiles();
  return index.timeline(body).select(et);
}

export function noLoadedFiles(): SpiceError {
  return new SpiceError(
    'SPICE(NOLOADEDFILES)',
    'no SPK is loaded. Load an ephemeris, such as de440s.bsp, first.',
  );
}
