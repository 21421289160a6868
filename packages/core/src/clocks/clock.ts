import { describeEpoch } from '../calendar/date-text';
import { SpiceError } from '../errors/spice-error';
import { contextCache, type Context } from '../kernels/context';
import { dynamicalTimeOf } from '../time/dynamical-time';
import { readClockDefinition, type ClockDefinition } from './clock-definition';

/** Where each of a record's three coefficients is. */
const TICKS = 0;
const TIME = 1;
const RATE = 2;
const RECORD_SIZE = 3;

/** A spacecraft's clock, valid until the pool changes. Its ticks count from the mission's start. */
export class Clock {
  readonly definition: ClockDefinition;
  /** The ticks in one count of each field. */
  readonly fieldTicks: Float64Array;
  /** The encoded ticks at the start of each partition, and lastly at the end of the clock. */
  readonly boundaries: Float64Array;
  readonly lastTick: number;

  private readonly coefficients: Float64Array;
  /** Real kernels have records out of order. There, only a full search always gives one answer. */
  private readonly isSorted: boolean;
  /** Where the latest search ended, since the next usually ends there too. */
  private record = 0;

  constructor(
    private readonly context: Context,
    readonly id: number,
  ) {
    const { moduli, partitions, coefficients } = (this.definition = readClockDefinition(
      context,
      id,
    ));
    this.coefficients = coefficients;
    this.isSorted = coefficients.every(
      (value, i) =>
        i < RECORD_SIZE || i % RECORD_SIZE === RATE || value >= coefficients[i - RECORD_SIZE],
    );
    this.fieldTicks = moduli.map((_, i) => moduli.subarray(i + 1).reduce((a, b) => a * b, 1));
    this.boundaries = new Float64Array(partitions.length + 1);
    partitions.forEach(({ start, end }, i) => {
      this.boundaries[i + 1] = this.boundaries[i] + Math.round(end) - Math.round(start);
    });
    this.lastTick = this.boundaries[partitions.length];
  }

  ticksToTdb(ticks: number): number {
    const { coefficients } = this;
    if (!(ticks >= coefficients[TICKS] && ticks <= this.lastTick))
      throw this.ticksOutOfRange(ticks);
    const record = this.findRecord(TICKS, ticks);
    const secondsPerTick = coefficients[record + RATE] / this.fieldTicks[0];
    const time =
      coefficients[record + TIME] + (ticks - coefficients[record + TICKS]) * secondsPerTick;
    return this.definition.usesTt ? dynamicalTimeOf(this.context).ttToTdb(time) : time;
  }

  /** Ticks with their fraction. */
  tdbToTicks(et: number): number {
    return this.checkedTicks(this.extrapolatedTicks(et), et);
  }

  /** Reaches half a tick further at each end than `tdbToTicks`. */
  tdbToNearestTick(et: number): number {
    return this.checkedTicks(Math.round(this.extrapolatedTicks(et)) + 0, et);
  }

  private extrapolatedTicks(et: number): number {
    const { coefficients } = this;
    const time = this.definition.usesTt ? dynamicalTimeOf(this.context).tdbToTt(et) : et;
    const record = this.findRecord(TIME, time);
    const rate = coefficients[record + RATE];
    if (rate <= 0) throw this.stopped(et);
    const ticksPerSecond = 1 / (rate / this.fieldTicks[0]);
    return coefficients[record + TICKS] + (time - coefficients[record + TIME]) * ticksPerSecond;
  }

  private checkedTicks(ticks: number, et: number): number {
    if (ticks >= this.coefficients[TICKS] && ticks <= this.lastTick) return ticks;
    throw this.epochOutOfRange(et, ticks > this.lastTick ? 'after its end' : 'before its start');
  }

  /** The offset of the last record whose `column` is not above `value`. */
  private findRecord(column: number, value: number): number {
    const { coefficients, record } = this;
    const next = record + RECORD_SIZE;
    const endsLater = next === coefficients.length || value < coefficients[next + column];
    if (this.isSorted && endsLater && value >= coefficients[record + column]) return record;
    let high = coefficients.length / RECORD_SIZE - 1;
    let low = value >= coefficients[RECORD_SIZE * high + column] ? high : 0;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (value < coefficients[RECORD_SIZE * middle + column]) high = middle;
      else low = middle;
    }
    return (this.record = RECORD_SIZE * low);
  }

  ticksOutOfRange(ticks: number): SpiceError {
    return new SpiceError(
      'SPICE(VALUEOUTOFRANGE)',
      `clock ${this.id} runs from ${this.coefficients[TICKS]} to ${this.lastTick} ticks, which ` +
        `leaves out ${ticks}.`,
    );
  }

  private epochOutOfRange(et: number, where: string): SpiceError {
    return new SpiceError(
      'SPICE(VALUEOUTOFRANGE)',
      `clock ${this.id} has no reading at ${describeEpoch(et)}, which is ${where}.`,
    );
  }

  private stopped(et: number): SpiceError {
    return new SpiceError(
      'SPICE(VALUEOUTOFRANGE)',
      `the kernel gives clock ${this.id} a rate that is not positive at ${describeEpoch(et)}.`,
    );
  }
}

const clocksOf = contextCache(() => new Map<number, Clock>());

export function clockOf(context: Context, id: number): Clock {
  const clocks = clocksOf(context);
  let clock = clocks.get(id);
  if (!clock) clocks.set(id, (clock = new Clock(context, id)));
  return clock;
}

/** TDB seconds past J2000 at a clock's encoded ticks. SPICE: `sct2e`. */
export function ticksToTdb(context: Context, id: number, ticks: number): number {
  return clockOf(context, id).ticksToTdb(ticks);
}

/** A clock's encoded ticks, with their fraction, at an epoch. SPICE: `sce2c`. */
export function tdbToTicks(context: Context, id: number, et: number): number {
  return clockOf(context, id).tdbToTicks(et);
}

/** The whole tick that is nearest to an epoch. SPICE: `sce2t`. */
export function tdbToNearestTick(context: Context, id: number, et: number): number {
  return clockOf(context, id).tdbToNearestTick(et);
}
