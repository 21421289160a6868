// Arrays that SPICE writes over several calls. One joins its file only when it is ended.

import { checkedIntegers, addSpkSegment, type SpkHeader } from '../../ephemeris/write-segment';
import { chebyshevPacketSize } from '../../ephemeris/encode-segment';
import { SpiceError } from '../../errors/spice-error';
import { openDraft, type DafDraft, type DraftArray } from '../../files/daf/draft';
import { joinWords } from '../../files/daf/words';
import { checkedName, checkIncreasing, checkLength } from '../../frames/writers/segment-checks';
import { contextState, type Context } from '../../kernels/context';
import type { ReadonlyVector } from '../../math/types';
import { draftOf } from './handles';
import { unpackSummary } from './summaries';

interface GrowingArray extends Omit<DraftArray, 'words'> {
  readonly parts: Float64Array[];
}

interface GrowingPackets {
  readonly header: SpkHeader;
  readonly degree: number;
  readonly packets: Float64Array[];
  readonly epochs: Float64Array[];
}

interface Growing {
  /** The file that `dafada` adds to. */
  current: number | undefined;
  readonly arrays: WeakMap<DafDraft, GrowingArray>;
  readonly packets: WeakMap<DafDraft, GrowingPackets>;
}

const growingOf = contextState((): Growing => ({
  current: undefined,
  arrays: new WeakMap(),
  packets: new WeakMap(),
}));

/** It replaces an array that was begun and not ended. SPICE: `dafbna`. */
export function beginArray(
  context: Context,
  handle: number,
  summary: ReadonlyVector,
  name: string,
): void {
  const draft = draftOf(context, handle);
  const { doubles, integers } = unpackSummary(summary, draft.doubleCount, draft.integerCount);
  const growing = growingOf(context);
  growing.arrays.set(draft, { name, doubles, integers: integers.slice(0, -2), parts: [] });
  growing.current = handle;
}

function growingArray(context: Context): [DafDraft, GrowingArray] {
  const { current, arrays } = growingOf(context);
  if (current === undefined) throw new SpiceError('SPICE(DAFNOWRITE)', 'no array has been begun.');
  const draft = draftOf(context, current);
  const array = arrays.get(draft);
  if (array) return [draft, array];
  throw new SpiceError('SPICE(DAFNEWCONFLICT)', 'the last array has ended. Begin another.');
}

/** SPICE: `dafada`. */
export function addToArray(context: Context, words: ReadonlyVector): void {
  growingArray(context)[1].parts.push(Float64Array.from(words));
}

/** SPICE: `dafena`. */
export function endArray(context: Context): void {
  const [draft, { parts, ...summary }] = growingArray(context);
  draft.arrays.push({ ...summary, words: joinWords(parts) });
  growingOf(context).arrays.delete(draft);
}

/** SPICE: `spk14b`. */
export function beginPackets(
  context: Context,
  handle: number,
  header: SpkHeader,
  degree: number,
): void {
  chebyshevPacketSize(degree);
  checkedIntegers(context, header, 14);
  const draft = openDraft(draftOf(context, handle), 'SPK');
  if (growingOf(context).packets.has(draft)) {
    throw new SpiceError(
      'SPICE(CALLEDOUTOFORDER)',
      'the last segment has not been ended with spk14e.',
    );
  }
  const checked = { ...header, name: checkedName(header.name) };
  growingOf(context).packets.set(draft, { header: checked, degree, packets: [], epochs: [] });
}

function growingPackets(context: Context, draft: DafDraft): GrowingPackets {
  const growing = growingOf(context).packets.get(draft);
  if (growing) return growing;
  throw new SpiceError('SPICE(CALLEDOUTOFORDER)', 'no segment of this file was begun with spk14b.');
}

/** `words` may run on past the last packet. SPICE: `spk14a`. */
export function addPackets(
  context: Context,
  handle: number,
  words: ReadonlyVector,
  epochs: ReadonlyVector,
): void {
  if (epochs.length === 0) throw new SpiceError('SPICE(INVALIDARGUMENT)', 'there are no packets.');
  const growing = growingPackets(context, draftOf(context, handle));
  const length = epochs.length * chebyshevPacketSize(growing.degree);
  if (words.length < length) checkLength(words, length, 'packets');
  const latest = growing.epochs.at(-1)?.at(-1) ?? -Infinity;
  checkIncreasing(epochs, 'SPICE(UNORDEREDREFS)');
  checkIncreasing([latest, epochs[0]], 'SPICE(UNORDEREDREFS)');
  growing.packets.push(Float64Array.from({ length }, (_, i) => words[i]));
  growing.epochs.push(Float64Array.from(epochs));
}

/** SPICE: `spk14e`. */
export function endPackets(context: Context, handle: number): void {
  const draft = draftOf(context, handle);
  const { header, degree, ...parts } = growingPackets(context, draft);
  const [packets, epochs] = [joinWords(parts.packets), joinWords(parts.epochs)];
  addSpkSegment(context, draft, header, { type: 14, degree, packets, epochs });
  growingOf(context).packets.delete(draft);
}
