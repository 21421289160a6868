// Time strings and pictures within what NAIF documents, so that CSPICE is the reference for all.

import type { Random } from '../random';

const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const LABELS = ['UTC', 'TDB', 'TDT', '(TDB)', 'PST', 'edt', 'UTC+5:30', 'UTC-3', '(UTC-9:45)'];

/** 2016-12-31T23:59:60 UTC. */
const LEAP_SECOND = 536_500_868.184;
const GREGORIAN_REFORM = -13_166_020_800;

function padded(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}

function inAnyCase(random: Random, text: string): string {
  return random.pick([text, text.toUpperCase(), text.toLowerCase()]);
}

function randomClock(random: Random, hour: number): string {
  const [minute, second] = [padded(random.int(0, 60)), padded(random.int(0, 60))];
  const fraction = `.${random.list(random.int(1, 9), () => random.int(0, 9)).join('')}`;
  const rest = [`:${second}`, `:${second}${fraction}`, `:${second}${fraction}`, '', fraction];
  return `${padded(hour)}:${minute}${random.pick(rest)}`;
}

/** A few have a field that is just out of range. */
export function randomTimeString(random: Random, isLabelled = true): string {
  const year = random.pick([
    random.int(1950, 2050),
    random.int(1950, 2050),
    random.int(1000, 9999),
  ]);
  const [month, day, dayOfYear] = [random.int(1, 12), random.int(1, 31), random.int(1, 366)];
  const name = inAnyCase(random, MONTHS[month - 1].slice(0, random.pick([3, 3, 4, 9])));
  const [shortYear, ordinal] = [padded(year % 100), padded(dayOfYear, 3)];
  const iso = `${year}-${padded(month)}-${padded(day)}`;
  const clock = randomClock(random, random.int(0, 23));
  const halfDay = `${randomClock(random, random.int(1, 12))} ${random.pick(['AM', 'p.m.', 'PM'])}`;
  const time = isLabelled && random.chance(0.2) ? halfDay : clock;
  // With a zone, CSPICE drops the fraction of a minute.
  const mayHaveLabel = isLabelled && !/^\d+:\d+\./.test(time);
  const label = mayHaveLabel && random.chance(0.4) ? ` ${random.pick(LABELS)}` : '';
  const julianDate = random.uniform(2_430_000, 2_470_000).toFixed(random.int(0, 2));
  return random.pick([
    `${iso}T${clock}${random.pick(['', 'Z'])}`,
    `${year}-${ordinal}T${clock}`,
    `${iso} ${time}${label}`,
    `${iso}${label}`,
    `${year} ${name} ${day} ${time}${label}`,
    `${name} ${day}, ${year}, ${time}${label}`,
    `${day}-${name}-${year}/${time}${label}`,
    `${day} ${name} '${shortYear} ${time}${label}`,
    `${shortYear} ${name} ${day} ${time}${label}`,
    `${month}/${day}/${random.pick([year, shortYear])} ${time}${label}`,
    `${time} ${name} ${day} ${year}${label}`,
    `Tue ${name} ${day} ${time}${label} ${year}`,
    `${year}-${ordinal} ${random.pick(['//', '::'])} ${time}${label}`,
    `${random.int(1, 3000)} ${random.pick(['B.C.', 'BC', 'A.D.', 'ad'])} ${name} ${day} ${time}`,
    `JD ${julianDate}`,
    `${julianDate} JD${isLabelled ? random.pick(['TDB', 'TDT', 'UTC']) : ''}`,
  ]);
}

export function randomEpoch(random: Random): number {
  return random.pick([
    random.uniform(-1.5e9, 1.5e9) + random.uniform(0, 10),
    random.uniform(-1.5e9, 1.5e9) + random.uniform(0, 10),
    random.uniform(-1e11, 1e11) + random.uniform(0, 1000),
    LEAP_SECOND + random.uniform(-2, 2),
    GREGORIAN_REFORM + random.uniform(-3e7, 3e7),
  ]);
}

/** Numbers keep to 11 significant digits, short of those where CSPICE's own rounding shows. */
export function randomPicture(random: Random): string {
  const decimals = (most: number): string => '.'.padEnd(random.int(2, most + 1), '#');
  const date = random.pick([
    'YYYY-MM-DD',
    'YYYY-DOY',
    'Wkd Mon DD, YYYY ERA',
    'weekday DD MONTH YR',
    'YYYY era mon DD',
    `YYYY${decimals(5)}`,
    `Month DD${decimals(6)} era`,
    `MM${decimals(4)}/YR`,
    `DOY${decimals(5)}`,
    `JD JULIAND${decimals(4)}`,
    'SP2000',
    'SP1950',
  ]);
  const time = random.pick([
    '',
    'THR:MN:SC',
    ` HR:MN:SC${decimals(6)}`,
    ` HR:MN:SC${decimals(6)}`,
    ` AP:MN${decimals(3)} AMPM`,
    ` HR${decimals(4)} (ampm)`,
  ]);
  const settings = [
    random.pick(['', '', ' ::TDB', ' ::TDT', '::TT', ' ::UTC', ' ::UTC+5:30', ' ::UTC-8']),
    random.pick(['', ' ::RND', ' ::TRNC']),
    random.pick(['', '', ' ::JCAL', ' ::MCAL', ' ::GCAL']),
  ];
  return date + time + settings.join('');
}
