import type { DafArray } from './daf-array';
import { directoryLength, directoryOf, EpochList } from './epoch-list';
import { interleave } from './words';

/** The table at the end of a generic segment, which says where its partitions are. */
enum Field {
  constantsOffset = 0,
  constantCount = 1,
  directoryOffset = 2,
  directoryCount = 3,
  searchRule = 4,
  epochsOffset = 5,
  epochCount = 6,
  packetPointersOffset = 7,
  packetsOffset = 10,
  packetCount = 11,
  packetSize = 14,
  packetPrefix = 15,
  fieldCount = 16,
}

const FIELD_COUNT = 17;

/** Which packet serves an epoch, as the table records it. */
export enum SearchRule {
  lastAtOrBefore = 3,
  nearest = 4,
}

/** What every generic segment has: a table of its layout, and an epoch for each packet. */
class Layout {
  readonly epochs: EpochList;
  /** Where the first packet's data start. */
  readonly firstPacket: number;
  /** How many words come before each packet's data. */
  readonly prefix: number;
  private readonly table: number;

  constructor(private readonly array: DafArray) {
    // The oldest segments have no field for a packet's prefix, and don't count the count.
    const stated = array.integer(array.length - 1, 'count of layout fields', 15);
    this.table = array.length - (stated === 15 ? 16 : stated);
    const count = this.field(Field.packetCount, 'count of packets', 1);
    if (this.field(Field.epochCount, 'count of epochs') !== count) {
      throw array.damaged(`it does not have an epoch for each of its ${count} packets`);
    }
    this.prefix = stated === 15 ? 0 : this.field(Field.packetPrefix, 'offset within packets');
    this.epochs = new EpochList(array, this.field(Field.epochsOffset, 'offset of epochs'), count);
    this.firstPacket = this.field(Field.packetsOffset, 'offset of packets') + this.prefix;
  }

  field(index: number, what: string, least = 0): number {
    return this.array.integer(this.table + index, what, least);
  }
}

/** A generic segment whose packets differ in size: CK type 4. */
export class VariableGenericSegment {
  readonly epochs: EpochList;
  private readonly packets: number;
  private readonly pointers: number;

  constructor(private readonly array: DafArray) {
    const layout = new Layout(array);
    this.epochs = layout.epochs;
    // Each pointer allows for its packet's prefix.
    this.packets = layout.firstPacket - layout.prefix;
    this.pointers = layout.field(Field.packetPointersOffset, 'offset of pointers to packets');
  }

  packetOffset(index: number): number {
    return this.packets + this.array.integer(this.pointers + index, 'pointer to a packet', 1) - 1;
  }
}

/** A generic segment of equal packets, each with an epoch: SPK types 10 and 14, PCK type 3. */
export class GenericSegment {
  readonly constants: Float64Array;
  readonly epochs: EpochList;
  readonly packetSize: number;
  private readonly array: DafArray;
  private readonly firstPacket: number;
  private readonly packetStride: number;

  constructor(array: DafArray) {
    const layout = new Layout(array);
    const { count } = layout.epochs;
    this.array = array;
    this.constants = array.slice(
      layout.field(Field.constantsOffset, 'offset of constants'),
      layout.field(Field.constantCount, 'count of constants'),
    );
    this.epochs = layout.epochs;
    this.packetSize = layout.field(Field.packetSize, 'packet size', 1);
    this.firstPacket = layout.firstPacket;
    this.packetStride = this.packetSize + layout.prefix;
    if (count * this.packetStride > array.length) {
      throw array.damaged(`${count} packets of ${this.packetSize} words don't fit in it`);
    }
  }

  readPacket(index: number, out: Float64Array, at = 0): void {
    this.array.read(this.firstPacket + index * this.packetStride, this.packetSize, out, at);
  }
}

/** The words of a segment that holds just packets `first` to `last`. */
export function excerptGenericSegment(
  segment: GenericSegment,
  first: number,
  last: number,
  searchRule: number,
): Float64Array {
  const count = Math.max(last - first + 1, 1);
  const packets = new Float64Array(count * segment.packetSize);
  const epochs = new Float64Array(count);
  for (let i = 0; i < count; i++) segment.readPacket(first + i, packets, i * segment.packetSize);
  segment.epochs.read(first, count, epochs);
  return encodeGenericSegment(segment.constants, packets, epochs, searchRule);
}

/** The words of a generic segment whose `packets` follow one another, one for each epoch. */
export function encodeGenericSegment(
  constants: ArrayLike<number>,
  packets: ArrayLike<number>,
  epochs: ArrayLike<number>,
  searchRule: number,
): Float64Array {
  const count = epochs.length;
  const packetSize = packets.length / count;
  const epochsOffset = constants.length + count * (packetSize + 1);
  const directoryOffset = epochsOffset + count;
  const directoryCount = directoryLength(count);
  const words = new Float64Array(directoryOffset + directoryCount + FIELD_COUNT);
  words.set(constants);
  const records = interleave(count, [
    [epochs, 1],
    [packets, packetSize],
  ]);
  words.set(records, constants.length);
  words.set(epochs, epochsOffset);
  words.set(directoryOf(epochs), directoryOffset);
  const table = words.subarray(-FIELD_COUNT);
  table[Field.constantCount] = constants.length;
  table[Field.directoryOffset] = directoryOffset;
  table[Field.directoryCount] = directoryCount;
  table[Field.searchRule] = searchRule;
  table[Field.epochsOffset] = epochsOffset;
  table[Field.epochCount] = count;
  table[Field.packetsOffset] = constants.length;
  table[Field.packetCount] = count;
  table[Field.packetSize] = packetSize;
  table[Field.packetPrefix] = 1;
  table[Field.fieldCount] = FIELD_COUNT;
  return words;
}
