import { SpiceError, type ShortMessage } from '../../errors/spice-error';

/** Whether `value` is a plain or typed array. */
export function isArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function describe(value: unknown): string {
  if (isArray(value)) {
    const odd = Array.isArray(value) ? value.findIndex((item) => typeof item !== 'number') : -1;
    const item = value[odd];
    const shown = isArray(item) ? `an array of ${item.length}` : describe(item);
    return `an array of ${value.length}${odd < 0 ? '' : ` that holds ${shown}`}`;
  }
  if (typeof value === 'string') return `the string '${value.slice(0, 40)}'`;
  return Object(value) === value ? `of type ${typeof value}` : String(value);
}

/** An argument of the wrong type or shape. Icy and Mice rename it to their own `BADARG`. */
export class ArgumentError extends SpiceError {
  constructor(name: string, expected: string, found: unknown, short?: ShortMessage) {
    super(
      short ?? ((found ?? null) === null ? 'SPICE(NULLPOINTER)' : 'SPICE(INVALIDARGUMENT)'),
      `${name} must be ${expected}, but it is ${describe(found)}.`,
    );
  }
}

/** The error for an argument that should be an array of `count` things. */
export function arrayError(
  name: string,
  count: number,
  things: string,
  found: unknown,
): ArgumentError {
  const short = isArray(found) && found.length < count ? 'SPICE(ARRAYTOOSMALL)' : undefined;
  return new ArgumentError(name, `an array of ${count} ${things}`, found, short);
}
