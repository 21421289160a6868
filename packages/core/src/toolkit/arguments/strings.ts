import { SpiceError } from '../../errors/spice-error';
import { readInt, readText } from './scalars';

export { withoutPadding } from '../../text/blanks';

/** A string that CSPICE refuses where it is empty, as it does most. */
export function readString(value: unknown, name: string): string {
  if (typeof value === 'string' && value !== '') return value;
  readText(value, name);
  throw new SpiceError('SPICE(EMPTYSTRING)', `${name} is an empty string.`);
}

/** The size of a C string buffer, which must hold a character and the terminating null. */
export function readBufferLength(value: unknown, name: string): number {
  const length = readInt(value, name);
  if (length < 2) {
    throw new SpiceError('SPICE(STRINGTOOSHORT)', `${name} must be 2 or more, not ${length}.`);
  }
  return length;
}
