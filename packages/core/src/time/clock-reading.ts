import { dateOfDay, HALF_DAY, isJulian, type Calendar, type CalendarDate } from '../calendar/days';
import type { TimeSystem } from '../calendar/time-parser';
import type { Context } from '../kernels/context';
import { SECONDS_PER_DAY } from '../math/constants';
import { dynamicalTimeOf } from './dynamical-time';
import { julianDateOf } from './format-utc';
import { leapSecondsOf, type DayAndSecond } from './leap-seconds';

/** How an epoch is to be shown. */
export interface Viewpoint {
  readonly calendar: Calendar;
  readonly system: TimeSystem;
  /** Minutes east of Greenwich. */
  readonly zone: number;
}

/** What a calendar and a clock show at an epoch. */
export interface ClockReading extends CalendarDate {
  /** The calendar in force on that day, so never `MIXED`. */
  readonly calendar: Calendar;
  readonly dayNumber: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** These two are for Greenwich, and count no leap seconds. */
  readonly secondsPastJ2000: number;
  readonly julianDate: number;
  /** The epoch on the scale that the clock ticks with, which for UTC is TAI. */
  readonly uniformTime: number;
}

const MINUTES_PER_DAY = 1440;

export function readClock(context: Context, et: number, viewpoint: Viewpoint): ClockReading {
  const { system, zone } = viewpoint;
  const model = dynamicalTimeOf(context);
  const instant: DayAndSecond = { day: 0, second: 0 };
  let uniformTime: number;
  if (system === 'UTC') {
    uniformTime = model.tdbToTai(et);
    leapSecondsOf(context).utcOf(uniformTime, instant);
  } else {
    uniformTime = system === 'TDB' ? et : model.tdbToTt(et);
    instant.day = Math.floor((Math.floor(uniformTime) + HALF_DAY) / SECONDS_PER_DAY);
    instant.second = uniformTime - (instant.day * SECONDS_PER_DAY - HALF_DAY);
  }
  const minutes = Math.min(Math.floor(instant.second / 60), MINUTES_PER_DAY - 1);
  const carry = Math.floor((minutes + zone) / MINUTES_PER_DAY);
  const localMinutes = minutes + zone - carry * MINUTES_PER_DAY;
  const dayNumber = instant.day + carry;
  const calendar = isJulian(viewpoint.calendar, dayNumber) ? 'JULIAN' : 'GREGORIAN';
  const { year, month, day } = dateOfDay(calendar, dayNumber, { year: 0, month: 0, day: 0 });
  return {
    calendar,
    year,
    month,
    day,
    dayNumber,
    hour: Math.floor(localMinutes / 60),
    minute: localMinutes % 60,
    second: instant.second - 60 * minutes,
    secondsPastJ2000:
      system === 'UTC'
        ? instant.day * SECONDS_PER_DAY - HALF_DAY + Math.min(instant.second, SECONDS_PER_DAY)
        : uniformTime,
    julianDate: julianDateOf(instant),
    uniformTime,
  };
}

/** The `uniformTime` at which a clock shows so many minutes after the start of a day. */
export function uniformTimeAt(
  context: Context,
  { system, zone }: Viewpoint,
  day: number,
  minutes: number,
): number {
  if (system !== 'UTC') return day * SECONDS_PER_DAY - HALF_DAY + 60 * minutes;
  const carry = zone === 0 ? 0 : Math.floor((minutes - zone) / MINUTES_PER_DAY);
  return leapSecondsOf(context).taiOf(day + carry, 60 * (minutes - zone - carry * MINUTES_PER_DAY));
}
