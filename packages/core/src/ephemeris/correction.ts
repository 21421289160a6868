import { SpiceError, type ShortMessage } from '../errors/spice-error';

/** One of SPICE's nine aberration corrections. */
export interface Correction {
  /** As SPICE spells it: `NONE`, `LT`, `LT+S`, `CN`, `CN+S`, or one of the last four after `X`. */
  readonly name: string;
  /** The target's epoch is `et + sign * lightTime`: -1 to receive, 1 to transmit, 0 for `NONE`. */
  readonly sign: number;
  /** Whether the light time is iterated until it settles, rather than once. */
  readonly converged: boolean;
  /** Whether stellar aberration is included. */
  readonly stellar: boolean;
}

const NAMES = ['NONE', 'LT', 'LT+S', 'CN', 'CN+S', 'XLT', 'XLT+S', 'XCN', 'XCN+S'];

const CORRECTIONS = new Map(
  NAMES.map((name): [string, Correction] => [
    name,
    {
      name,
      sign: name === 'NONE' ? 0 : name.startsWith('X') ? 1 : -1,
      converged: name.includes('CN'),
      stellar: name.endsWith('+S'),
    },
  ]),
);

/** Reads a correction, whatever its case and blanks. SPICE's routines differ in `short`. */
export function parseCorrection(
  text: string,
  short: ShortMessage = 'SPICE(INVALIDOPTION)',
): Correction {
  const correction =
    CORRECTIONS.get(text) ?? CORRECTIONS.get(String(text).replace(/\s/g, '').toUpperCase());
  if (correction) return correction;
  throw new SpiceError(
    short,
    `"${String(text)}" is not an aberration correction. Use one of ${NAMES.join(', ')}.`,
  );
}
