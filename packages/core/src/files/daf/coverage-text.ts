import { describeEpoch } from '../../calendar/date-text';
import type { DafArray } from './daf-array';
import type { TimedSegment } from './timeline';

const MAX_SPANS_SHOWN = 3;

interface CoveringSegment extends TimedSegment {
  readonly array: DafArray;
}

interface Span {
  readonly file: string;
  readonly start: number;
  end: number;
}

/** A sentence for each of the unbroken stretches of coverage that are nearest to `time`. */
export function describeCoverage(
  segments: readonly CoveringSegment[],
  time: number,
  describeTime = describeEpoch,
): string[] {
  const spans: Span[] = [];
  const latestByFile = new Map<string, Span>();
  const byStart = (a: { start: number }, b: { start: number }): number => a.start - b.start;
  for (const { array, start, end } of segments.filter((s) => s.start <= s.end).sort(byStart)) {
    const latest = latestByFile.get(array.fileName);
    if (latest && start <= latest.end) {
      latest.end = Math.max(latest.end, end);
    } else {
      const span = { file: array.fileName, start, end };
      latestByFile.set(span.file, span);
      spans.push(span);
    }
  }
  const distance = ({ start, end }: Span): number => Math.max(start - time, time - end);
  spans.sort((a, b) => distance(a) - distance(b));
  return spans
    .slice(0, MAX_SPANS_SHOWN)
    .sort(byStart)
    .map(
      ({ file, start, end }) =>
        `${file} covers it from ${describeTime(start)} to ${describeTime(end)}.`,
    );
}
