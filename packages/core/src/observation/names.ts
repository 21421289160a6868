import { describeBody } from '../bodies/body-names';
import type { NameOrCode } from '../ephemeris/state-query';
import { SpiceError, type ShortMessage } from '../errors/spice-error';
import { requireFrame } from '../frames/find-frame';
import type { Frame } from '../frames/frame';
import { bodyFrame } from '../frames/frame-lists';
import type { Context } from '../kernels/context';

export const SUN = 10;

/** A keyword without regard to case and blanks. */
export function keywordOf(text: string): string {
  return String(text).replace(/\s/g, '').toUpperCase();
}

/** The one of `choices` that `text` spells, whatever its case and blanks. */
export function chooseKeyword<T extends string>(
  text: string,
  choices: readonly T[],
  role: string,
  short: ShortMessage,
): T {
  const exact = choices.indexOf(text as T);
  if (exact >= 0) return choices[exact];
  const keyword = keywordOf(text);
  for (const choice of choices) if (keywordOf(choice) === keyword) return choice;
  throw new SpiceError(short, `"${text}" is not ${role}. Use one of ${choices.join(', ')}.`);
}

export function requireDistinct(context: Context, first: number, second: number): void {
  if (first !== second) return;
  throw new SpiceError(
    'SPICE(BODIESNOTDISTINCT)',
    `${describeBody(context, first)} is named for two roles, which need different bodies.`,
  );
}

/** The frame that turns with `body`, unless a kernel names another. */
export function ownFrame(
  context: Context,
  body: number,
  short: ShortMessage = 'SPICE(NOFRAME)',
): number {
  const frame = bodyFrame(context, body);
  if (frame) return frame.id;
  throw new SpiceError(
    short,
    `${describeBody(context, body)} has no body-fixed frame. Load a frame kernel that gives it one.`,
  );
}

export function requireCenteredFrame(
  context: Context,
  name: NameOrCode,
  body: number,
  unknown: ShortMessage = 'SPICE(NOFRAME)',
  offCenter: ShortMessage = 'SPICE(INVALIDFRAME)',
): Frame {
  const frame = requireFrame(context, name, unknown);
  if (frame.center === body) return frame;
  throw new SpiceError(
    offCenter,
    `the frame ${frame.name} is centred on ${describeBody(context, frame.center)}. ` +
      `Name one that is fixed to ${describeBody(context, body)}.`,
  );
}
