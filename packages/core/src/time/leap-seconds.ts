import { HALF_DAY } from '../calendar/days';
import { SpiceError, type ShortMessage } from '../errors/spice-error';
import { contextCache, type Context } from '../kernels/context';
import { poolNumbers } from '../kernels/pool-values';
import { SECONDS_PER_DAY } from '../math/constants';

/** An instant as a calendar and a clock show it. */
export interface DayAndSecond {
  /** Counted from 2000 January 1. */
  day: number;
  /** From 0, and past 86,400 only during a leap second. */
  second: number;
}

export function missingLeapSeconds(short: ShortMessage, variable: string): SpiceError {
  return new SpiceError(
    short,
    `no loaded kernel gives ${variable} in full. Load a leap-seconds kernel, such as naif0012.tls.`,
  );
}

/** The steps of TAI - UTC. Searches start from the latest, near which most epochs lie. */
export class LeapSeconds {
  /** The day on which each offset comes into force. The first has been in force for ever. */
  private readonly days = [-Infinity];
  private readonly offsets: number[];

  /** `table` alternates offsets and their dates, as DELTET/DELTA_AT does. */
  constructor(table: Float64Array) {
    this.offsets = [table[0] - 1];
    for (let i = 0; i < table.length; i += 2) {
      const day = Math.floor((table[i + 1] + HALF_DAY) / SECONDS_PER_DAY);
      if (!(day > this.days[this.days.length - 1])) {
        throw new SpiceError(
          'SPICE(BADLEAPSECONDS)',
          `entry ${i / 2 + 1} of DELTET/DELTA_AT has no date, or one that is out of order.`,
        );
      }
      this.days.push(day);
      this.offsets.push(table[i]);
    }
  }

  /** TAI - UTC on a day of UTC. */
  offsetOn(day: number): number {
    return this.offsets[this.stepOn(day)];
  }

  taiOf(day: number, second: number): number {
    const step = this.stepOn(day);
    const origin = this.originOf(step);
    const start = origin * SECONDS_PER_DAY - HALF_DAY + this.offsets[step];
    return start + ((day - origin) * SECONDS_PER_DAY + second);
  }

  utcOf(tai: number, out: DayAndSecond): DayAndSecond {
    const { days, offsets } = this;
    let i = days.length - 1;
    while (tai < days[i] * SECONDS_PER_DAY - HALF_DAY + offsets[i]) i--;
    const firstDay = this.originOf(i);
    const elapsed = tai - (firstDay * SECONDS_PER_DAY - HALF_DAY + offsets[i]);
    let day = firstDay + Math.floor(Math.floor(elapsed) / SECONDS_PER_DAY);
    if (i + 1 < days.length && day >= days[i + 1]) day = days[i + 1] - 1;
    out.day = day;
    out.second = elapsed - (day - firstDay) * SECONDS_PER_DAY;
    return out;
  }

  private stepOn(day: number): number {
    let step = this.days.length - 1;
    while (day < this.days[step]) step--;
    return step;
  }

  /** Counting from this day, and not from J2000, rounds to the same nanoseconds as SPICE does. */
  private originOf(step: number): number {
    return step === 0 ? this.days[1] - 1 : this.days[step];
  }
}

const cacheOf = contextCache((context) => {
  const table = poolNumbers(context, 'DELTET/DELTA_AT');
  return { leapSeconds: table && new LeapSeconds(table) };
});

/** `short` is the failure where no table is loaded, which differs among SPICE's routines. */
export function leapSecondsOf(
  context: Context,
  short: ShortMessage = 'SPICE(NOLEAPSECONDS)',
): LeapSeconds {
  const { leapSeconds } = cacheOf(context);
  if (!leapSeconds) throw missingLeapSeconds(short, 'DELTET/DELTA_AT');
  return leapSeconds;
}
