import type { DafArray } from '../../files/daf/daf-array';
import {
  excerptGenericSegment,
  encodeGenericSegment,
  GenericSegment,
  SearchRule,
} from '../../files/daf/generic-segment';
import { interleave } from '../../files/daf/words';
import { nutationAngles } from '../../frames/earth/nutation';
import type { Context } from '../../kernels/context';
import { Element, ELEMENT_COUNT, GEOPHYSICAL_COUNT } from '../two-line/elements';
import { createPropagator } from '../two-line/propagate';
import type { Sgp4 } from '../two-line/sgp4';
import { temeToJ2000 } from '../two-line/teme';
import { blendStates } from './blend';
import type { SpkReader } from './spk-reader';

/** A packet ends in the nutation in obliquity and in longitude, and their rates. */
const NUTATION_WORDS = 4;

const later = new Float64Array(6);

interface ElementSet {
  readonly index: number;
  readonly epoch: number;
  readonly propagator: Sgp4;
}

/** Type 10: the two-line element sets on either side of an epoch, each propagated, then blended. */
export class TwoLineSets implements SpkReader {
  private readonly context: Context;
  readonly segment: GenericSegment;
  /** The last set of even index that was used, and the last of odd. */
  private readonly recent: (ElementSet | undefined)[] = [undefined, undefined];

  constructor(array: DafArray, context: Context) {
    const segment = new GenericSegment(array);
    if (segment.constants.length !== GEOPHYSICAL_COUNT || segment.packetSize < ELEMENT_COUNT) {
      throw array.damaged('its constants or its packets are not those of two-line elements');
    }
    this.context = context;
    this.segment = segment;
  }

  evaluate(et: number, out: Float64Array): void {
    const { epochs } = this.segment;
    const next = epochs.countBefore(et);
    const before = this.setAt(Math.max(next - 1, 0));
    const after = this.setAt(Math.min(next, epochs.count - 1));
    before.propagator.state(et, out);
    if (after.epoch !== before.epoch) {
      after.propagator.state(et, later);
      blendStates(et, before.epoch, after.epoch, out, later, out);
    }
    temeToJ2000(et, out);
  }

  private setAt(index: number): ElementSet {
    const { segment, recent } = this;
    const known = recent[index % 2];
    if (known?.index === index) return known;
    const packet = new Float64Array(segment.packetSize);
    segment.readPacket(index, packet);
    const propagator = createPropagator(this.context, segment.constants, packet);
    return (recent[index % 2] = { index, epoch: packet[Element.epoch], propagator });
  }
}

export function excerptTwoLineSets(reader: TwoLineSets, start: number, end: number): Float64Array {
  const { epochs } = reader.segment;
  const first = Math.max(epochs.countBefore(start) - 1, 0);
  const last = Math.min(epochs.countBefore(end), epochs.count - 1);
  return excerptGenericSegment(reader.segment, first, last, SearchRule.nearest);
}

export function encodeTwoLineSets(
  constants: ArrayLike<number>,
  elements: ArrayLike<number>,
  epochs: ArrayLike<number>,
): Float64Array {
  // The format has the nutation in it, although the reader works it out afresh.
  const nutation = new Float64Array(NUTATION_WORDS * epochs.length);
  const angles = new Float64Array(NUTATION_WORDS);
  for (let i = 0; i < epochs.length; i++) {
    nutationAngles(epochs[i], angles);
    nutation.set([angles[1], angles[0], angles[3], angles[2]], NUTATION_WORDS * i);
  }
  const packets = interleave(epochs.length, [
    [elements, ELEMENT_COUNT],
    [nutation, NUTATION_WORDS],
  ]);
  return encodeGenericSegment(constants, packets, epochs, SearchRule.nearest);
}
