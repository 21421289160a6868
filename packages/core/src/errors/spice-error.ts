/** NAIF's name for a kind of failure, such as `SPICE(NOTASET)`, `ICY(BADARG)` or `MICE(BADARG)`. */
export type ShortMessage = `${'SPICE' | 'ICY' | 'MICE'}(${string})`;

/** Every failure that Fourspice reports. */
export class SpiceError extends Error {
  override name = 'SpiceError';

  /** The kind of failure, as NAIF names it: `SPICE(NOTASET)`. */
  declare short: string;

  /** What was found and what to do about it. */
  declare long: string;

  /** The routine that was called, as its flavour spells it; `core` where core was called itself. */
  routine = 'core';

  /** In a vectorized call, the element that failed, counted from the flavour's base. */
  declare index?: number;

  constructor(short: ShortMessage, long: string, options?: ErrorOptions) {
    super(`${short}: ${long}`, options);
    this.short = short;
    this.long = long;
  }
}
