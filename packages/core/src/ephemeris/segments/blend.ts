import { PI } from '../../math/constants';

/**
 * Fades from `earlier`, the state at `et` by a model for epoch `from`, to `later`, by one for `to`.
 * The weight is half a cosine wave, and the velocity is the blended position's derivative.
 */
export function blendStates(
  et: number,
  from: number,
  to: number,
  earlier: Float64Array,
  later: Float64Array,
  out: Float64Array,
): void {
  const phase = ((et - from) * PI) / (to - from);
  const weight = 0.5 + 0.5 * Math.cos(phase);
  const weightRate = -0.5 * Math.sin(phase) * (PI / (to - from));
  for (let k = 0; k < 3; k++) {
    const handover = weightRate * earlier[k] - weightRate * later[k];
    out[k + 3] = weight * earlier[k + 3] + (1 - weight) * later[k + 3] + handover;
    out[k] = weight * earlier[k] + (1 - weight) * later[k];
  }
}
