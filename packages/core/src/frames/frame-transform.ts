import { checkEpoch } from '../calendar/epoch';
import { SpiceError } from '../errors/spice-error';
import { contextCache, type Context } from '../kernels/context';
import { copyMatrix } from '../math/matrices';
import type { Matrix } from '../math/types';
import type { OrientationSource } from './dynamic/model';
import { describeFrame, requireFrame } from './find-frame';
import { J2000, type Frame, type FrameTransform } from './frame';
import { ConstantLink, NO_DATA, type Link } from './link';
import { linkOf } from './links';
import { Orientation } from './orientation';

/** One link on the way between two frames, with the parent that it had when the way was found. */
interface Step {
  readonly link: Link;
  readonly parent: number;
  /** Whether the way goes from the frame to its parent. */
  readonly isUpward: boolean;
}

/** The frames from one frame towards J2000, as far as they are known. */
class Ancestry {
  readonly links: Link[] = [];
  /** The place of each frame in the line. */
  readonly depths: Map<number, number>;
  /** The link at which the line stops for want of data. */
  gap: Link | undefined = undefined;

  constructor(public top: number) {
    this.depths = new Map([[top, 0]]);
  }

  /** Climbs until it meets `other`. With no epoch, it stops at a link that depends on one. */
  climb(context: Context, other: Ancestry, et: number | undefined, withRate: boolean): void {
    while (this.top !== J2000 && !other.depths.has(this.top)) {
      const link = linkOf(context, requireFrame(context, this.top), transformBetween);
      const parent =
        link.parent ??
        (et === undefined ? NO_DATA : link.evaluate(et, new Orientation(), withRate));
      this.gap = parent === NO_DATA ? link : undefined;
      if (this.gap) return;
      if (this.depths.has(parent)) {
        const names = [...this.depths.keys(), parent].map((id) => describeFrame(context, id));
        throw new SpiceError(
          'SPICE(CIRCULARFRAMES)',
          `these frames are defined from one another in a circle: ${names.slice(-8).join(', ')}.`,
        );
      }
      this.links.push(link);
      this.depths.set(parent, this.depths.size);
      this.top = parent;
    }
  }

  stepsTo(frame: number, isUpward: boolean): Step[] {
    const frames = [...this.depths.keys()];
    return this.links
      .slice(0, this.depths.get(frame))
      .map((link, i) => ({ link, parent: frames[i + 1], isUpward }));
  }
}

/** Multiplies each run of constant steps out. */
function merged(steps: readonly Step[]): Step[] {
  const result: Step[] = [];
  const next = new Orientation();
  let run: Orientation | undefined;
  for (const step of steps) {
    if (!step.link.constant) {
      result.push(step);
      run = undefined;
      continue;
    }
    if (!run) {
      run = new Orientation();
      result.push({ link: new ConstantLink(J2000, run.matrix), parent: J2000, isUpward: false });
    }
    step.link.evaluate(0, next, false);
    run.follow(next, step.isUpward, false);
  }
  return result;
}

/**
 * The way between two frames through their nearest common ancestor. It is found once, and again
 * only where a link gives another parent than it did then.
 */
class ChainedTransform implements FrameTransform, OrientationSource {
  readonly constant: boolean;
  private steps: readonly Step[] | undefined;
  private readonly result = new Orientation();
  private readonly next = new Orientation();

  constructor(
    private readonly context: Context,
    private readonly from: number,
    private readonly to: number,
  ) {
    this.steps = this.findWay(undefined, false);
    this.constant = this.steps?.every(({ link }) => link.constant) ?? false;
  }

  rotation(et: number, out: Matrix): void {
    copyMatrix(this.at(et, false).matrix, out);
  }

  rotationAndRate(et: number, out: Matrix, rate: Matrix): void {
    const result = this.at(et, true);
    copyMatrix(result.matrix, out);
    copyMatrix(result.rate, rate);
  }

  at(et: number, withRate: boolean): Orientation {
    checkEpoch(et);
    if (!this.follow(et, withRate)) {
      this.steps = this.findWay(et, withRate);
      this.follow(et, withRate);
    }
    return this.result;
  }

  private follow(et: number, withRate: boolean): boolean {
    const { steps, result, next } = this;
    if (!steps) return false;
    for (let i = 0; i < steps.length; i++) {
      const { link, parent, isUpward } = steps[i];
      if (link.evaluate(et, i === 0 ? result : next, withRate) !== parent) return false;
      if (i > 0) result.follow(next, isUpward, withRate);
      else if (isUpward) result.invert(withRate);
    }
    if (steps.length === 0) result.reset();
    return true;
  }

  private findWay(et: number | undefined, withRate: boolean): Step[] | undefined {
    const { context } = this;
    const [up, down] = [new Ancestry(this.from), new Ancestry(this.to)];
    // Links that need no data come first, so that data are asked for only where they must be.
    for (const epoch of et === undefined ? [et] : [undefined, et]) {
      for (const [line, other] of [
        [up, down],
        [down, up],
      ]) {
        line.climb(context, other, epoch, withRate);
        if (other.depths.has(line.top)) {
          return merged([
            ...up.stepsTo(line.top, true),
            ...down.stepsTo(line.top, false).reverse(),
          ]);
        }
      }
    }
    if (et === undefined) return undefined;
    const { top, gap } = up.gap ? up : down;
    throw new SpiceError(
      'SPICE(NOFRAMECONNECT)',
      `there is no way from ${describeFrame(context, this.from)} to ${describeFrame(context, this.to)}. ` +
        `It stops at ${describeFrame(context, top)}: ${gap?.explainGap?.(et, withRate)}.`,
    );
  }
}

const transformsOf = contextCache(() => new Map<number, Map<number, ChainedTransform>>());

/** The transform between two frames, given by ID. It is valid until the context changes. */
export function transformBetween(
  context: Context,
  from: number,
  to: number,
): FrameTransform & OrientationSource {
  const transforms = transformsOf(context);
  const known = transforms.get(from)?.get(to);
  if (known) return known;
  const transform = new ChainedTransform(context, from, to);
  transforms.set(from, (transforms.get(from) ?? new Map()).set(to, transform));
  return transform;
}

export function frameTransform(context: Context, from: Frame, to: Frame): FrameTransform {
  return transformBetween(context, from.id, to.id);
}
