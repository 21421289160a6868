// Results in SPICE's own forms, from arguments in its own spelling.

import { SpiceError } from '../../errors/spice-error';
import type { Context } from '../../kernels/context';
import type { ReadonlyVector, Vector } from '../../math/types';
import type { RoundBody } from '../../observation/angles';
import { convertState, type CoordinateSystem } from '../../observation/coordinate-systems';
import { fieldOfView } from '../../observation/field-of-view';
import type { ShapedBody } from '../../observation/figure';
import { horizonState, type HorizonView } from '../../observation/horizon';
import { chooseKeyword } from '../../observation/names';
import { occultationAt } from '../../observation/occultation';
import { longitudeSense } from '../../observation/planetographic';
import { localSolarTime } from '../../observation/solar-time';
import { refusePlateModel, requireEllipsoidWord } from './methods';

const OCCULTATION_CODES = { partial: 1, annular: 2, full: 3 };
const LONGITUDE_KINDS = ['PLANETOCENTRIC', 'PLANETOGRAPHIC'];

export function shapedBody(body: string, shape: string, frame: string): ShapedBody {
  refusePlateModel(shape);
  return { body, shape: shape as 'point', frame };
}

/** Where SPICE reads the shape as a method, it has another name for a wrong one. */
export function occultingBody(body: string, shape: string, frame: string): ShapedBody {
  const shaped = shapedBody(body, shape, frame);
  chooseKeyword(shape, ['ELLIPSOID', 'POINT'], 'a shape', 'SPICE(BADMETHODSYNTAX)');
  return shaped;
}

export function roundBody(body: string, shape: string): RoundBody {
  return { body, shape: shape as 'point' };
}

/** Positive where the first body is in front. SPICE: `occult`. */
export function occultationCode(
  context: Context,
  first: ShapedBody,
  second: ShapedBody,
  correction: string,
  observer: string,
  et: number,
): number {
  const ofSecond = occultationAt(context, { front: first, back: second, correction, observer }, et);
  if (ofSecond) return OCCULTATION_CODES[ofSecond];
  const ofFirst = occultationAt(context, { front: second, back: first, correction, observer }, et);
  return ofFirst ? -OCCULTATION_CODES[ofFirst] : 0;
}

/** SPICE: `getfov`, `getfvn`. */
export function boundedFieldOfView(
  context: Context,
  instrument: string | number,
  room: number,
): { shape: string; frame: string; boresight: number[]; bounds: number[] } {
  const field = fieldOfView(context, instrument);
  if (field.bounds.length <= room) return { ...field, bounds: field.bounds.flat() };
  throw new SpiceError(
    'SPICE(BOUNDARYTOOBIG)',
    `the field of view has ${field.bounds.length} boundary vectors, but room is ${room}.`,
  );
}

/** SPICE: `et2lst`. */
export function sundialReading(
  context: Context,
  et: number,
  body: number,
  lon: number,
  type: string,
): { hr: number; mn: number; sc: number; time: string; ampm: string } {
  const kind = chooseKeyword(type, LONGITUDE_KINDS, 'a kind of longitude', 'SPICE(UNKNOWNSYSTEM)');
  const east = kind === 'PLANETOGRAPHIC' ? longitudeSense(context, body) * lon : lon;
  const seconds = Math.floor(localSolarTime(context, body, east, et));
  const [hr, mn, sc] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const reading = (hour: number): string =>
    [hour, mn, sc].map((part) => String(part).padStart(2, '0')).join(':');
  const ampm = `${reading(hr % 12 || 12)} ${hr < 12 ? 'A.M.' : 'P.M.'}`;
  return { hr, mn, sc, time: reading(hr), ampm };
}

/** SPICE: `azlcpo`. */
export function horizonByMethod(
  context: Context,
  method: string,
  view: HorizonView,
  et: number,
  out: Vector,
): number {
  requireEllipsoidWord(method, 'SPICE(INVALIDMETHOD)');
  return horizonState(context, view, et, out);
}

/** SPICE: `xfmsta`. */
export function convertStateByName(
  context: Context,
  state: ReadonlyVector,
  from: string,
  to: string,
  body: string,
  out: Vector,
): Vector {
  return convertState(context, state, from as CoordinateSystem, to as CoordinateSystem, body, out);
}
