import {
  identityMatrix,
  multiplyMatrices,
  multiplyTransposeMatrix,
  transpose,
} from '../math/matrices';
import { sinCos } from '../math/sin-cos';
import type { ReadonlyVector } from '../math/types';

const product = new Float64Array(9);
const trig = new Float64Array(6);

/** The rotation from one frame into another, and its derivative per second. */
export class Orientation {
  readonly matrix = identityMatrix(new Float64Array(9)) as Float64Array;
  /** Meaningful only after a step that was told `withRate`. */
  readonly rate = new Float64Array(9);

  reset(): void {
    identityMatrix(this.matrix);
    this.rate.fill(0);
  }

  copy(other: Orientation, withRate: boolean): void {
    for (let i = 0; i < 9; i++) this.matrix[i] = other.matrix[i];
    if (withRate) for (let i = 0; i < 9; i++) this.rate[i] = other.rate[i];
  }

  invert(withRate: boolean): void {
    transpose(this.matrix, this.matrix);
    if (withRate) transpose(this.rate, this.rate);
  }

  /** Follows this rotation with `next`, or with its inverse. */
  follow(next: Orientation, isInverse: boolean, withRate: boolean): void {
    const { matrix, rate } = this;
    const multiply = isInverse ? multiplyTransposeMatrix : multiplyMatrices;
    if (withRate) {
      multiply(next.rate, matrix, product);
      multiply(next.matrix, rate, rate);
      for (let i = 0; i < 9; i++) rate[i] += product[i];
    }
    multiply(next.matrix, matrix, matrix);
  }

  /** Follows this rotation with a turn of the frame about axis 1, 2 or 3. */
  turn(axis: number, angle: number, angleRate: number): void {
    const { matrix, rate } = this;
    sinCos(angle, trig, 0);
    const sin = trig[0];
    const cos = trig[1];
    for (let k = 0, i = 3 * (axis % 3), j = 3 * ((axis + 1) % 3); k < 3; k++, i++, j++) {
      const first = cos * matrix[i] + sin * matrix[j];
      const second = cos * matrix[j] - sin * matrix[i];
      const firstRate = cos * rate[i] + sin * rate[j] + angleRate * second;
      rate[j] = cos * rate[j] - sin * rate[i] - angleRate * first;
      rate[i] = firstRate;
      matrix[i] = first;
      matrix[j] = second;
    }
  }

  /** Becomes `[w]3 [delta]1 [phi]3`, given `[phi, delta, w]` and then their rates. */
  setBodyAngles(angles: Float64Array, withRate: boolean): void {
    const m = this.matrix;
    for (let i = 0; i < 3; i++) sinCos(angles[i], trig, 2 * i);
    const sinPhi = trig[0];
    const cosPhi = trig[1];
    const sinDelta = trig[2];
    const cosDelta = trig[3];
    const sinW = trig[4];
    const cosW = trig[5];
    m[0] = cosW * cosPhi - sinW * cosDelta * sinPhi;
    m[1] = cosW * sinPhi + sinW * cosDelta * cosPhi;
    m[2] = sinW * sinDelta;
    m[3] = -sinW * cosPhi - cosW * cosDelta * sinPhi;
    m[4] = cosW * cosDelta * cosPhi - sinW * sinPhi;
    m[5] = cosW * sinDelta;
    m[6] = sinDelta * sinPhi;
    m[7] = -sinDelta * cosPhi;
    m[8] = cosDelta;
    if (!withRate) return;
    trig[0] = angles[3] * m[2] + angles[4] * cosW;
    trig[1] = angles[3] * m[5] - angles[4] * sinW;
    trig[2] = angles[3] * cosDelta + angles[5];
    this.setOwnSpin(trig);
  }

  /** Sets the rate from the frame's angular velocity, in the coordinates of the first frame. */
  setSpin(angularVelocity: ReadonlyVector): void {
    const m = this.matrix;
    for (let i = 0; i < 3; i++) {
      trig[i] =
        m[3 * i] * angularVelocity[0] +
        m[3 * i + 1] * angularVelocity[1] +
        m[3 * i + 2] * angularVelocity[2];
    }
    this.setOwnSpin(trig);
  }

  /** Like `setSpin`, in the turning frame's own coordinates. */
  setOwnSpin(spin: Float64Array): void {
    const { matrix, rate } = this;
    for (let k = 0; k < 3; k++) {
      rate[k] = spin[2] * matrix[3 + k] - spin[1] * matrix[6 + k];
      rate[3 + k] = spin[0] * matrix[6 + k] - spin[2] * matrix[k];
      rate[6 + k] = spin[1] * matrix[k] - spin[0] * matrix[3 + k];
    }
  }
}
