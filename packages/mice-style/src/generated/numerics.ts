// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Vector } from '../types';

const buffer2A = new Float64Array(2);
const buffer2B = new Float64Array(2);

/**
 * The value of a Chebyshev series, and its derivatives.
 * @param cp - degp + 1 doubles
 * @param x2s - 2 doubles
 * @returns dpdxs: nderiv + 1 doubles
 */
export function cspice_chbder(
  cp: number | Vector,
  degp: number,
  x2s: Vector,
  x: number,
  nderiv: number,
): [dpdxs: number[]] {
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const nderivArg = args.readInt(nderiv, 'nderiv');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(x2s, 'x2s', buffer2A);
    const dpdxsOut = internal.scratchNumbers(0, nderivArg + 1);
    core.chebyshevDerivatives(cpArg, degpArg, x2sArg, xArg, nderivArg, dpdxsOut);
    return [internal.toVector(dpdxsOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_chbder');
  }
}

/**
 * The value of a Chebyshev series, and its integral from the midpoint.
 * @param cp - degp + 1 doubles
 * @param x2s - 2 doubles
 */
export function cspice_chbigr(
  degp: number,
  cp: number | Vector,
  x2s: Vector,
  x: number,
): [p: number, itgrlp: number] {
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(x2s, 'x2s', buffer2A);
    core.chebyshevIntegral(cpArg, degpArg, x2sArg, xArg, buffer2B);
    return [buffer2B[0], buffer2B[1]];
  } catch (error) {
    throw args.raise(error, 'cspice_chbigr');
  }
}

/**
 * The value of a Chebyshev series, and its derivative.
 * @param cp - degp + 1 doubles
 * @param x2s - 2 doubles
 */
export function cspice_chbint(
  cp: number | Vector,
  degp: number,
  x2s: Vector,
  x: number,
): [p: number, dpdx: number] {
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(x2s, 'x2s', buffer2A);
    core.chebyshevDerivatives(cpArg, degpArg, x2sArg, xArg, 1, buffer2B);
    return [buffer2B[0], buffer2B[1]];
  } catch (error) {
    throw args.raise(error, 'cspice_chbint');
  }
}

/**
 * The value of a Chebyshev series.
 * @param cp - degp + 1 doubles
 * @param x2s - 2 doubles
 */
export function cspice_chbval(
  cp: number | Vector,
  degp: number,
  x2s: Vector,
  x: number,
): [p: number] {
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(x2s, 'x2s', buffer2A);
    const result = core.chebyshevValue(cpArg, degpArg, x2sArg, xArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_chbval');
  }
}

/**
 * Hermite interpolation of equally spaced values and slopes.
 * @param yvals - 2 * n doubles
 */
export function cspice_hrmesp(
  n: number,
  first: number,
  step: number,
  yvals: number | Vector,
  x: number,
): [f: number, df: number] {
  try {
    const nArg = args.readInt(n, 'n');
    const firstArg = args.readDouble(first, 'first');
    const stepArg = args.readDouble(step, 'step');
    const xArg = args.readDouble(x, 'x');
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, 2 * nArg);
    core.interpolateHermiteUniform(nArg, firstArg, stepArg, yvalsArg, xArg, buffer2A);
    return [buffer2A[0], buffer2A[1]];
  } catch (error) {
    throw args.raise(error, 'cspice_hrmesp');
  }
}

/**
 * Hermite interpolation of values and slopes.
 * @param xvals - n doubles
 * @param yvals - 2 * n doubles
 */
export function cspice_hrmint(
  n: number,
  xvals: number | Vector,
  yvals: number | Vector,
  x: number,
): [f: number, df: number] {
  try {
    const nArg = args.readInt(n, 'n');
    const xArg = args.readDouble(x, 'x');
    const xvalsArg = args.readArray(xvals, 'xvals', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, 2 * nArg);
    core.interpolateHermite(nArg, xvalsArg, yvalsArg, xArg, buffer2A);
    return [buffer2A[0], buffer2A[1]];
  } catch (error) {
    throw args.raise(error, 'cspice_hrmint');
  }
}

