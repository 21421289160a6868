import { JULIAN_DATE_J2000, SECONDS_PER_DAY } from '../math/constants';
import { dayNumber, HALF_DAY } from './days';
import { overflowProblem, rangeProblem } from './field-ranges';
import type { TimeParser } from './time-parser';

/**
 * Seconds past J2000 on a Gregorian calendar that has no leap seconds, or what is wrong with
 * `text`. Unless `isStrict`, fields that are out of range carry over.
 */
export function parseFormalSeconds(
  parser: TimeParser,
  text: string,
  centuryStart: number,
  isStrict: boolean,
): number | string {
  const unread = parser.parse(text, centuryStart);
  if (unread !== undefined) return unread;
  const { fields } = parser;
  if (fields.system || fields.zone !== undefined || fields.meridiem !== undefined) {
    return `"${text.trim()}" has a time system, a zone, A.M. or P.M., which only str2et reads.`;
  }
  const problem =
    overflowProblem(fields) ?? (isStrict ? rangeProblem(fields, 'GREGORIAN', 0) : undefined);
  if (problem !== undefined) return `In "${text.trim()}", ${problem}.`;
  if (fields.form === 'Julian date')
    return (fields.julianDate - JULIAN_DATE_J2000) * SECONDS_PER_DAY;
  const wholeDay = Math.floor(fields.day);
  const day = dayNumber('GREGORIAN', fields.year, fields.month, wholeDay);
  const dayStart = day * SECONDS_PER_DAY - HALF_DAY + (fields.day - wholeDay) * SECONDS_PER_DAY;
  return dayStart + fields.hour * 3600 + fields.minute * 60 + fields.second;
}
