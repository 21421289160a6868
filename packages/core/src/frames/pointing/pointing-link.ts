import { describeEpoch } from '../../calendar/date-text';
import { clockOf, type Clock } from '../../clocks/clock';
import { describeCoverage } from '../../files/daf/coverage-text';
import type { Timeline } from '../../files/daf/timeline';
import type { Context } from '../../kernels/context';
import { poolNumbers } from '../../kernels/pool-values';
import { copyMatrix } from '../../math/matrices';
import { NO_DATA, type Link } from '../link';
import type { Orientation } from '../orientation';
import { createAttitude } from './attitude';
import type { CkSegment } from './ck-segment';
import { instrumentClock } from './instruments';
import { loadedCkSegments, searchAttitude } from './search';

/** A frame whose attitude comes from CKs. */
export class PointingLink implements Link {
  readonly constant = false;
  readonly parent = undefined;
  private readonly timeline: Timeline<CkSegment>;
  private readonly clockId: number;
  private readonly clock: Clock | undefined;
  private readonly attitude = createAttitude();

  constructor(
    context: Context,
    private readonly instrument: number,
  ) {
    const index = loadedCkSegments(context);
    this.timeline = index.timeline(instrument);
    this.clockId = instrumentClock(context, instrument) ?? 0;
    const hasClock = poolNumbers(context, `SCLK_DATA_TYPE_${-this.clockId}`) !== undefined;
    this.clock = hasClock && !index.isEmpty ? clockOf(context, this.clockId) : undefined;
  }

  evaluate(et: number, out: Orientation, withRate: boolean): number {
    const { clock, attitude } = this;
    const segment =
      clock && searchAttitude(this.timeline, clock.tdbToTicks(et), 0, withRate, attitude);
    if (!segment) return NO_DATA;
    copyMatrix(attitude.rotation, out.matrix);
    if (withRate) out.setSpin(attitude.angularVelocity);
    return segment.frame;
  }

  explainGap(et: number, withRate: boolean): string {
    const { clock, instrument, timeline } = this;
    if (timeline.segments.length === 0) return `no loaded CK has pointing for ${instrument}`;
    if (!clock) return `its pointing needs the clock ${this.clockId}. Load that SCLK kernel`;
    const ticks = clock.tdbToTicks(et);
    const when = describeEpoch(et);
    if (withRate && searchAttitude(timeline, ticks, 0, false, this.attitude)) {
      return `its pointing at ${when} has no angular velocity, which a state needs and a position doesn't`;
    }
    const covered = describeCoverage(timeline.segments, ticks, (time) =>
      describeEpoch(clock.ticksToTdb(Math.max(time, 0))),
    );
    const inside = timeline.select(ticks) ? ', which is in a gap within a segment' : '';
    return `no loaded CK has pointing for ${instrument} at ${when}${inside}. ${covered.join(' ').slice(0, -1)}`;
  }
}