/**
 * Lagrange interpolation of equally spaced values.
 * @param yvals - n doubles
 */
export function cspice_lgresp(
  n: number,
  first: number,
  step: number,
  yvals: number | Vector,
  x: number,
): [lgresp: number] {
  try {
    const nArg = args.readInt(n, 'n');
    const firstArg = args.readDouble(first, 'first');
    const stepArg = args.readDouble(step, 'step');
    const xArg = args.readDouble(x, 'x');
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, nArg);
    const result = core.interpolateLagrangeUniform(nArg, firstArg, stepArg, yvalsArg, xArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_lgresp');
  }
}

/**
 * Lagrange interpolation, with the derivative.
 * @param xvals - n doubles
 * @param yvals - n doubles
 */
export function cspice_lgrind(
  n: number,
  xvals: number | Vector,
  yvals: number | Vector,
  x: number,
): [p: number, dp: number] {
  try {
    const nArg = args.readInt(n, 'n');
    const xArg = args.readDouble(x, 'x');
    const xvalsArg = args.readArray(xvals, 'xvals', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, nArg);
    core.interpolateLagrangeWithRate(nArg, xvalsArg, yvalsArg, xArg, buffer2A);
    return [buffer2A[0], buffer2A[1]];
  } catch (error) {
    throw args.raise(error, 'cspice_lgrind');
  }
}

/**
 * Lagrange interpolation.
 * @param xvals - n doubles
 * @param yvals - n doubles
 */
export function cspice_lgrint(
  n: number,
  xvals: number | Vector,
  yvals: number | Vector,
  x: number,
): [lgrint: number] {
  try {
    const nArg = args.readInt(n, 'n');
    const xArg = args.readDouble(x, 'x');
    const xvalsArg = args.readArray(xvals, 'xvals', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, nArg);
    const result = core.interpolateLagrange(nArg, xvalsArg, yvalsArg, xArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_lgrint');
  }
}

/**
 * The value of a polynomial, and its derivatives.
 * @param coeffs - deg + 1 doubles
 * @returns p: nderiv + 1 doubles
 */
export function cspice_polyds(
  coeffs: number | Vector,
  deg: number,
  nderiv: number,
  t: number,
): [p: number[]] {
  try {
    const degArg = args.readInt(deg, 'deg');
    const nderivArg = args.readInt(nderiv, 'nderiv');
    const tArg = args.readDouble(t, 't');
    const coeffsArg = args.readArray(coeffs, 'coeffs', internal.NUMBERS, degArg + 1);
    const pOut = internal.scratchNumbers(0, nderivArg + 1);
    core.polynomialDerivatives(coeffsArg, degArg, nderivArg, tArg, pOut);
    return [internal.toVector(pOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_polyds');
  }
}

/**
 * The derivative of a vector, from its values a step before and after.
 * @param f0 - ndim doubles
 * @param f2 - ndim doubles
 * @returns dfdt: ndim doubles
 */
export function cspice_qderiv(
  f0: number | Vector,
  f2: number | Vector,
  delta: number,
): [dfdt: number[]] {
  try {
    const ndimArg = args.outerLength(f0, 'f0');
    const deltaArg = args.readDouble(delta, 'delta');
    const f0Arg = args.readArray(f0, 'f0', internal.NUMBERS, ndimArg);
    const f2Arg = args.readArray(f2, 'f2', internal.NUMBERS, ndimArg);
    const dfdtOut = internal.scratchNumbers(0, ndimArg);
    core.centralDifference(f0Arg, f2Arg, deltaArg, ndimArg, dfdtOut);
    return [internal.toVector(dfdtOut)];
  } catch (error) {
    throw args.raise(error, 'cspice_qderiv');
  }
}
