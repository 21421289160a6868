import { describeEpoch } from '../calendar/date-text';
import { parseTime } from '../time/parse-time';
import { findFrame } from './find-frame';
import { FrameClass, type Frame } from './frame';
import type { FrameKeywords } from './keywords';
import { NO_DATA, type Link } from './link';
import type { Orientation } from './orientation';

interface Base {
  readonly frame: Frame;
  readonly start: number;
  readonly stop: number;
}

function readEpochs(keywords: FrameKeywords, item: string, count: number): number[] {
  const values = keywords.values(item);
  if (values.length !== count) {
    throw keywords.error(
      'SPICE(COUNTMISMATCH)',
      `${keywords.nameOf(item)} has ${values.length} times for ${count} frames`,
    );
  }
  return [...values].map((value) =>
    typeof value === 'string' ? parseTime(keywords.context, value) : value,
  );
}

function readBases(keywords: FrameKeywords): Base[] {
  if (!keywords.has('ALIGNED_WITH')) {
    throw keywords.error(
      'SPICE(MISSINGFRAMEVAR)',
      `${keywords.nameOf('ALIGNED_WITH')} is not in the kernel pool`,
    );
  }
  const listed = [...keywords.values('ALIGNED_WITH')];
  const isTimed = keywords.has('START');
  if (isTimed !== keywords.has('STOP')) {
    throw keywords.error('SPICE(PARTIALFRAMESPEC)', 'it has only one of START and STOP');
  }
  const [starts, stops] = ['START', 'STOP'].map((item) =>
    isTimed ? readEpochs(keywords, item, listed.length) : [],
  );
  return listed.map((base, i) => {
    const frame = findFrame(keywords.context, base);
    if (!frame) {
      const short =
        typeof base === 'string' ? 'SPICE(FRAMENAMENOTFOUND)' : 'SPICE(FRAMEINFONOTFOUND)';
      throw keywords.error(short, `it is aligned with ${base}, which is not known`);
    }
    const [start, stop] = isTimed ? [starts[i], stops[i]] : [-Infinity, Infinity];
    if (start >= stop)
      throw keywords.error('SPICE(BADTIMEBOUNDS)', `interval ${i + 1} doesn't end after it starts`);
    return { frame, start, stop };
  });
}

/** A frame that is aligned with the last frame of a list that applies at the epoch. */
export class SwitchLink implements Link {
  readonly constant = false;
  readonly parent = undefined;
  private readonly bases: Base[];

  constructor(
    keywords: FrameKeywords,
    private readonly linkOf: (frame: Frame) => Link,
  ) {
    this.bases = readBases(keywords);
  }

  evaluate(et: number, out: Orientation, withRate: boolean): number {
    for (let i = this.bases.length - 1; i >= 0; i--) {
      const { frame, start, stop } = this.bases[i];
      if (et < start || et > stop) continue;
      if (frame.frameClass !== FrameClass.pointing) {
        out.reset();
        return frame.id;
      }
      // Only pointing may have gaps, through which the next frame in the list shows.
      const parent = this.linkOf(frame).evaluate(et, out, withRate);
      if (parent !== NO_DATA) return parent;
    }
    return NO_DATA;
  }

  explainGap(et: number): string {
    const names = new Set(this.bases.map(({ frame }) => frame.name));
    return `none of the frames that it switches between (${[...names].join(', ')}) applies at ${describeEpoch(et)}`;
  }
}
