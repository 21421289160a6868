import { SOLAR_SYSTEM_BARYCENTER } from '../bodies/built-in-bodies';
import { checkEpoch } from '../calendar/epoch';
import type { SegmentIndex } from '../files/daf/segment-index';
import type { Context } from '../kernels/context';
import { circularCenters, missingLink } from './coverage-errors';
import { frameChange, type FrameChange } from './frame-change';
import { loadedSegments, noLoadedFiles } from './loaded-segments';
import type { Motion } from './motion';
import type { SpkSegment } from './segment';

/** Real chains have a handful of links, so one as long as this is taken to be a loop. */
const MAX_LINKS = 1000;

/** The segments that lead from a body through its centres, and their sum. */
class Branch {
  readonly body: number;
  readonly segments: SpkSegment[] = [];
  /** How many of `segments` are in use. */
  length = 0;
  /** What takes the sum to the next segment's frame after each segment. */
  private readonly changes: (FrameChange | undefined)[] = [];
  private readonly link = new Float64Array(6);

  constructor(body: number) {
    this.body = body;
  }

  /** The body that `links` segments lead to. */
  bodyAfter(links: number): number {
    return links === 0 ? this.body : this.segments[links - 1].center;
  }

  /** How many segments lead to `body`, or -1. */
  linksTo(body: number): number {
    for (let links = 0; links <= this.length; links++) {
      if (this.bodyAfter(links) === body) return links;
    }
    return -1;
  }

  /** The frame that the sum is in before its last change; `undefined` with no segments. */
  lastFrame(): number | undefined {
    return this.length === 0 ? undefined : this.segments[this.length - 1].frame;
  }

  /** Prepares to give the sum in `frame`. */
  resolveFrames(context: Context, frame: number): void {
    const { segments, changes, length } = this;
    for (let i = 0; i < length; i++) {
      const next = i + 1 < length ? segments[i + 1].frame : frame;
      changes[i] = frameChange(context, segments[i].frame, next);
    }
  }

  state(et: number, out: Float64Array): void {
    const { segments, changes, length, link } = this;
    for (let i = 0; i < length; i++) {
      segments[i].state(et, i === 0 ? out : link);
      if (i > 0) for (let k = 0; k < 6; k++) out[k] += link[k];
      changes[i]?.applyToState(et, out, 1);
    }
  }

  position(et: number, out: Float64Array): void {
    const { segments, changes, length, link } = this;
    for (let i = 0; i < length; i++) {
      segments[i].position(et, i === 0 ? out : link);
      if (i > 0) for (let k = 0; k < 3; k++) out[k] += link[k];
      changes[i]?.applyToPosition(et, out);
    }
  }
}

/**
 * The geometric motion of a target relative to an observer, through their nearest common centre.
 * The segments are chosen again only when an epoch leaves the span over which the choice holds.
 */
export class Chain implements Motion {
  private readonly context: Context;
  private readonly frame: number;
  private readonly target: Branch;
  private readonly observer: Branch;
  private readonly observerState = new Float64Array(6);
  private lastChange: FrameChange | undefined = undefined;
  private from = NaN;
  private until = NaN;
  /** The span that the segments chosen so far allow, while a choice is being made. */
  private readonly span = new Float64Array(2);

  constructor(context: Context, target: number, frame: number, observer: number) {
    this.context = context;
    this.frame = frame;
    this.target = new Branch(target);
    this.observer = new Branch(observer);
  }

  state(et: number, out: Float64Array): void {
    if (!(et >= this.from && et < this.until)) this.choose(et);
    const { target, observer, observerState } = this;
    if (target.length > 0) target.state(et, out);
    else for (let k = 0; k < 6; k++) out[k] = 0;
    if (observer.length > 0) {
      observer.state(et, observerState);
      for (let k = 0; k < 6; k++) out[k] -= observerState[k];
    }
    this.lastChange?.applyToState(et, out, 1);
  }

  position(et: number, out: Float64Array): void {
    if (!(et >= this.from && et < this.until)) this.choose(et);
    const { target, observer, observerState } = this;
    if (target.length > 0) target.position(et, out);
    else for (let k = 0; k < 3; k++) out[k] = 0;
    if (observer.length > 0) {
      observer.position(et, observerState);
      for (let k = 0; k < 3; k++) out[k] -= observerState[k];
    }
    this.lastChange?.applyToPosition(et, out);
  }

  private choose(et: number): void {
    checkEpoch(et);
    const { context, target, observer, span } = this;
    const index = loadedSegments(context);
    if (index.isEmpty && target.body !== observer.body) throw noLoadedFiles();
    this.from = NaN;
    span[0] = -Number.MAX_VALUE;
    span[1] = Infinity;
    target.length = 0;
    observer.length = 0;
    this.extend(index, et, target, observer);
    this.extend(index, et, observer, target);
    const links = target.linksTo(observer.bodyAfter(observer.length));
    if (links < 0) throw missingLink(context, et, bodiesOf(target), bodiesOf(observer));
    target.length = links;

    // Branches that end in one frame are subtracted there, which saves a change and its rounding.
    const lastFrame = target.lastFrame();
    const shared = lastFrame !== undefined && lastFrame === observer.lastFrame();
    const frame = shared ? lastFrame : this.frame;
    target.resolveFrames(context, frame);
    observer.resolveFrames(context, frame);
    this.lastChange = frameChange(context, frame, this.frame);
    this.from = span[0];
    this.until = span[1];
  }

  /** Follows centres until they meet `other`, reach the barycentre or run out of data. */
  private extend(index: SegmentIndex<SpkSegment>, et: number, branch: Branch, other: Branch): void {
    const { span } = this;
    let body = branch.body;
    while (body !== SOLAR_SYSTEM_BARYCENTER && other.linksTo(body) < 0) {
      const timeline = index.timeline(body);
      const piece = timeline.pieceAt(et);
      span[0] = Math.max(span[0], timeline.edges[piece]);
      span[1] = Math.min(span[1], timeline.edges[piece + 1]);
      const segment = timeline.winners[piece];
      if (!segment) return;
      if (branch.length === MAX_LINKS) throw circularCenters(this.context, et, bodiesOf(branch));
      branch.segments[branch.length++] = segment;
      body = segment.center;
    }
  }
}

function bodiesOf(branch: Branch): number[] {
  return Array.from({ length: branch.length + 1 }, (_, links) => branch.bodyAfter(links));
}
