import {
  dateOfDay,
  dayNumber,
  HALF_DAY,
  SECONDS_PER_DAY,
  type Calendar,
  type CalendarDate,
} from '../calendar/days';
import type { TimeSystem } from '../calendar/time-parser';
import type { Context } from '../kernels/context';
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
  dayNumber: number;
  dayOfYear: number;
  hour: number;
  minute: number;
  second: number;
  /** These two are for Greenwich, and count no leap seconds. */
  secondsPastJ2000: number;
  julianDate: number;
}

const MINUTES_PER_DAY = 1440;

export function readClock(context: Context, et: number, viewpoint: Viewpoint): ClockReading {
  const { calendar, system, zone } = viewpoint;
  const model = dynamicalTimeOf(context);
  const instant: DayAndSecond = { day: 0, second: 0 };
  let secondsPastJ2000: number;
  if (system === 'UTC') {
    leapSecondsOf(context).utcOf(model.tdbToTai(et), instant);
    const second = Math.min(instant.second, SECONDS_PER_DAY);
    secondsPastJ2000 = instant.day * SECONDS_PER_DAY - HALF_DAY + second;
  } else {
    secondsPastJ2000 = system === 'TDB' ? et : model.tdbToTt(et);
    instant.day = Math.floor((Math.floor(secondsPastJ2000) + HALF_DAY) / SECONDS_PER_DAY);
    instant.second = secondsPastJ2000 - (instant.day * SECONDS_PER_DAY - HALF_DAY);
  }
  const minutes = Math.min(Math.floor(instant.second / 60), MINUTES_PER_DAY - 1);
  const carry = Math.floor((minutes + zone) / MINUTES_PER_DAY);
  const localMinutes = minutes + zone - carry * MINUTES_PER_DAY;
  const number = instant.day + carry;
  const { year, month, day } = dateOfDay(calendar, number, { year: 0, month: 0, day: 0 });
  return {
    year,
    month,
    day,
    dayNumber: number,
    dayOfYear: number - dayNumber(calendar, year, 1, 1) + 1,
    hour: Math.floor(localMinutes / 60),
    minute: localMinutes % 60,
    second: instant.second - 60 * minutes,
    secondsPastJ2000,
    julianDate: julianDateOf(instant),
  };
}

/** The epoch at which a day starts. */
export function startOfDay(context: Context, day: number, { system, zone }: Viewpoint): number {
  const model = dynamicalTimeOf(context);
  if (system === 'UTC') {
    const leapSeconds = leapSecondsOf(context);
    const carry = zone > 0 ? 1 : 0;
    return model.taiToTdb(leapSeconds.taiOf(day - carry, carry * SECONDS_PER_DAY - 60 * zone));
  }
  const seconds = day * SECONDS_PER_DAY - HALF_DAY;
  return system === 'TDB' ? seconds : model.ttToTdb(seconds);
}
