import { describeBody } from '../../bodies/body-names';
import { describeEpoch } from '../../calendar/date-text';
import { SpiceError } from '../../errors/spice-error';
import { describeCoverage } from '../../files/daf/coverage-text';
import type { Timeline } from '../../files/daf/timeline';
import { contextCache, type Context } from '../../kernels/context';
import { multiplyMatrices } from '../../math/matrices';
import { BUILT_IN_FRAMES } from '../built-in';
import { FrameClass, J2000 } from '../frame';
import { inertialRotation } from '../inertial';
import type { Link } from '../link';
import type { Orientation } from '../orientation';
import { loadedPckSegments, type PckSegment } from './pck-segments';
import { hasRotationModel, RotationModel } from './rotation-model';

/** A body's rotation from J2000: by a binary PCK where one covers the epoch, or else by a text one. */
export class BodyFixedLink implements Link {
  readonly constant = false;
  readonly parent = J2000;
  private readonly timeline: Timeline<PckSegment>;
  private readonly angles = new Float64Array(6);
  private readonly spin = this.angles.subarray(3);
  private model: RotationModel | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly classId: number,
  ) {
    this.timeline = loadedPckSegments(context).timeline(classId);
  }

  evaluate(et: number, out: Orientation, withRate: boolean): number {
    const segment = this.timeline.select(et);
    const source = segment ?? this.model ?? this.readModel(et);
    source.evaluate(et, this.angles);
    out.setBodyAngles(this.angles, withRate);
    if (withRate && segment?.hasSpin) out.setOwnSpin(this.spin);
    if (source.frame !== J2000) {
      const base = inertialRotation(source.frame);
      multiplyMatrices(out.matrix, base, out.matrix);
      if (withRate) multiplyMatrices(out.rate, base, out.rate);
    }
    return J2000;
  }

  private readModel(et: number): RotationModel {
    const { context, classId } = this;
    if (hasRotationModel(context, classId))
      return (this.model = new RotationModel(context, classId));
    const { segments } = this.timeline;
    const advice =
      segments.length > 0
        ? describeCoverage(segments, et).join(' ')
        : `Load a text PCK that has BODY${classId}_PM, such as pck00011.tpc, or a binary PCK for it.`;
    throw new SpiceError(
      'SPICE(FRAMEDATANOTFOUND)',
      `no loaded kernel gives the orientation of ${this.describe()} at ${describeEpoch(et)}. ${advice}`,
    );
  }

  private describe(): string {
    const frame = BUILT_IN_FRAMES.find(
      ({ frameClass, classId }) => frameClass === FrameClass.bodyFixed && classId === this.classId,
    );
    return frame?.name ?? describeBody(this.context, this.classId);
  }
}

const linksOf = contextCache(() => new Map<number, BodyFixedLink>());

export function bodyFixedLink(context: Context, classId: number): BodyFixedLink {
  const links = linksOf(context);
  let link = links.get(classId);
  if (!link) links.set(classId, (link = new BodyFixedLink(context, classId)));
  return link;
}
