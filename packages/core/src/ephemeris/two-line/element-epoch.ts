import { dayNumber } from '../../calendar/days';
import type { Context } from '../../kernels/context';
import { SECONDS_PER_DAY } from '../../math/constants';
import { dynamicalTimeOf } from '../../time/dynamical-time';
import { leapSecondsOf, type LeapSeconds } from '../../time/leap-seconds';
import { DAYS_FROM_1950_TO_J2000 } from './editions';

/** A day with a leap second is that much longer. */
function secondsIn(day: number, leapSeconds: LeapSeconds): number {
  return SECONDS_PER_DAY + leapSeconds.offsetOn(day + 1) - leapSeconds.offsetOn(day);
}

/** The TDB epoch of a day of the year, counted from 1, with its fraction. */
export function epochOfYearDay(context: Context, year: number, dayOfYear: number): number {
  const leapSeconds = leapSecondsOf(context);
  const model = dynamicalTimeOf(context);
  const whole = Math.floor(dayOfYear);
  const day = dayNumber('GREGORIAN', year, 1, whole);
  const tai = leapSeconds.taiOf(day, (dayOfYear - whole) * secondsIn(day, leapSeconds));
  return model.ttToTdb(tai + model.ttMinusTai);
}

/** An epoch in days of UTC from 1950 January 0.0. */
export function utcDayOf(context: Context, et: number): number {
  const leapSeconds = leapSecondsOf(context);
  const model = dynamicalTimeOf(context);
  const tai = model.tdbToTt(et) - model.ttMinusTai;
  const { day, second } = leapSeconds.utcOf(tai, { day: 0, second: 0 });
  return day + (DAYS_FROM_1950_TO_J2000 - 0.5) + second / SECONDS_PER_DAY;
}
