import type { Calendar } from '../calendar/days';
import type { TimeSystem } from '../calendar/time-parser';
import { SpiceError } from '../errors/spice-error';

// prettier-ignore
export type NumberMarker =
  | 'YYYY' | 'YR' | 'MM' | 'DD' | 'DOY' | 'HR' | 'AP' | 'MN' | 'SC'
  | 'JULIAND' | 'SP1950' | 'SP2000';

/** A stretch of a picture: a number with its decimal places, a word such as `Mon`, or plain text. */
export type Piece =
  | { readonly kind: 'number'; readonly marker: NumberMarker; readonly places: number }
  | { readonly kind: 'word' | 'literal'; readonly text: string };

/** A picture of `formatTime`, taken apart. What is undefined follows the defaults. */
export interface Picture {
  readonly pieces: Piece[];
  calendar: Calendar | undefined;
  system: TimeSystem | undefined;
  /** Minutes east of Greenwich. */
  zone: number;
  rounds: boolean | undefined;
  hasEra: boolean;
}

export const MAX_PICTURE_LENGTH = 4096;

const NUMBER = /(YYYY|YR|MM|DD|DOY|HR|AP|MN|SC|JULIAND|SP1950|SP2000)(\.#+)?/y;
const WORD =
  /MONTH|[Mm]onth|MON|[Mm]on|WEEKDAY|[Ww]eekday|WKD|[Ww]kd|AMPM|ampm|ERA|era|\?ERA\?|\?era\?/y;
const SETTING = /::([GJM]CAL|RND|TRNC|TDB|TDT|TT|UTC[+-]?)/y;
const ZONE_HOURS = /0*(1[0-2]|\d)(?!\d)/y;
const ZONE_MINUTES = /:0*([1-5]?\d)(?!\d)/y;

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

export function compilePicture(source: string): Picture {
  const text = source.trim();
  if (text.length > MAX_PICTURE_LENGTH) {
    throw new SpiceError(
      'SPICE(INVALIDTIMEFORMAT)',
      `a picture is at most ${MAX_PICTURE_LENGTH} characters long.`,
    );
  }
  const picture: Picture = {
    pieces: [],
    calendar: undefined,
    system: undefined,
    zone: 0,
    rounds: undefined,
    hasEra: false,
  };
  for (let position = 0; position < text.length;) position = readPiece(picture, text, position);
  return picture;
}

/** Returns where the next piece starts. */
function readPiece(picture: Picture, text: string, position: number): number {
  const { pieces } = picture;
  const number = matchAt(NUMBER, text, position);
  if (number) {
    const places = number[2] ? number[2].length - 1 : 0;
    pieces.push({ kind: 'number', marker: number[1] as NumberMarker, places });
    return position + number[0].length;
  }
  const word = matchAt(WORD, text, position)?.[0];
  if (word) {
    pieces.push({ kind: 'word', text: word });
    picture.hasEra ||= /era/i.test(word);
    return position + word.length;
  }
  const setting = matchAt(SETTING, text, position);
  if (setting) return applySetting(picture, setting[1], text, position + setting[0].length);
  pieces.push({ kind: 'literal', text: text[position] });
  return position + 1;
}

/** Where settings conflict, the first wins. */
function applySetting(picture: Picture, name: string, text: string, end: number): number {
  if (name === 'GCAL') picture.calendar ??= 'GREGORIAN';
  else if (name === 'JCAL') picture.calendar ??= 'JULIAN';
  else if (name === 'MCAL') picture.calendar ??= 'MIXED';
  else if (name === 'RND' || name === 'TRNC') picture.rounds ??= name === 'RND';
  else if (name === 'TDB' || name === 'UTC') picture.system ??= name;
  else if (name === 'TDT' || name === 'TT') picture.system ??= 'TDT';
  else if (!picture.system) return readZone(picture, name === 'UTC+' ? 1 : -1, text, end);
  return end;
}

/** As in SPICE, digits that are out of range are left to be printed. */
function readZone(picture: Picture, sign: number, text: string, position: number): number {
  picture.system = 'UTC';
  const hours = matchAt(ZONE_HOURS, text, position);
  if (!hours) return position;
  const minutes = matchAt(ZONE_MINUTES, text, position + hours[0].length);
  picture.zone = sign * (60 * Number(hours[1]) + Number(minutes?.[1] ?? 0));
  return position + hours[0].length + (minutes?.[0].length ?? 0);
}
