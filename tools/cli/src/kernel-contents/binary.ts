import {
  cellItems,
  ckSummaries,
  createCell,
  findFrameByClassId,
  FrameClass,
  insertInterval,
  instrumentClock,
  pckSummaries,
  SpiceError,
  spkSummaries,
  ticksToTdb,
  type Context,
} from '@fourspice/core';
import { describeEpoch } from '@fourspice/core/internal';
import { attempt, named, namedBody, namedFrame, type Named } from './names';

export interface Interval {
  readonly start: number;
  readonly end: number;
  readonly dates?: readonly [start: string, end: string];
}

/** The segments for one body, frame or instrument that share a centre and a reference frame. */
export interface Subject extends Named {
  readonly center?: Named;
  readonly frame: Named;
  readonly segments: number;
  readonly segmentTypes: readonly number[];
  /** Seconds past J2000, or ticks where no kernel gives a CK's clock. */
  readonly timeSystem: 'TDB' | 'SCLK';
  readonly coverage: readonly Interval[];
}

interface Segment {
  readonly id: number;
  readonly center?: number;
  readonly frame: number;
  readonly type: number;
  readonly start: number;
  readonly end: number;
}

function groupsOf(segments: readonly Segment[]): Segment[][] {
  const groups = new Map<string, Segment[]>();
  for (const segment of segments) {
    const key = `${segment.id} ${segment.center} ${segment.frame}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(segment);
  }
  return [...groups.values()];
}

function covered(segments: readonly Segment[]): Interval[] {
  const window = createCell();
  for (const { start, end } of segments) insertInterval(start, end, window);
  const ends = cellItems(window);
  return ends.flatMap((start, i) => (i % 2 === 0 ? [{ start, end: ends[i + 1] }] : []));
}

function dated(start: number, end: number): Interval {
  return { start, end, dates: [describeEpoch(start), describeEpoch(end)] };
}

function subject(
  context: Context,
  group: readonly Segment[],
  identity: Named,
  toTdb = (time: number): number => time,
): Subject {
  const [{ center, frame }] = group;
  const intervals = covered(group);
  const inTdb = attempt(() => intervals.map(({ start, end }) => dated(toTdb(start), toTdb(end))));
  return {
    ...identity,
    center: center === undefined ? undefined : namedBody(context, center),
    frame: namedFrame(context, frame),
    segments: group.length,
    segmentTypes: [...new Set(group.map(({ type }) => type))],
    ...(inTdb instanceof SpiceError
      ? { timeSystem: 'SCLK', coverage: intervals }
      : { timeSystem: 'TDB', coverage: inTdb }),
  };
}

function frameOfClass(context: Context, frameClass: number, id: number): Named {
  return named(id, () => findFrameByClassId(context, frameClass, id)?.name);
}

export function spkSubjects(context: Context, file: string): Subject[] {
  const segments = spkSummaries(context, file).map((summary) => ({ ...summary, id: summary.body }));
  return groupsOf(segments).map((group) =>
    subject(context, group, namedBody(context, group[0].id)),
  );
}

export function pckSubjects(context: Context, file: string): Subject[] {
  const segments = pckSummaries(context, file).map((s) => ({ ...s, id: s.classId }));
  return groupsOf(segments).map((group) =>
    subject(context, group, frameOfClass(context, FrameClass.bodyFixed, group[0].id)),
  );
}

export function ckSubjects(context: Context, file: string): Subject[] {
  const segments = ckSummaries(context, file).map((s) => ({ ...s, id: s.instrument }));
  return groupsOf(segments).map((group) => {
    const [{ id }] = group;
    const toTdb = (ticks: number): number =>
      ticksToTdb(context, instrumentClock(context, id) ?? 0, ticks);
    return subject(context, group, frameOfClass(context, FrameClass.pointing, id), toTdb);
  });
}
