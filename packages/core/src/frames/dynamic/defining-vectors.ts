// The four kinds of vector that a two-vector frame can be built on.

import { bodyConstant } from '../../bodies/body-constants';
import { describeBody } from '../../bodies/body-names';
import { SOLAR_SYSTEM_BARYCENTER } from '../../bodies/built-in-bodies';
import { nearestPointOnEllipsoid, nearestPointState } from '../../geometry/near-point';
import { latitudinalToRectangular } from '../../math/coordinates';
import { convertUnits } from '../../math/units';
import { FrameClass, J2000, type Frame } from '../frame';
import { bodyFrame } from '../frame-lists';
import type { FrameKeywords } from '../keywords';
import { ephemeridesOf, type BodyQuery } from './ephemeris-source';
import { choice, namedFrame, type TransformSource } from './model';

/** Writes a vector in J2000, and with `withRate` its derivative after it. */
export type DefiningVector = (et: number, out: Float64Array, withRate: boolean) => void;

/** The share of the epoch over which a derivative is taken by differences, as SPICE takes it. */
const DIFFERENCE_STEP = 2 ** -27;

/** Writes the derivative of the three numbers at `at` that `sample` gives, after those in `out`. */
function differentiate(
  sample: (et: number, out: Float64Array) => unknown,
  at: number,
): (et: number, out: Float64Array) => void {
  const [before, after] = [new Float64Array(6), new Float64Array(6)];
  return (et, out) => {
    const step = Math.max(DIFFERENCE_STEP * et, 1);
    sample(et - step, before);
    sample(et + step, after);
    for (let k = 0; k < 3; k++)
      out[3 + k] = (0.5 / step) * after[at + k] - (0.5 / step) * before[at + k];
  };
}

class VectorReader {
  constructor(
    private readonly keywords: FrameKeywords,
    private readonly prefix: string,
    private readonly transforms: TransformSource,
  ) {}

  position(): DefiningVector {
    const query = this.query(this.body('TARGET'), J2000, this.word('ABCORR'));
    return (et, out, withRate) => (withRate ? query.state(et, out) : query.position(et, out));
  }

  velocity(): DefiningVector {
    const frame = this.frame();
    const query = this.query(this.body('TARGET'), frame.id, this.word('ABCORR'));
    const acceleration = differentiate((et, out) => query.state(et, out), 3);
    return this.inJ2000(frame, this.word('ABCORR'), (et, out, withRate) => {
      query.state(et, out);
      out.copyWithin(0, 3);
      if (withRate) acceleration(et, out);
    });
  }

  nearPoint(): DefiningVector {
    const { keywords } = this;
    const target = this.body('TARGET');
    const label = bodyFrame(keywords.context, target);
    if (!label)
      throw keywords.error(
        'SPICE(FRAMEDATANOTFOUND)',
        `${describeBody(keywords.context, target)} has no body-fixed frame`,
      );
    const frame = namedFrame(keywords, label.id);
    const query = this.query(target, frame.id, this.word('ABCORR'));
    const [a, b, c] = bodyConstant(keywords.context, target, 'RADII');
    const [observer, altitude] = [new Float64Array(6), new Float64Array(2)];
    return this.inJ2000(frame, this.word('ABCORR'), (et, out, withRate) => {
      if (withRate) query.state(et, observer);
      else query.position(et, observer);
      for (let k = 0; k < 6; k++) observer[k] = -observer[k];
      if (!withRate) nearestPointOnEllipsoid(observer, a, b, c, out);
      else if (!nearestPointState(observer, a, b, c, out, altitude)) {
        throw keywords.error('SPICE(DEGENERATECASE)', 'its observer has no single nearest point');
      }
      for (let k = 0; k < 6; k++) out[k] -= observer[k];
    });
  }

  constant(): DefiningVector {
    const vector = this.components();
    const stated = this.keywords.has(this.item('ABCORR'))
      ? this.word('ABCORR').replaceAll(' ', '')
      : 'NONE';
    if (stated.endsWith('+S')) {
      throw this.keywords.error(
        'SPICE(INVALIDOPTION)',
        'a constant vector takes a light time or a stellar correction, not both',
      );
    }
    const isStellar = stated === 'S' || stated === 'XS';
    const inJ2000 = this.inJ2000(this.frame(), isStellar ? 'NONE' : stated, (_et, out) =>
      out.fill(0).set(vector),
    );
    return isStellar ? this.aberrated(inJ2000, stated === 'S' ? -1 : 1) : inJ2000;
  }

