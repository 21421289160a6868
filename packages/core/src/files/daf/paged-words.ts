import { SpiceError } from '../../errors/spice-error';
import type { Vector } from '../../math/types';
import type { ByteSource } from '../byte-source';
import { MAX_ADDRESS, WORD_BYTES } from './layout';

const PAGE_SHIFT = 11;
const PAGE_WORDS = 1 << PAGE_SHIFT;
const PAGE_BYTES = PAGE_WORDS * WORD_BYTES;

/** 32 MiB for all files together, which holds the whole of a planetary ephemeris such as DE440s. */
const MAX_PAGES = 2048;

type PageTable = (Float64Array | undefined)[];

interface Slot {
  readonly words: Float64Array;
  readonly bytes: Uint8Array;
  /** The table that points at this slot, and where. */
  table: PageTable | undefined;
  page: number;
}

const slots: Slot[] = [];
const vacantSlots: Slot[] = [];
let oldestSlot = 0;

/** Buffers are reused, oldest first, so that a scan of a huge file makes no garbage. */
function claimSlot(): Slot {
  const vacant = vacantSlots.pop();
  if (vacant) return vacant;
  if (slots.length < MAX_PAGES) {
    const words = new Float64Array(PAGE_WORDS);
    const slot = { words, bytes: new Uint8Array(words.buffer), table: undefined, page: 0 };
    slots.push(slot);
    return slot;
  }
  const slot = slots[oldestSlot];
  oldestSlot = (oldestSlot + 1) % MAX_PAGES;
  if (slot.table) slot.table[slot.page] = undefined;
  slot.table = undefined;
  return slot;
}

export function isHostLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

/** The doubles of a file, read on demand through a bounded cache that all files share. */
export class PagedWords {
  /** How many whole words the file has. */
  readonly length: number;
  private readonly source: ByteSource;
  private readonly littleEndian: boolean;
  private readonly swapsBytes: boolean;
  private readonly table: PageTable;

  constructor(source: ByteSource, littleEndian: boolean) {
    this.length = Math.min(Math.floor(source.size / WORD_BYTES), MAX_ADDRESS);
    this.source = source;
    this.littleEndian = littleEndian;
    this.swapsBytes = littleEndian !== isHostLittleEndian();
    this.table = new Array(Math.ceil(this.length / PAGE_WORDS)).fill(undefined);
  }

  /** The word at `index`, counted from 0. The caller checks the bounds. */
  word(index: number): number {
    const page = index >> PAGE_SHIFT;
    return (this.table[page] ?? this.load(page))[index & (PAGE_WORDS - 1)];
  }

  /** Copies `count` words from `index` on to `out[at]` on. The caller checks the bounds. */
  read(index: number, count: number, out: Vector, at: number): void {
    const end = at + count;
    let page = index >> PAGE_SHIFT;
    let from = index & (PAGE_WORDS - 1);
    for (let to = at; to < end; page++, from = 0) {
      const words = this.table[page] ?? this.load(page);
      const stop = Math.min(end, to + PAGE_WORDS - from);
      while (to < stop) out[to++] = words[from++];
    }
  }

  /** Hands this file's pages back to the cache. */
  release(): void {
    for (const slot of slots) {
      if (slot.table !== this.table) continue;
      this.table[slot.page] = undefined;
      slot.table = undefined;
      vacantSlots.push(slot);
    }
  }

  private load(page: number): Float64Array {
    const slot = claimSlot();
    try {
      this.fill(slot, page);
    } catch (error) {
      vacantSlots.push(slot);
      throw error;
    }
    slot.table = this.table;
    slot.page = page;
    this.table[page] = slot.words;
    return slot.words;
  }

  private fill({ words, bytes }: Slot, page: number): void {
    const count = Math.min(PAGE_WORDS, this.length - page * PAGE_WORDS);
    if (this.source.read(page * PAGE_BYTES, bytes) < count * WORD_BYTES) {
      throw new SpiceError(
        'SPICE(FILEREADFAILED)',
        `${this.source.name} has become shorter since it was opened. Load it again.`,
      );
    }
    if (!this.swapsBytes) return;
    const view = new DataView(words.buffer);
    for (let i = 0; i < count; i++) words[i] = view.getFloat64(i * WORD_BYTES, this.littleEndian);
  }
}
