// A terminator point is where the target touches a plane that also touches the source, a sphere.

import { resolveBody, stateQuery, type NameOrCode } from '../ephemeris/state-query';
import { SpiceError } from '../errors/spice-error';
import { ellipsoidPointWithNormal } from '../geometry/ellipsoid';
import type { Context } from '../kernels/context';
import { HALF_PI } from '../math/constants';
import { magnitude } from '../math/magnitude';
import { refineRoot } from '../math/roots';
import type { ReadonlyVector, Vector } from '../math/types';
import { combineVectors, dot, unitAndNorm } from '../math/vectors';
import { checkCuts, orientCut, type Cuts } from './cuts';
import { chooseKeyword, SUN } from './names';
import { createSurfacePoint, requireReception, sceneOf } from './scene';
import type { Scene, SurfacePoint, SurfaceView } from './scene';
import { ellipsoidOf, type Surface } from './surface';

/** The edge of the part that gets no light, or of the part that gets all of it. */
export type Shadow = 'umbral' | 'penumbral';

/** Which terminator to find, and where on it. */
export interface TerminatorCuts extends Cuts {
  /** `umbral` by default. */
  readonly shadow?: Shadow;
  /** The Sun by default. */
  readonly source?: NameOrCode;
}

export const SHADOWS: readonly Shadow[] = ['umbral', 'penumbral'];

const ANGLE_TOLERANCE = 1e-15;

function angleOfRoot(f: (angle: number) => number): number {
  return refineRoot(f, -HALF_PI, f(-HALF_PI), HALF_PI, f(HALF_PI), ANGLE_TOLERANCE);
}

/** A source of light as a scene's target sees it. */
export class Lighting {
  /** The unit vector to the source, in the body-fixed frame. */
  readonly axis = new Float64Array(3);
  private range = NaN;
  /** How far the plane is from the source's centre, outwards. */
  private readonly clearance: number;
  private readonly source: number;
  private readonly normal = new Float64Array(3);

  constructor(
    private readonly scene: Scene,
    source: NameOrCode,
    shadow: Shadow,
  ) {
    this.source = resolveBody(scene.context, source, 'source of light');
    const radius = ellipsoidOf(scene.context, this.source).boundingRadius;
    this.clearance = shadow === 'umbral' ? radius : -radius;
  }

  /** Finds the source at the scene's epoch. */
  update(): void {
    const { context, line, frame, surface } = this.scene;
    const query = stateQuery(context, this.source, frame.id, line.correction.name, line.target);
    query.position(line.epoch, this.axis);
    this.range = unitAndNorm(this.axis, this.axis);
    if (this.range > Math.abs(this.clearance) + surface.boundingRadius) return;
    throw new SpiceError('SPICE(OBJECTSTOOCLOSE)', 'the source of light and the target touch.');
  }

  /** The point whose normal leans from the unit vector `across` only along the axis. */
  pointFacing(across: ReadonlyVector, out: Vector): Vector {
    const { surface } = this.scene;
    const normalAt = (lean: number): Vector =>
      combineVectors(Math.cos(lean), across, Math.sin(lean), this.axis, this.normal);
    const lean = angleOfRoot(
      (angle) => this.range * Math.sin(angle) + this.clearance - reach(surface, normalAt(angle)),
    );
    return ellipsoidPointWithNormal(surface.a, surface.b, surface.c, normalAt(lean), out);
  }

  pointInCut(cuts: Cuts, index: number, out: Vector): Vector {
    const [outward, sideways, across] = [0, 1, 2].map(() => new Float64Array(3));
    orientCut(cuts, index, this.axis, outward, sideways);
    const pointAt = (turn: number): Vector =>
      this.pointFacing(
        combineVectors(Math.cos(turn), outward, Math.sin(turn), sideways, across),
        out,
      );
    return pointAt(angleOfRoot((turn) => dot(pointAt(turn), sideways)));
  }
}

/** How far from the centre the tangent plane with a given unit normal is. */
function reach({ a, b, c }: Surface, normal: ReadonlyVector): number {
  return magnitude(a * normal[0], b * normal[1], c * normal[2]);
}

/**
 * Points of the target's terminator, in half-planes that turn counterclockwise about the line from
 * the target to the source. SPICE: `termpt`.
 */
export function terminatorPoints(
  context: Context,
  view: SurfaceView,
  et: number,
  cuts: TerminatorCuts,
): SurfacePoint[] {
  checkCuts(cuts);
  const scene = sceneOf(context, view);
  requireReception(scene.line.correction, 'SPICE(INVALIDOPTION)');
  const shadow = chooseKeyword(cuts.shadow ?? 'umbral', SHADOWS, 'a shadow', 'SPICE(NOTSUPPORTED)');
  const lighting = new Lighting(scene, cuts.source ?? SUN, shadow);
  const rounds = cuts.correctsEachPoint ? scene.rounds : 0;
  const point = new Float64Array(3);
  scene.begin(et, rounds === 0);
  return Array.from({ length: cuts.count }, (_, index) => {
    // Each cut starts from the epoch of the one before.
    if (index === 0 || rounds > 0) lighting.update();
    lighting.pointInCut(cuts, index, point);
    for (let round = 1; round <= rounds; round++) {
      const isSettled = !scene.retime(point);
      scene.move();

      if (isSettled || round === rounds) break;
      lighting.update();
      lighting.pointInCut(cuts, index, point);
    }
    const found = scene.report(point, createSurfacePoint());
    if (rounds > 0 && scene.line.correction.stellar) scene.aberrateView(found.fromObserver);
    return found;
  });
}
