import { SpiceError, type ShortMessage } from '../../errors/spice-error';
import { contextState, errorStatus, type Context } from '../../kernels/context';
import { scientificText } from '../../text/decimal-numbers';
import { mustReturn, signal } from '../signal';

const ERRDP_DIGITS = 14;

const EXPLANATIONS = new Map([
  ['SPICE(BADENDPOINTS)', 'An interval ends before it starts'],
  ['SPICE(BLANKFILENAME)', 'A file name is blank'],
  ['SPICE(CELLTOOSMALL)', 'A cell has no room for the result'],
  ['SPICE(FILEOPENFAILED)', 'A file could not be opened'],
  ['SPICE(FILEREADFAILED)', 'A file could not be read'],
  ['SPICE(FILEWRITEFAILED)', 'A file could not be written'],
  ['SPICE(INCOMPATIBLEUNITS)', 'The two units measure different things'],
  ['SPICE(INVALIDACTION)', 'The error action is not a known one'],
  ['SPICE(INVALIDARGUMENT)', 'An argument has the wrong type or value'],
  ['SPICE(INVALIDINDEX)', 'No element has that index'],
  ['SPICE(INVALIDLISTITEM)', 'A list holds an unknown word'],
  ['SPICE(INVALIDMSGTYPE)', 'The kind of message is not a known one'],
  ['SPICE(INVALIDOPERATION)', 'The operation is not a known one'],
  ['SPICE(INVALIDOPTION)', 'The option is not a known one'],
  ['SPICE(INVALIDTIMEFORMAT)', 'The time format is not a known one'],
  ['SPICE(INVALIDTIMESTRING)', 'A time string could not be read'],
  ['SPICE(KERNELVARNOTFOUND)', 'The kernel pool lacks a variable'],
  ['SPICE(NOINTERVAL)', 'A window has no interval of that index'],
  ['SPICE(NOSEGMENT)', 'No loaded segment applies'],
  ['SPICE(SETEXCESS)', 'A set has no room for the result'],
  ['SPICE(UNITSNOTREC)', 'A unit is not a known one'],
  ['SPICE(UNMATCHENDPTS)', 'A window has an odd number of endpoints'],
  ['SPICE(VALUEOUTOFRANGE)', 'A value is outside its range'],
  ['SPICE(WINDOWEXCESS)', 'A window has no room for the result'],
  ['SPICE(ZEROVECTOR)', 'A vector that needs a direction is zero'],
]);

interface LongMessage {
  text: string;
  /** The failure whose message `text` has taken over. */
  source?: SpiceError;
}

const storedMessage = contextState((): LongMessage => ({ text: '' }));

/** The message that a program is building, which each new failure replaces with its own. */
function longMessage(context: Context): LongMessage {
  const message = storedMessage(context);
  const { failure } = errorStatus(context);
  if (failure && failure !== message.source)
    Object.assign(message, { text: failure.long, source: failure });
  return message;
}

/** In RETURN mode the first failure's message stays until `reset`. */
function isEditable(context: Context): boolean {
  return !mustReturn() && errorStatus(context).action !== 'IGNORE';
}

/** SPICE: `setmsg`. */
export function setLongMessage(context: Context, text: string): void {
  if (isEditable(context)) longMessage(context).text = text.trimEnd();
}

/** Puts `text` in place of the first `marker` in the long message. SPICE: `errch`, `errint`. */
export function fillMessageMarker(context: Context, marker: string, text: string): void {
  if (!isEditable(context) || marker.trim() === '') return;
  const message = longMessage(context);
  message.text = message.text.replace(marker.trim(), () => text.trim() || ' ');
}

/** SPICE: `errdp`. */
export function fillMessageNumber(context: Context, marker: string, value: number): void {
  fillMessageMarker(context, marker, scientificText(value, ERRDP_DIGITS));
}

/** Signals a program's own failure, with the long message that it has built. SPICE: `sigerr`. */
export function signalOwnError(context: Context, short: string): void {
  const error = new SpiceError(short.trimEnd() as ShortMessage, longMessage(context).text);
  error.routine = errorStatus(context).trace.at(-1) ?? 'sigerr';
  signal(error, '');
}

/** SPICE: `getmsg`. */
export function errorMessage(context: Context, option: string): string {
  const short = errorStatus(context).failure?.short ?? '';
  switch (option.trim().toUpperCase()) {
    case 'SHORT':
      return short;
    case 'LONG':
      return longMessage(context).text;
    case 'EXPLAIN':
      return EXPLANATIONS.get(short) ?? '';
    default:
      throw new SpiceError(
        'SPICE(INVALIDMSGTYPE)',
        `option must be SHORT, LONG or EXPLAIN, not '${option}'.`,
      );
  }
}

/** SPICE: `failed`. */
export function hasFailed(context: Context): boolean {
  return errorStatus(context).failure !== undefined;
}

/** SPICE: `reset`. */
export function resetErrorStatus(context: Context): void {
  errorStatus(context).failure = undefined;
  storedMessage(context).text = '';
}
