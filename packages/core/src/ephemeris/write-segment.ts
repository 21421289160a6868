import { SpiceError } from '../errors/spice-error';
import { openDraft, type KernelDraft } from '../files/daf/draft';
import {
  addSegment,
  CHEBYSHEV_NAME_TOO_LONG,
  checkSpan,
  frameIdOf,
} from '../frames/writers/segment-checks';
import type { Context } from '../kernels/context';
import { encodeSpkData } from './encode-segment';
import type { SpkData } from './spk-data';
import { resolveBody, type NameOrCode } from './state-query';

/** What a new segment of an SPK is about. */
export interface SpkHeader {
  readonly body: NameOrCode;
  readonly center: NameOrCode;
  readonly frame: NameOrCode;
  /** The first epoch that it is to cover, in TDB seconds past J2000. */
  readonly start: number;
  /** The last epoch that it is to cover. */
  readonly end: number;
  /** Up to 40 printable ASCII characters. */
  readonly name: string;
}

/** The types whose writers in SPICE check their bodies, as `spkpds` does. */
const TYPES_WITH_CHECKED_BODIES = [10, 12, 13, 14, 15, 17];

/** The types whose writers in SPICE take a segment that covers one instant. */
const TYPES_THAT_MAY_BE_INSTANT = [2, 3, 5, 18, 20];

/**
 * Adds a segment to the draft of an SPK. The data are copied, and a failure changes nothing.
 * SPICE: `spkw02` to `spkw20`, `spk14a`.
 */
export function addSpkSegment(
  context: Context,
  draft: KernelDraft,
  header: SpkHeader,
  data: SpkData,
): void {
  const daf = openDraft(draft, 'SPK');
  const integers = checkedIntegers(context, header, data.type);
  const tooLong = [2, 3, 20].includes(data.type) ? CHEBYSHEV_NAME_TOO_LONG : undefined;
  addSegment(daf, header, integers, encodeSpkData(header, data), tooLong);
}

/** The integers of a summary, but for its addresses. */
export function checkedIntegers(
  context: Context,
  header: Omit<SpkHeader, 'name'>,
  type: number,
  isStrict = TYPES_WITH_CHECKED_BODIES.includes(type),
): number[] {
  const body = resolveBody(context, header.body, 'body');
  const center = resolveBody(context, header.center, 'centre');
  if (isStrict && body === 0) {
    throw new SpiceError(
      'SPICE(BARYCENTEREPHEM)',
      "the solar system's barycentre is the origin of every chain, and can have no segment.",
    );
  }
  if (isStrict && body === center) {
    throw new SpiceError('SPICE(BODYANDCENTERSAME)', `body ${body} is given as its own centre.`);
  }
  const frame = frameIdOf(context, header.frame);
  checkSpan(header, !isStrict && TYPES_THAT_MAY_BE_INSTANT.includes(type));
  return [body, center, frame, type];
}
