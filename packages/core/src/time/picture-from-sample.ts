import { MONTH_NAMES, WEEKDAY_NAMES } from '../calendar/days';
import { DEFAULT_CENTURY_START, type TimeParser } from '../calendar/time-parser';
import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { timeParserOf } from './time-defaults';

const NUMBER_MARKERS: Readonly<Record<string, string>> = {
  Y: 'YYYY',
  m: 'MM',
  D: 'DD',
  y: 'DOY',
  H: 'HR',
  M: 'MN',
  S: 'SC',
  J: 'JULIAND',
};

/** The picture with which `formatTime` writes times the way `sample` is written. SPICE: `tpictr`. */
export function pictureFromSample(context: Context, sample: string): string {
  const parser = timeParserOf(context);
  const problem = parser.parse(sample, DEFAULT_CENTURY_START);
  // A sample need not be a whole date, so long as each of its parts is clear.
  if (problem !== undefined && parser.roles === '')
    throw new SpiceError('SPICE(UNPARSEDTIME)', problem);
  const { text, roles, scanner } = parser;
  let picture = '';
  for (let i = 0; i < roles.length; i++) {
    picture += text.slice(i === 0 ? 0 : scanner.ends[i - 1], scanner.starts[i]);
    picture += markerFor(parser, i);
  }
  return [picture.trimEnd(), ...settingsFor(parser)].join(' ');
}

function tokenText({ text, scanner }: TimeParser, index: number): string {
  return text.slice(scanner.starts[index], scanner.ends[index]);
}

function markerFor(parser: TimeParser, index: number): string {
  const { roles, scanner, fields } = parser;
  const [kind, role, token] = [scanner.shape[index], roles[index], tokenText(parser, index)];
  const isLowerCase = token[0] !== token[0].toUpperCase();
  if (kind === 'm') return nameMarker(token, MONTH_NAMES, 'MONTH', 'MON');
  if (kind === 'w') return nameMarker(token, WEEKDAY_NAMES, 'WEEKDAY', 'WKD');
  if (kind === 'e') return isLowerCase ? 'era' : 'ERA';
  if (kind === 'N') return isLowerCase ? 'ampm' : 'AMPM';
  if (role === '_' || (kind === 'z' && role === ' ')) return '';
  if (!'Yin'.includes(kind)) return token;
  const decimals = kind === 'n' ? '.' + '#'.repeat(token.length - token.indexOf('.') - 1) : '';
  if (role === 'Y' && roles[index - 1] === 'Q') return 'YR';
  return (role === 'H' && fields.meridiem !== undefined ? 'AP' : NUMBER_MARKERS[role]) + decimals;
}

function nameMarker(token: string, names: string[], full: string, abbreviated: string): string {
  const [word] = token.split('.');
  const period = token.slice(word.length);
  const marker = names.includes(word.toUpperCase()) ? full : abbreviated;
  if (word[0] !== word[0].toUpperCase()) return marker.toLowerCase() + period;
  if (word === word.toUpperCase()) return marker + period;
  return marker[0] + marker.slice(1).toLowerCase() + period;
}

function settingsFor(parser: TimeParser): string[] {
  const { shape } = parser.scanner;
  const { form, system, zone } = parser.fields;
  const settings: string[] = [];
  const decimal = shape.indexOf('n');
  if (decimal >= 0 && (form === 'Julian date' || !tokenText(parser, decimal).endsWith('.'))) {
    settings.push('::RND');
  }
  if (zone !== undefined) settings.push(zoneSetting(tokenText(parser, shape.indexOf('Z')), zone));
  if (system) settings.push(`::${system}`);
  return settings;
}

function zoneSetting(token: string, zone: number): string {
  if (/^UTC[+-]\d\d?(:|$)/i.test(token) || Number.isNaN(zone)) return `::${token.toUpperCase()}`;
  const minutes = Math.abs(zone) % 60;
  const hours = (Math.abs(zone) - minutes) / 60;
  return `::UTC${zone < 0 ? '-' : '+'}${hours}${minutes === 0 ? '' : `:${minutes}`}`;
}
