// SPK segments by handle and packed summary.

import { checkEpoch } from '../../calendar/epoch';
import { cut } from '../../ephemeris/excerpt';
import { segmentAt } from '../../ephemeris/loaded-segments';
import type { SpkSegment } from '../../ephemeris/segment';
import { segmentsIn } from '../../ephemeris/spk-contents';
import { checkedIntegers, type SpkHeader } from '../../ephemeris/write-segment';
import { SpiceError } from '../../errors/spice-error';
import type { DafFile } from '../../files/daf/daf-file';
import { openDraft } from '../../files/daf/draft';
import { contextState, type Context } from '../../kernels/context';
import { loadedDafs } from '../../kernels/loaded-files';
import type { ReadonlyVector } from '../../math/types';
import { dafOf, draftOf } from './handles';
import { packSummary, unpackSummary } from './summaries';

const MAX_TYPE = 1000;

/** The fields of a descriptor, by SPICE's names. */
export type SpkDescriptor = Record<
  'body' | 'center' | 'frame' | 'type' | 'first' | 'last' | 'baddrs' | 'eaddrs',
  number
>;

/** SPICE: `spkpds`. */
export function packSpkDescriptor(
  context: Context,
  header: Omit<SpkHeader, 'name'>,
  type: number,
): Float64Array {
  const integers = checkedIntegers(context, header, type, true);
  if (type < 1 || type > MAX_TYPE) {
    throw new SpiceError('SPICE(UNKNOWNSPKTYPE)', `the type is ${type}; it must be 1 to 1000.`);
  }
  return packSummary([header.start, header.end], [...integers, 0, 0]);
}

/** SPICE: `spkuds`. */
export function unpackSpkDescriptor(descriptor: ReadonlyVector): SpkDescriptor {
  const { doubles, integers } = unpackSummary(descriptor, 2, 6);
  const [body, center, frame, type, baddrs, eaddrs] = integers;
  return { body, center, frame, type, first: doubles[0], last: doubles[1], baddrs, eaddrs };
}

/** SPICE: `spksfs`. */
export function findSpkDescriptor(
  context: Context,
  body: number,
  et: number,
): { handle: number; descr: Float64Array; ident: string } | undefined {
  const segment = segmentAt(context, body, et);
  const file = segment && loadedDafs(context, 'SPK').find(({ daf }) => daf === segment.file);
  if (!file) return undefined;
  const { doubles, integers, name } = segment.array;
  return { handle: file.handle, descr: packSummary(doubles, integers), ident: name };
}

/** Each file's segments, by their first address. */
const segmentsOf = contextState(() => new WeakMap<DafFile, Map<number, SpkSegment>>());

function describedSegment(
  context: Context,
  handle: number,
  descriptor: ReadonlyVector,
): SpkSegment {
  const file = dafOf(context, handle);
  let byAddress = segmentsOf(context).get(file);
  if (!byAddress) {
    const segments = file.kind === 'SPK' ? segmentsIn(context, file) : [];
    byAddress = new Map(segments.map((segment) => [segment.array.integers[4], segment]));
    segmentsOf(context).set(file, byAddress);
  }
  const segment = byAddress.get(unpackSpkDescriptor(descriptor).baddrs);
  if (segment) return segment;
  throw new SpiceError(
    'SPICE(INVALIDADDRESS)',
    `the descriptor is not that of an SPK segment of ${file.source.name}.`,
  );
}

/** Writes the state that one segment gives, and returns that segment. SPICE: `spkpvn`. */
export function describedState(
  context: Context,
  handle: number,
  descriptor: ReadonlyVector,
  et: number,
  out: Float64Array,
): SpkSegment {
  const segment = describedSegment(context, handle, descriptor);
  checkEpoch(et);
  segment.state(et, out);
  return segment;
}

/** SPICE: `spksub`. */
export function copySegmentPart(
  context: Context,
  handle: number,
  descriptor: ReadonlyVector,
  part: { readonly name: string; readonly start: number; readonly end: number },
  destination: number,
): void {
  const { name, start, end } = part;
  const segment = describedSegment(context, handle, descriptor);
  if (!(segment.start <= start && start <= end && end <= segment.end)) {
    throw new SpiceError(
      'SPICE(SPKNOTASUBSET)',
      `${start} to ${end} is not within the segment's span, ${segment.start} to ${segment.end}.`,
    );
  }
  // The words are copied now, since their file may be gone by the time that the new one is closed.
  const array = { ...cut(segment, start, end), name };
  const words = array.words.slice(0, array.words.length);
  const { body, center, frame, type } = unpackSpkDescriptor(descriptor);
  const { arrays } = openDraft(draftOf(context, destination), 'SPK');
  arrays.push({ ...array, integers: [body, center, frame, type], words });
}
