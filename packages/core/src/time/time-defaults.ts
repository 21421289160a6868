import type { Calendar } from '../calendar/days';
import { DEFAULT_CENTURY_START, TimeParser, type TimeSystem } from '../calendar/time-parser';
import { US_ZONES } from '../calendar/time-scanner';
import { SpiceError } from '../errors/spice-error';
import { contextState, type Context } from '../kernels/context';

/** How time strings without labels are read and written. These outlast `clearKernels`. */
export interface TimeDefaults {
  calendar: Calendar;
  system: TimeSystem;
  /** Minutes east of Greenwich. */
  zone: number;
  /** The system and the zone as they were set. One of the two is blank. */
  systemName: string;
  zoneName: string;
  centuryStart: number;
  isStrict: boolean;
}

export const timeDefaultsOf = contextState((): TimeDefaults => ({
  calendar: 'GREGORIAN',
  system: 'UTC',
  zone: 0,
  systemName: 'UTC',
  zoneName: '',
  centuryStart: DEFAULT_CENTURY_START,
  isStrict: false,
}));

export const timeParserOf = contextState(() => new TimeParser());

/** The default `'CALENDAR'`, `'SYSTEM'` or `'ZONE'` of time strings. SPICE: `timdef`. */
export function getTimeDefault(context: Context, item: string): string {
  const { calendar, systemName, zoneName } = timeDefaultsOf(context);
  return { CALENDAR: calendar, SYSTEM: systemName, ZONE: zoneName }[checkedItem(item)];
}

/**
 * Sets the default `'CALENDAR'` (GREGORIAN, JULIAN or MIXED), `'SYSTEM'` (UTC, TDB, TDT or TT) or
 * `'ZONE'` (such as PST or UTC+5:30). A system and a zone replace each other. SPICE: `timdef`.
 */
export function setTimeDefault(context: Context, item: string, value: string): void {
  const defaults = timeDefaultsOf(context);
  const name = value.trim().toUpperCase();
  switch (checkedItem(item)) {
    case 'CALENDAR':
      if (name !== 'GREGORIAN' && name !== 'JULIAN' && name !== 'MIXED') {
        throw badDefault(value, 'GREGORIAN, JULIAN or MIXED');
      }
      defaults.calendar = name;
      break;
    case 'SYSTEM': {
      const system = name === 'TT' ? 'TDT' : name;
      if (system !== 'UTC' && system !== 'TDB' && system !== 'TDT') {
        throw badDefault(value, 'UTC, TDB, TDT or TT');
      }
      Object.assign(defaults, { system, zone: 0, systemName: name, zoneName: '' });
      break;
    }
    case 'ZONE': {
      const zoneName = Object.hasOwn(US_ZONES, name) ? `UTC${US_ZONES[name]}` : name;
      const [, sign, hours, minutes = '0'] = /^UTC([+-])(\d+)(?::(\d+))?$/.exec(zoneName) ?? [];
      if (!(Number(hours) <= 12 && Number(minutes) < 60)) {
        throw badDefault(value, 'a U.S. zone such as PST, or UTC-12:59 to UTC+12:59');
      }
      const zone = (sign === '+' ? 1 : -1) * (60 * Number(hours) + Number(minutes));
      Object.assign(defaults, { system: 'UTC', zone, systemName: '', zoneName });
    }
  }
}

function checkedItem(item: string): 'CALENDAR' | 'SYSTEM' | 'ZONE' {
  const name = item.trim().toUpperCase();
  if (name === 'CALENDAR' || name === 'SYSTEM' || name === 'ZONE') return name;
  throw new SpiceError(
    'SPICE(BADTIMEITEM)',
    `the item is "${item}". Use CALENDAR, SYSTEM or ZONE.`,
  );
}

function badDefault(value: string, allowed: string): SpiceError {
  return new SpiceError('SPICE(BADDEFAULTVALUE)', `the value is "${value}". Use ${allowed}.`);
}

/** Makes two-digit years fall in the hundred years from `year`, at first 1969. SPICE: `tsetyr`. */
export function setCenturyStart(context: Context, year: number): void {
  if (year >= 1) timeDefaultsOf(context).centuryStart = Math.floor(year);
}

/**
 * Whether `parseUtc` and `parseFormalTime` refuse a field that is out of range, as in February 30,
 * which at first they carry over. SPICE: `tparch`.
 */
export function setStrictTimeParsing(context: Context, isStrict: boolean): void {
  timeDefaultsOf(context).isStrict = isStrict;
}
