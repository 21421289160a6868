// Results that SPICE refuses to cut down to the caller's buffer.

import { bodyConstant } from '../../bodies/body-constants';
import { SpiceError } from '../../errors/spice-error';
import type { Context } from '../../kernels/context';

export function boundedBodyConstant(
  context: Context,
  body: string | number,
  item: string,
  room: number,
): number[] {
  const values = bodyConstant(context, body, item);
  if (values.length <= room) return values;
  throw new SpiceError(
    'SPICE(ARRAYTOOSMALL)',
    `${item.trim()} has ${values.length} values for body ${body}, but maxn is ${room}.`,
  );
}

/** `bufferLength` counts C's final null. */
export function boundedClockString(text: string, bufferLength: number): string {
  if (text.length < bufferLength) return text;
  throw new SpiceError(
    'SPICE(SCLKTRUNCATED)',
    `the reading ${text} needs a buffer of ${text.length + 1} characters, not ${bufferLength}.`,
  );
}
