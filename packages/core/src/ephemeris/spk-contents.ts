import { createCell, type Cell } from '../collections/cell';
import { insertIntoSet } from '../collections/sets';
import { insertInterval } from '../collections/windows';
import type { DafFile } from '../files/daf/daf-file';
import { withBinaryKernel } from '../kernels/binary-kernels';
import type { Context } from '../kernels/context';
import { segmentAt } from './loaded-segments';
import { SpkSegment, type SpkSummary } from './segment';
import { resolveBody, type NameOrCode } from './state-query';

export function segmentsIn(context: Context, file: DafFile): SpkSegment[] {
  return file.arrays.map((array) => new SpkSegment(context, array, file));
}

function summarize({ name, body, center, frame, type, start, end }: SpkSummary): SpkSummary {
  return { name, body, center, frame, type, start, end };
}

/** The segments of an SPK, loaded or not, from the lowest priority to the highest. */
export function spkSummaries(context: Context, name: string): SpkSummary[] {
  return withBinaryKernel(context, name, 'SPK', (file) => segmentsIn(context, file).map(summarize));
}

/** Adds the ID codes of the bodies that an SPK has data for to a set. SPICE: `spkobj`. */
export function spkBodies(context: Context, name: string, out: Cell = createCell()): Cell {
  const bodies = Int32Array.from(new Set(spkSummaries(context, name).map(({ body }) => body)));
  for (const body of bodies.sort()) insertIntoSet(body, out);
  return out;
}

/** Adds the times at which an SPK has data for `body` to a window. SPICE: `spkcov`. */
export function spkCoverage(
  context: Context,
  name: string,
  body: NameOrCode,
  out: Cell = createCell(),
): Cell {
  const code = resolveBody(context, body, 'body');
  const segments = spkSummaries(context, name).filter((segment) => segment.body === code);
  segments.sort((a, b) => a.start - b.start);
  for (const { start, end } of segments) insertInterval(start, end, out);
  return out;
}

/** The loaded segment that gives the state of `body` at `et`, and its file. SPICE: `spksfs`. */
export function findSpkSegment(
  context: Context,
  body: NameOrCode,
  et: number,
): (SpkSummary & { readonly file: string }) | undefined {
  const segment = segmentAt(context, resolveBody(context, body, 'body'), et);
  return segment && { ...summarize(segment), file: segment.array.fileName };
}
