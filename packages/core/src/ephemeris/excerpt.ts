import { describeBody } from '../bodies/body-names';
import { describeEpoch } from '../calendar/date-text';
import { SpiceError } from '../errors/spice-error';
import { readComments } from '../files/daf/comments';
import { copyOf, createDraft, type DraftArray, type KernelDraft } from '../files/daf/draft';
import { withBinaryKernel } from '../kernels/binary-kernels';
import type { Context } from '../kernels/context';
import { describeCoverage } from '../files/daf/coverage-text';
import type { SpkSegment } from './segment';
import { excerptWords } from './segments/excerpts';
import { segmentsIn } from './spk-contents';
import { resolveBody, type NameOrCode } from './state-query';

/** What to keep of an SPK. Whatever is left out is not limited. */
export interface SpkSelection {
  /** The bodies to keep. The centres that they move about are kept with them. */
  readonly bodies?: readonly NameOrCode[];
  /** The first epoch to keep, in TDB seconds past J2000. */
  readonly start?: number;
  /** The last epoch to keep. */
  readonly end?: number;
  /** Whether to copy the comment area, as is done by default. */
  readonly comments?: boolean;
}

/** A smaller SPK that gives the same states for some bodies and dates. SPICE: `spksub`. */
export function excerptSpk(
  context: Context,
  name: string,
  selection: SpkSelection = {},
): KernelDraft {
  const { start = -Infinity, end = Infinity, comments = true } = selection;
  if (!(start <= end)) {
    throw new SpiceError(
      'SPICE(BADENDPOINTS)',
      `the excerpt would start at ${describeEpoch(start)} and end at ${describeEpoch(end)}.`,
    );
  }
  const bodies = selection.bodies?.map((body) => resolveBody(context, body, 'body'));
  return withBinaryKernel(context, name, 'SPK', (file) => {
    const all = segmentsIn(context, file);
    const inSpan = all.filter((segment) => segment.start <= end && segment.end >= start);
    const missing = bodies?.find((body) => !inSpan.some((segment) => segment.body === body));
    if (missing !== undefined || inSpan.length === 0 || bodies?.length === 0) {
      throw nothingToKeep(context, name, all, missing, Math.max(start, -Number.MAX_VALUE));
    }
    const draft = createDraft('SPK', file.header.internalName);
    if (comments) draft.comments = readComments(file);
    for (const segment of bodies ? withCenters(inSpan, bodies) : inSpan) {
      draft.arrays.push(cut(segment, Math.max(start, segment.start), Math.min(end, segment.end)));
    }
    return draft;
  });
}

/** The part of a segment from `start` to `end`, which it must cover. */
export function cut(segment: SpkSegment, start: number, end: number): DraftArray {
  const whole = copyOf(segment.array);
  if (start === segment.start && end === segment.end) return whole;
  return {
    ...whole,
    doubles: [start, end],
    words: excerptWords(segment.open(), start, end) ?? whole.words,
  };
}

function withCenters(segments: readonly SpkSegment[], bodies: readonly number[]): SpkSegment[] {
  const wanted = new Set(bodies);
  // A set's iterator also visits what is added on the way.
  for (const body of wanted) {
    for (const segment of segments) if (segment.body === body) wanted.add(segment.center);
  }
  return segments.filter((segment) => wanted.has(segment.body));
}

function nothingToKeep(
  context: Context,
  name: string,
  segments: readonly SpkSegment[],
  body: number | undefined,
  near: number,
): SpiceError {
  const subject = body === undefined ? 'the bodies' : describeBody(context, body);
  const own = segments.filter((segment) => segment.body === (body ?? segments[0].body));
  const long = `${name} has no data for ${subject} at the dates asked for.`;
  return new SpiceError('SPICE(SPKINSUFFDATA)', [long, ...describeCoverage(own, near)].join(' '));
}
