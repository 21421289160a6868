import { resolveBody, type NameOrCode } from '../ephemeris/state-query';
import { SpiceError, type ShortMessage } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { poolNumbers, poolStrings, poolValues } from '../kernels/pool-values';
import type { ReadonlyVector } from '../math/types';
import { convertUnits } from '../math/units';
import { combineThreeVectors, isZeroVector, norm, unitCross, unitVector } from '../math/vectors';
import { chooseKeyword, keywordOf } from './names';

/** The cross-section of a field of view. */
export type FieldShape = 'CIRCLE' | 'ELLIPSE' | 'RECTANGLE' | 'POLYGON';

/** What an instrument can see. */
export interface FieldOfView {
  readonly shape: FieldShape;
  /** The name of the frame that the vectors are in. */
  readonly frame: string;
  readonly boresight: number[];
  /** Along its edge: one for a circle, the ends of an ellipse's semi-axes, or the corners. */
  readonly bounds: number[][];
}

const SHAPES: readonly FieldShape[] = ['CIRCLE', 'ELLIPSE', 'RECTANGLE', 'POLYGON'];
const BOUND_COUNTS = { CIRCLE: 1, ELLIPSE: 2, RECTANGLE: 4 };

/** Below this cosine of a half-angle, a rectangle has no corners. */
const LEAST_COSINE = 1e-15;

/** The pool variables of one instrument. */
class Keywords {
  constructor(
    private readonly context: Context,
    private readonly instrument: number,
  ) {}

  name(item: string): string {
    return `INS${this.instrument}_${item}`;
  }

  has(item: string): boolean {
    return poolValues(this.context, this.name(item)) !== undefined;
  }

  text(item: string, missing: ShortMessage): string {
    return (poolStrings(this.context, this.name(item)) ?? this.fail(item, missing))[0];
  }

  numbers(item: string, missing: ShortMessage): number[] {
    return Array.from(poolNumbers(this.context, this.name(item)) ?? this.fail(item, missing));
  }

  vector(item: string, missing: ShortMessage, malformed: ShortMessage): number[] {
    if (!this.has(item)) this.fail(item, missing);
    const values = poolNumbers(this.context, this.name(item));
    return values?.length === 3 ? [...values] : this.fail(item, malformed, 'must be three numbers');
  }

  fail(item: string, short: ShortMessage, fault = 'is not in the pool'): never {
    throw new SpiceError(short, `${this.name(item)} ${fault}. Check the instrument kernel.`);
  }
}

function boundsFromCorners(keywords: Keywords, shape: FieldShape): number[][] {
  const item = keywords.has('FOV_BOUNDARY_CORNERS') ? 'FOV_BOUNDARY_CORNERS' : 'FOV_BOUNDARY';
  const values = keywords.numbers(item, 'SPICE(BOUNDARYMISSING)');
  const count = values.length / 3;
  const fits =
    shape === 'POLYGON' ? Number.isInteger(count) && count >= 3 : count === BOUND_COUNTS[shape];
  if (!fits) {
    keywords.fail(
      item,
      'SPICE(BADBOUNDARY)',
      `has ${values.length} numbers, which bound no ${shape}`,
    );
  }
  return Array.from({ length: count }, (_, i) => values.slice(3 * i, 3 * i + 3));
}

function boundsFromAngles(
  keywords: Keywords,
  shape: FieldShape,
  boresight: ReadonlyVector,
): number[][] {
  if (shape === 'POLYGON') {
    keywords.fail('FOV_SHAPE', 'SPICE(SHAPENOTSUPPORTED)', 'is POLYGON, which needs corners');
  }
  const [missing, malformed] = ['SPICE(REFVECTORMISSING)', 'SPICE(BADREFVECTORSPEC)'] as const;
  const reference = keywords.vector('FOV_REF_VECTOR', missing, malformed);
  const across = unitCross(boresight, reference, [0, 0, 0]);
  if (isZeroVector(across)) keywords.fail('FOV_REF_VECTOR', malformed, 'is along the boresight');
  const along = unitCross(across, boresight, [0, 0, 0]);
  const forward = unitVector(boresight, [0, 0, 0]);
  const bound = (x: number, y: number, z: number): number[] => {
    const scale = norm(boresight) / norm([x, y, z]);
    return [
      ...combineThreeVectors(scale * x, along, scale * y, across, scale * z, forward, [0, 0, 0]),
    ];
  };
  const sineAndCosine = (item: string, short: ShortMessage): [number, number] => {
    const [given] = keywords.numbers(item, short);
    const units = keywords.text('FOV_ANGLE_UNITS', 'SPICE(UNITSMISSING)');
    const angle = convertUnits(given, units, 'RADIANS');
    if (shape === 'RECTANGLE' && Math.cos(angle) < LEAST_COSINE) {
      keywords.fail(item, 'SPICE(BADBOUNDARY)', 'must be less than a right angle');
    }
    return [Math.sin(angle), Math.cos(angle)];
  };

  const [sine, cosine] = sineAndCosine('FOV_REF_ANGLE', 'SPICE(REFANGLEMISSING)');
  if (shape === 'CIRCLE') return [bound(sine, 0, cosine)];
  const [crossSine, crossCosine] = sineAndCosine('FOV_CROSS_ANGLE', 'SPICE(CROSSANGLEMISSING)');
  if (shape === 'ELLIPSE') return [bound(sine, 0, cosine), bound(0, crossSine, crossCosine)];
  const [x, y] = [sine / cosine, crossSine / crossCosine];
  return [bound(x, y, 1), bound(-x, y, 1), bound(-x, -y, 1), bound(x, -y, 1)];
}

/** An instrument's field of view, from its kernel. SPICE: `getfov`, `getfvn`. */
export function fieldOfView(context: Context, instrument: NameOrCode): FieldOfView {
  const keywords: Keywords = new Keywords(context, resolveBody(context, instrument, 'instrument'));
  const frame = keywords.text('FOV_FRAME', 'SPICE(FRAMEMISSING)');
  const shapeName = keywords.text('FOV_SHAPE', 'SPICE(SHAPEMISSING)');
  const shape = chooseKeyword(shapeName, SHAPES, 'a field of view', 'SPICE(SHAPENOTSUPPORTED)');
  const boresight = keywords.vector(
    'BORESIGHT',
    'SPICE(BORESIGHTMISSING)',
    'SPICE(BADBORESIGHTSPEC)',
  );
  if (isZeroVector(boresight)) keywords.fail('BORESIGHT', 'SPICE(ZEROBORESIGHT)', 'is zero');
  const style = keywordOf(poolStrings(context, keywords.name('FOV_CLASS_SPEC'))?.[0] ?? 'CORNERS');
  if (style !== 'CORNERS' && style !== 'ANGLES') {
    keywords.fail('FOV_CLASS_SPEC', 'SPICE(UNSUPPORTEDSPEC)', 'must be CORNERS or ANGLES');
  }
  const bounds =
    style === 'ANGLES'
      ? boundsFromAngles(keywords, shape, boresight)
      : boundsFromCorners(keywords, shape);
  return { shape, frame, boresight, bounds };
}
