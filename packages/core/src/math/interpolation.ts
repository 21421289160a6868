// Neville's scheme: each pass blends neighbouring interpolants into ones that span a point more.
// Sample i is at ys[start + i * stride], so that one component of packed states is read in place.

import { SpiceError } from '../errors/spice-error';
import type { ReadonlyVector, Vector } from './types';

let values = new Float64Array(64);
let rates = new Float64Array(64);
let nodes = new Float64Array(64);

/** Makes room for `count` samples, each taken `copies` times. */
function reserve(count: number, copies: number): void {
  if (!(count >= 1)) {
    throw new SpiceError(
      'SPICE(INVALIDSIZE)',
      `There are ${count} points; interpolation needs at least one.`,
    );
  }
  if (count * copies <= nodes.length) return;
  values = new Float64Array(count * copies);
  rates = new Float64Array(count * copies);
  nodes = new Float64Array(count * copies);
}

function repeatedNode(node: number): SpiceError {
  return new SpiceError('SPICE(DIVIDEBYZERO)', `Two points have the same abscissa, ${node}.`);
}

/** Where `x` falls when equally spaced abscissas are numbered from 1. */
function gridPosition(x: number, first: number, step: number): number {
  if (step !== 0) return (x - first) / step + 1;
  throw new SpiceError('SPICE(INVALIDSTEPSIZE)', 'The step between the abscissas is zero.');
}

/** Blends `values` at `count` `nodes` into the value at `x`. */
function blendValues(count: number, x: number): number {
  const f = values;
  const at = nodes;
  for (let span = 1; span < count; span++) {
    for (let i = 0; i < count - span; i++) {
      const width = at[i + span] - at[i];
      if (width === 0) throw repeatedNode(at[i]);
      f[i] = ((at[i + span] - x) * f[i] + (x - at[i]) * f[i + 1]) / width;
    }
  }
  return f[0];
}

/** Blends `values` and `rates`, from the pass that spans `firstSpan` gaps on, into `[value, rate]`. */
function blendWithRates(count: number, firstSpan: number, x: number, out: Vector): Vector {
  const f = values;
  const df = rates;
  const at = nodes;
  for (let span = firstSpan; span < count; span++) {
    for (let i = 0; i < count - span; i++) {
      const width = at[i + span] - at[i];
      if (width === 0) throw repeatedNode(at[i]);
      const left = at[i + span] - x;
      const right = x - at[i];
      df[i] = (left * df[i] + right * df[i + 1] + (f[i + 1] - f[i])) / width;
      f[i] = (left * f[i] + right * f[i + 1]) / width;
    }
  }
  out[0] = f[0];
  out[1] = df[0];
  return out;
}

/** Like `blendWithRates`, where each node is given twice: with its value, then with its slope. */
function blendHermite(count: number, x: number, out: Vector): Vector {
  const f = values;
  const df = rates;
  const at = nodes;
  const size = 2 * count;
  // The first pass makes the tangent at each point, and the chord from there to the next point.
  for (let i = 0; i < size; i += 2) {
    const value = f[i];
    const slope = f[i + 1];
    f[i] = slope * (x - at[i]) + value;
    df[i] = slope;
    if (i + 2 === size) break;
    const width = at[i + 2] - at[i];
    if (width === 0) throw repeatedNode(at[i]);
    f[i + 1] = ((at[i + 2] - x) * value + (x - at[i]) * f[i + 2]) / width;
    df[i + 1] = (f[i + 2] - value) / width;
  }
  return blendWithRates(size, 2, x, out);
}

function loadSamples(
  count: number,
  xs: ReadonlyVector,
  ys: ReadonlyVector,
  start: number,
  stride: number,
): void {
  reserve(count, 1);
  for (let i = 0; i < count; i++) {
    nodes[i] = xs[i];
    values[i] = ys[start + i * stride];
  }
}

/** The value at `x` of the polynomial through `count` points. SPICE: `lgrint`. */
export function interpolateLagrange(
  count: number,
  xs: ReadonlyVector,
  ys: ReadonlyVector,
  x: number,
  start = 0,
  stride = 1,
): number {
  loadSamples(count, xs, ys, start, stride);
  return blendValues(count, x);
}

/** `[value, derivative]` at `x` of the polynomial through `count` points. SPICE: `lgrind`. */
export function interpolateLagrangeWithRate(
  count: number,
  xs: ReadonlyVector,
  ys: ReadonlyVector,
  x: number,
  out: Vector,
  start = 0,
  stride = 1,
): Vector {
  loadSamples(count, xs, ys, start, stride);
  for (let i = 0; i < count; i++) rates[i] = 0;
  return blendWithRates(count, 1, x, out);
}

/** Like `interpolateLagrange`, for abscissas `step` apart from `first` on. SPICE: `lgresp`. */
export function interpolateLagrangeUniform(
  count: number,
  first: number,
  step: number,
  ys: ReadonlyVector,
  x: number,
  start = 0,
  stride = 1,
): number {
  reserve(count, 1);
  for (let i = 0; i < count; i++) {
    nodes[i] = i + 1;
    values[i] = ys[start + i * stride];
  }
  return blendValues(count, gridPosition(x, first, step));
}

/**
 * `[value, derivative]` at `x` of the polynomial with given values and slopes at `count` points.
 * Each slope is `slopeOffset` after its value; by default they alternate. SPICE: `hrmint`.
 */
export function interpolateHermite(
  count: number,
  xs: ReadonlyVector,
  ys: ReadonlyVector,
  x: number,
  out: Vector,
  start = 0,
  stride = 2,
  slopeOffset = 1,
): Vector {
  reserve(count, 2);
  for (let i = 0; i < count; i++) {
    nodes[2 * i] = nodes[2 * i + 1] = xs[i];
    values[2 * i] = ys[start + i * stride];
    values[2 * i + 1] = ys[start + i * stride + slopeOffset];
  }
  return blendHermite(count, x, out);
}

/** Like `interpolateHermite`, for abscissas `step` apart from `first` on. SPICE: `hrmesp`. */
export function interpolateHermiteUniform(
  count: number,
  first: number,
  step: number,
  ys: ReadonlyVector,
  x: number,
  out: Vector,
  start = 0,
  stride = 2,
  slopeOffset = 1,
): Vector {
  reserve(count, 2);
  for (let i = 0; i < count; i++) {
    nodes[2 * i] = nodes[2 * i + 1] = i + 1;
    values[2 * i] = ys[start + i * stride];
    values[2 * i + 1] = ys[start + i * stride + slopeOffset] * step;
  }
  blendHermite(count, gridPosition(x, first, step), out);
  out[1] /= step;
  return out;
}
