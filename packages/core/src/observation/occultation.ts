import { parseCorrection } from '../ephemeris/correction';
import type { NameOrCode } from '../ephemeris/state-query';
import { SpiceError } from '../errors/spice-error';
import { ellipsoidLimb } from '../geometry/ellipses';
import type { Context } from '../kernels/context';
import { multiplyMatrixVector } from '../math/matrix-vector';
import { distance, dot, norm, subtractVectors } from '../math/vectors';
import { figureOf, type Figure, type ShapedBody, type Solid } from './figure';
import { NEAR_MISS, traceRay } from './intercept';
import { requireDistinct } from './names';
import { recentlyResolved } from './recent';
import { createSurfacePoint } from './scene';
import { notDisjoint } from './silhouette';

/** Two bodies, one of which may hide the other from an observer. */
export interface OccultationView {
  readonly front: ShapedBody;
  readonly back: ShapedBody;
  readonly observer: NameOrCode;
  /** `NONE` by default. Stellar aberration moves both bodies alike, and is left out. */
  readonly correction?: string;
}

/** The back body is all hidden, has the whole front one inside its outline, or neither. */
export type OccultationKind = 'full' | 'annular' | 'partial';

/** Two figures, and how near they are to each kind of occultation. */
export class Occulter {
  // Each is an angle that is negative while its condition holds, and smooth where that changes.
  overlap = NaN;
  full = NaN;
  annular = NaN;
  readonly hasPoint: boolean;
  private readonly hit = createSurfacePoint();
  private readonly scratch = new Float64Array(3);

  constructor(
    context: Context,
    private readonly front: Figure,
    private readonly back: Figure,
  ) {
    requireDistinct(context, front.line.target, back.line.target);
    if (!front.solid && !back.solid) {
      throw new SpiceError('SPICE(INVALIDSHAPECOMBO)', 'both bodies are points; one must not be.');
    }
    this.hasPoint = !front.solid || !back.solid;
  }

  measure(et: number): void {
    const { front, back } = this;
    front.line.look(et);
    back.line.lookWith(front.line);
    this.overlap = this.full = this.annular = 1;
    if (this.areFarApart()) return;
    if (front.solid && back.solid) this.measureSolids(front.solid, back.solid);
    else if (front.solid && this.depthBehind(front.solid, back) > 0) this.overlap = this.full = -1;
    else if (back.solid && this.depthBehind(back.solid, front) < 0)
      this.overlap = this.annular = -1;
  }

  /** Whether even their bounding spheres are clear of each other, which needs no orientation. */
  private areFarApart(): boolean {
    const first = this.front.line.position;
    const second = this.back.line.position;
    const firstRange = norm(first);
    const secondRange = norm(second);
    const firstSine = (NEAR_MISS * this.front.radius) / firstRange;
    const secondSine = (NEAR_MISS * this.back.radius) / secondRange;
    if (!(firstSine < 1 && secondSine < 1)) return false;
    const cosines = Math.sqrt((1 - firstSine * firstSine) * (1 - secondSine * secondSine));
    // The allowance covers the rounding of cosines near 1.
    const touching = cosines - firstSine * secondSine - 1e-14;
    return dot(first, second) < touching * firstRange * secondRange;
  }

  /** How far a point is past where the line to it meets a solid; NaN where it doesn't. */
  private depthBehind({ scene, silhouette }: Solid, { line }: Figure): number {
    scene.orient(false);
    if (!silhouette.update()) throw notDisjoint('the observer is inside one of the bodies');
    if (!traceRay(scene, line.position, this.hit)) return NaN;
    return norm(line.position) - norm(this.hit.fromObserver);
  }

  private measureSolids(front: Solid, back: Solid): void {
    const { scene } = front;
    const { silhouette } = back;
    const { center, semiMajor, semiMinor } = silhouette.ellipse;
    scene.orient(false);
    back.scene.orient(false);
    if (!front.silhouette.update() || !silhouette.update()) {
      throw notDisjoint('the observer is inside one of the bodies');
    }
    const { a, b, c } = scene.surface;
    ellipsoidLimb(a, b, c, scene.viewpoint, silhouette.ellipse);
    subtractVectors(center, scene.viewpoint, center);
    silhouette.carry(scene.rotation, center, center);
    silhouette.carry(scene.rotation, semiMajor, semiMajor);
    silhouette.carry(scene.rotation, semiMinor, semiMinor);
    silhouette.measureEllipse();

    const toBack = back.scene.line.position;
    const direction = multiplyMatrixVector(scene.rotation, toBack, this.scratch);
    const coversCenter = scene.surface.intercept(scene.viewpoint, direction, this.hit.point);
    const edge = coversCenter ? -silhouette.nearest : silhouette.nearest;
    const overlap = edge - silhouette.angularRadius;
    // Along a line that meets both, any point of one body tells which of them is nearer.
    const isInFront = coversCenter
      ? distance(this.hit.point, scene.viewpoint) < norm(toBack)
      : norm(silhouette.nearestPoint) < silhouette.range * Math.cos(silhouette.nearest);
    if (overlap < 0 && !isInFront) return;
    this.overlap = overlap;
    this.full = edge + silhouette.angularRadius;
    this.annular = silhouette.farthest - silhouette.angularRadius;
  }
}

const occulterFor = recentlyResolved(
  (context: Context, front: Figure, back: Figure) => new Occulter(context, front, back),
);

export function occulterOf(context: Context, view: OccultationView): Occulter {
  const { name, stellar } = parseCorrection(view.correction ?? 'NONE');
  const correction = stellar ? name.slice(0, -'+S'.length) : name;
  return occulterFor(
    context,
    figureOf(context, view.front, correction, view.observer),
    figureOf(context, view.back, correction, view.observer),
  );
}

/** How the front body hides the back one, if it does. SPICE: `occult`. */
export function occultationAt(
  context: Context,
  view: OccultationView,
  et: number,
): OccultationKind | undefined {
  const occulter = occulterOf(context, view);
  occulter.measure(et);
  if (!(occulter.overlap < 0)) return undefined;
  return occulter.full < 0 ? 'full' : occulter.annular < 0 ? 'annular' : 'partial';
}
