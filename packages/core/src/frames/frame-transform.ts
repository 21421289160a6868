import type { Context } from '../kernels/context';
import { multiplyMatrixTranspose } from '../math/matrices';
import type { Matrix } from '../math/types';
import type { Frame, FrameTransform } from './frame';
import { rotationFromJ2000 } from './inertial';

class ConstantTransform implements FrameTransform {
  readonly constant = true;
  private readonly matrix: Float64Array;

  constructor(matrix: Float64Array) {
    this.matrix = matrix;
  }

  rotation(_et: number, out: Matrix): void {
    for (let i = 0; i < 9; i++) out[i] = this.matrix[i];
  }

  rotationAndRate(et: number, out: Matrix, rate: Matrix): void {
    this.rotation(et, out);
    for (let i = 0; i < 9; i++) rate[i] = 0;
  }
}

/** The transform from one frame to another, resolved once. SPICE: `pxform`, `sxform`. */
export function frameTransform(_context: Context, from: Frame, to: Frame): FrameTransform {
  const matrix = rotationFromJ2000(to.id);
  multiplyMatrixTranspose(matrix, rotationFromJ2000(from.id), matrix);
  return new ConstantTransform(matrix);
}