  private aberrated(vector: DefiningVector, sign: number): DefiningVector {
    const { context } = this.keywords;
    const ephemerides = ephemeridesOf(context);
    const query = ephemerides.query(
      context,
      this.body('OBSERVER'),
      J2000,
      'NONE',
      SOLAR_SYSTEM_BARYCENTER,
    );
    const [observer, geometric, change] = [0, 1, 2].map(() => new Float64Array(6));
    const aberrate = (et: number, out: Float64Array): void => {
      query.state(et, observer);
      ephemerides.aberrate(geometric, observer, 3, sign, out);
    };
    // As in SPICE, the correction changes with the observer's velocity alone.
    const rateOfCorrection = differentiate(aberrate, 0);
    return (et, out, withRate) => {
      vector(et, geometric, withRate);
      aberrate(et, out);
      if (!withRate) return;
      rateOfCorrection(et, change);
      for (let k = 3; k < 6; k++) out[k] = geometric[k] + change[k];
    };
  }

  private components(): ArrayLike<number> {
    const { keywords } = this;
    const system = choice(keywords, this.item('SPEC'), ['RECTANGULAR', 'LATITUDINAL', 'RA/DEC']);
    if (system === 'RECTANGULAR') return keywords.numbers(this.item('VECTOR'), 3);
    const [longitude, latitude] = (
      system === 'RA/DEC' ? ['RA', 'DEC'] : ['LONGITUDE', 'LATITUDE']
    ).map((item) => convertUnits(keywords.number(this.item(item)), this.word('UNITS'), 'RADIANS'));
    return latitudinalToRectangular(1, longitude, latitude, new Float64Array(3));
  }

  /** Takes a vector out of `frame`, as that stood when the light left, or will reach, its centre. */
  private inJ2000(frame: Frame, correction: string, vector: DefiningVector): DefiningVector {
    const transform = this.transforms(this.keywords.context, frame.id, J2000);
    const isDelayed = frame.frameClass !== FrameClass.inertial && correction !== 'NONE';
    const center = isDelayed ? this.query(frame.center, J2000, correction) : undefined;
    const local = new Float64Array(6);
    return (et, out, withRate) => {
      const epoch = center ? et + center.correction.sign * center.position(et, local) : et;
      vector(et, local, withRate);
      const { matrix, rate } = transform.at(epoch, withRate);
      out.fill(0);
      for (let i = 0; i < 3; i++) {
        for (let k = 0; k < 3; k++) {
          out[i] += matrix[3 * i + k] * local[k];
          out[3 + i] += rate[3 * i + k] * local[k] + matrix[3 * i + k] * local[3 + k];
        }
      }
    };
  }

  private query(target: number, frame: number, correction: string): BodyQuery {
    const { context } = this.keywords;
    return ephemeridesOf(context).query(context, target, frame, correction, this.body('OBSERVER'));
  }

  private frame(): Frame {
    return namedFrame(this.keywords, this.keywords.nameOrCode(this.item('FRAME')));
  }

  private body(item: string): number {
    return this.keywords.body(this.item(item));
  }

  private word(item: string): string {
    return this.keywords.word(this.item(item));
  }

  private item(name: string): string {
    return `${this.prefix}_${name}`;
  }
}

const KINDS = {
  OBSERVER_TARGET_POSITION: 'position',
  OBSERVER_TARGET_VELOCITY: 'velocity',
  TARGET_NEAR_POINT: 'nearPoint',
  CONSTANT: 'constant',
} as const;

/** Reads the primary (`PRI`) or the secondary (`SEC`) vector of a frame. */
export function readDefiningVector(
  keywords: FrameKeywords,
  prefix: string,
  transforms: TransformSource,
): DefiningVector {
  const kind = choice(keywords, `${prefix}_VECTOR_DEF`, Object.keys(KINDS)) as keyof typeof KINDS;
  return new VectorReader(keywords, prefix, transforms)[KINDS[kind]]();
}
