import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { dynamicalTimeOf } from './dynamical-time';
import { leapSecondsOf } from './leap-seconds';

const MILLISECONDS_PER_DAY = 86_400_000;
const DAYS_FROM_1970_TO_2000 = 10_957;

/** TDB seconds past J2000 at a JavaScript date. */
export function dateToTdb(context: Context, date: Date): number {
  const milliseconds = typeof date?.getTime === 'function' ? date.getTime() : NaN;
  if (Number.isNaN(milliseconds)) {
    throw new SpiceError('SPICE(INVALIDARGUMENT)', 'the date is not a valid Date.');
  }
  const days = Math.floor(milliseconds / MILLISECONDS_PER_DAY);
  const second = (milliseconds - days * MILLISECONDS_PER_DAY) / 1000;
  const tai = leapSecondsOf(context).taiOf(days - DAYS_FROM_1970_TO_2000, second);
  return dynamicalTimeOf(context).taiToTdb(tai);
}

/** The nearest JavaScript date. A `Date` has no leap seconds, so one becomes the next midnight. */
export function tdbToDate(context: Context, et: number): Date {
  const leapSeconds = leapSecondsOf(context);
  const tai = dynamicalTimeOf(context).tdbToTai(et);
  const { day, second } = leapSeconds.utcOf(tai, { day: 0, second: 0 });
  const sinceMidnight = Math.min(Math.round(second * 1000), MILLISECONDS_PER_DAY);
  const date = new Date((day + DAYS_FROM_1970_TO_2000) * MILLISECONDS_PER_DAY + sinceMidnight);
  if (Number.isNaN(date.getTime())) {
    throw new SpiceError('SPICE(VALUEOUTOFRANGE)', `no Date is ${et} s past J2000.`);
  }
  return date;
}
