// Limbs and terminators, as SPICE's parallel arrays.

import { requireBodyCode } from '../../bodies/body-names';
import { parseCorrection } from '../../ephemeris/correction';
import { SpiceError } from '../../errors/spice-error';
import type { Context } from '../../kernels/context';
import { TWO_PI } from '../../math/constants';
import type { Vector } from '../../math/types';
import { combineVectors, completeBasis, negateVector } from '../../math/vectors';
import { MAX_CUTS, type Cuts } from '../../observation/cuts';
import { limbPoints } from '../../observation/limb';
import { chooseKeyword, requireCenteredFrame } from '../../observation/names';
import { sceneOf, type SurfacePoint, type SurfaceView } from '../../observation/scene';
import { Lighting, SHADOWS, terminatorPoints } from '../../observation/terminator';
import { badMethod, parseMethod } from './methods';

export interface Outline {
  /** How many points each cut has. */
  readonly counts: number[];
  readonly points: number[];
  readonly epochs: number[];
  readonly fromObserver: number[];
}

function outlineOf(found: readonly SurfacePoint[]): Outline {
  return {
    counts: found.map(() => 1),
    points: found.flatMap(({ point }) => [...point]),
    epochs: found.map(({ epoch }) => epoch),
    fromObserver: found.flatMap(({ fromObserver }) => [...fromObserver]),
  };
}

function checkRoom({ count }: Cuts, room: number): void {
  if (room < 1) throw new SpiceError('SPICE(INVALIDSIZE)', `maxn is ${room}; it must be positive.`);
  if (count <= room) return;
  throw new SpiceError('SPICE(INVALIDCOUNT)', `${count} cuts need more room than maxn, ${room}.`);
}

function isOnOutline(locus: string, outline: string): boolean {
  return chooseKeyword(locus, ['CENTER', outline], 'a locus', 'SPICE(INVALIDLOCUS)') === outline;
}

/** SPICE: `limbpt`. */
export function limbByMethod(
  context: Context,
  method: string,
  view: SurfaceView,
  et: number,
  locus: string,
  cuts: Cuts,
  room: number,
): Outline {
  const example = 'TANGENT/ELLIPSOID';
  const { curve, kind, shadow } = parseMethod(context, method, example);
  if (!curve) throw badMethod(method, example, 'SPICE(INVALIDLIMBTYPE)');
  if (kind ?? shadow) throw badMethod(method, example, 'SPICE(INVALIDMETHOD)');
  checkRoom(cuts, room);
  const correctsEachPoint = isOnOutline(locus, 'ELLIPSOID LIMB');
  if (correctsEachPoint && curve === 'GUIDED') {
    throw badMethod(method, example, 'SPICE(BADLIMBLOCUSMIX)');
  }
  return outlineOf(limbPoints(context, view, et, { ...cuts, correctsEachPoint }));
}

/** SPICE: `termpt`. */
export function terminatorByMethod(
  context: Context,
  method: string,
  source: string,
  view: SurfaceView,
  et: number,
  locus: string,
  cuts: Cuts,
  room: number,
): Outline {
  const example = 'UMBRAL/TANGENT/ELLIPSOID';
  const { curve, kind, shadow } = parseMethod(context, method, example);
  if (!shadow) throw badMethod(method, example, 'SPICE(INVALIDSHADOW)');
  if (!curve) throw badMethod(method, example, 'SPICE(INVALIDTERMTYPE)');
  if (kind) throw badMethod(method, example, 'SPICE(INVALIDMETHOD)');
  checkRoom(cuts, room);
  const correctsEachPoint = isOnOutline(locus, 'ELLIPSOID TERMINATOR');
  if (correctsEachPoint && curve === 'GUIDED') {
    throw badMethod(method, example, 'SPICE(BADTERMLOCUSMIX)');
  }
  const chosen = { ...cuts, correctsEachPoint, shadow, source };
  return outlineOf(terminatorPoints(context, view, et, chosen));
}

/** Points whose planes touch the source at even steps. SPICE: `edterm`. */
export function evenTerminator(
  context: Context,
  type: string,
  source: string,
  view: Readonly<Record<keyof SurfaceView, string>>,
  et: number,
  count: number,
): { epoch: number; viewpoint: Vector; points: number[] } {
  const target = requireBodyCode(context, view.target, 'target', 'SPICE(NOTRANSLATION)');
  requireCenteredFrame(context, view.frame, target, 'SPICE(NOTRANSLATION)', 'SPICE(INVALIDFIXREF)');
  for (const name of [source, view.observer])
    requireBodyCode(context, name, 'body', 'SPICE(NOTRANSLATION)');
  parseCorrection(view.correction, 'SPICE(SPKINVALIDOPTION)');
  const shadow = chooseKeyword(type, SHADOWS, 'a shadow', 'SPICE(NOTSUPPORTED)');
  if (count < 1 || count > MAX_CUTS) {
    throw new SpiceError(
      'SPICE(INVALIDSIZE)',
      `npts is ${count}; it must be from 1 to ${MAX_CUTS}.`,
    );
  }
  const scene = sceneOf(context, view);
  const lighting = new Lighting(scene, source, shadow);
  scene.begin(et, true);
  lighting.update();
  const [x, y, z, across, point] = Array.from({ length: 5 }, () => new Float64Array(3));
  completeBasis(negateVector(lighting.axis, z), x, y);
  // A penumbral plane touches the source and the target on opposite sides.
  const side = shadow === 'umbral' ? 1 : -1;
  const points = Array.from({ length: count }, (_, i) => {
    const angle = (i * TWO_PI) / count;
    combineVectors(side * Math.cos(angle), x, side * Math.sin(angle), y, across);
    return [...lighting.pointFacing(across, point)];
  });
  return { epoch: scene.line.epoch, viewpoint: scene.viewpoint, points: points.flat() };
}
