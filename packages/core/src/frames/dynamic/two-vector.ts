import { describeEpoch } from '../../calendar/date-text';
import { PI } from '../../math/constants';
import { twoVectorRotation } from '../../math/rotations';
import {
  blockOf,
  RATE_BLOCK,
  ROTATION_BLOCK,
  twoVectorStateTransform,
} from '../../math/state-transforms';
import { separation } from '../../math/vectors';
import { J2000 } from '../frame';
import type { FrameKeywords } from '../keywords';
import { Orientation } from '../orientation';
import { readDefiningVector, type DefiningVector } from './defining-vectors';
import type { Model, TransformSource } from './model';

/** Radians. */
const DEFAULT_LEAST_SEPARATION = 1e-3;

const stateTransform = new Float64Array(36);

/** A defining vector, with the axis that it lies along. */
class AxisVector {
  readonly axis: number;
  readonly state = new Float64Array(6);
  private readonly sign: number;
  private readonly vector: DefiningVector;

  constructor(keywords: FrameKeywords, prefix: string, transforms: TransformSource) {
    const label = keywords.word(`${prefix}_AXIS`).replaceAll(' ', '');
    if (!/^[+-]?[XYZ]$/.test(label)) {
      throw keywords.error(
        'SPICE(INVALIDAXIS)',
        `${keywords.nameOf(`${prefix}_AXIS`)} is '${label}', not X, Y or Z with or without a sign`,
      );
    }
    this.axis = 'XYZ'.indexOf(label.slice(-1)) + 1;
    this.sign = label.startsWith('-') ? -1 : 1;
    this.vector = readDefiningVector(keywords, prefix, transforms);
  }

  update(et: number, withRate: boolean): void {
    this.vector(et, this.state, withRate);
    for (let k = 0; k < 6; k++) this.state[k] *= this.sign;
  }
}

/** One axis along a vector, and another in the half-plane of a second vector. */
export function readTwoVectorModel(
  keywords: FrameKeywords,
  parent: number,
  transforms: TransformSource,
): Model {
  const [primary, secondary] = ['PRI', 'SEC'].map(
    (prefix) => new AxisVector(keywords, prefix, transforms),
  );
  const least = keywords.has('ANGLE_SEP_TOL')
    ? keywords.number('ANGLE_SEP_TOL')
    : DEFAULT_LEAST_SEPARATION;
  const fromParent = transforms(keywords.context, parent, J2000);
  const fromJ2000 = new Orientation();
  return (et, out, withRate) => {
    primary.update(et, withRate);
    secondary.update(et, withRate);
    const angle = separation(primary.state, secondary.state);
    if (angle < least || angle > PI - least) {
      throw keywords.error(
        'SPICE(DEGENERATECASE)',
        `at ${describeEpoch(et)} its two vectors are within ${least} radians of parallel`,
      );
    }
    if (withRate) {
      twoVectorStateTransform(
        primary.state,
        primary.axis,
        secondary.state,
        secondary.axis,
        stateTransform,
      );
      blockOf(stateTransform, ROTATION_BLOCK, fromJ2000.matrix);
      blockOf(stateTransform, RATE_BLOCK, fromJ2000.rate);
    } else {
      twoVectorRotation(
        primary.state,
        primary.axis,
        secondary.state,
        secondary.axis,
        fromJ2000.matrix,
      );
    }
    out.copy(fromParent.at(et, withRate), withRate);
    out.follow(fromJ2000, false, withRate);
  };
}
