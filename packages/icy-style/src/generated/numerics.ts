// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Vector } from '../types';

const buffer2A = new Float64Array(2);
const buffer2B = new Float64Array(2);

/**
 * The value of a Chebyshev series, and its derivatives.
 * @param cp - degp + 1 doubles
 * @param x2s - 2 doubles
 * @param dpdxs - output: nderiv + 1 doubles
 */
export function cspice_chbder(
  cp: Input<number | Vector>,
  degp: Input<number>,
  x2s: Input<Vector>,
  x: Input<number>,
  nderiv: Input<number>,
  dpdxs: Ref<number[]>,
): void {
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const nderivArg = args.readInt(nderiv, 'nderiv');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(x2s, 'x2s', buffer2A);
    args.checkRef(dpdxs, 'dpdxs');
    const dpdxsOut = internal.scratchNumbers(0, nderivArg + 1);
    core.chebyshevDerivatives(cpArg, degpArg, x2sArg, xArg, nderivArg, dpdxsOut);
    dpdxs.value = internal.toVector(dpdxsOut);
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
  degp: Input<number>,
  cp: Input<number | Vector>,
  x2s: Input<Vector>,
  x: Input<number>,
  p: Ref<number>,
  itgrlp: Ref<number>,
): void {
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(x2s, 'x2s', buffer2A);
    args.checkRef(p, 'p');
    args.checkRef(itgrlp, 'itgrlp');
    core.chebyshevIntegral(cpArg, degpArg, x2sArg, xArg, buffer2B);
    p.value = buffer2B[0];
    itgrlp.value = buffer2B[1];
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
  cp: Input<number | Vector>,
  degp: Input<number>,
  x2s: Input<Vector>,
  x: Input<number>,
  p: Ref<number>,
  dpdx: Ref<number>,
): void {
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(x2s, 'x2s', buffer2A);
    args.checkRef(p, 'p');
    args.checkRef(dpdx, 'dpdx');
    core.chebyshevDerivatives(cpArg, degpArg, x2sArg, xArg, 1, buffer2B);
    p.value = buffer2B[0];
    dpdx.value = buffer2B[1];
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
  cp: Input<number | Vector>,
  degp: Input<number>,
  x2s: Input<Vector>,
  x: Input<number>,
  p: Ref<number>,
): void {
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(x2s, 'x2s', buffer2A);
    args.checkRef(p, 'p');
    const result = core.chebyshevValue(cpArg, degpArg, x2sArg, xArg);
    p.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_chbval');
  }
}

/**
 * Hermite interpolation of equally spaced values and slopes.
 * @param yvals - 2 * n doubles
 */
export function cspice_hrmesp(
  n: Input<number>,
  first: Input<number>,
  step: Input<number>,
  yvals: Input<number | Vector>,
  x: Input<number>,
  f: Ref<number>,
  df: Ref<number>,
): void {
  try {
    const nArg = args.readInt(n, 'n');
    const firstArg = args.readDouble(first, 'first');
    const stepArg = args.readDouble(step, 'step');
    const xArg = args.readDouble(x, 'x');
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, 2 * nArg);
    args.checkRef(f, 'f');
    args.checkRef(df, 'df');
    core.interpolateHermiteUniform(nArg, firstArg, stepArg, yvalsArg, xArg, buffer2A);
    f.value = buffer2A[0];
    df.value = buffer2A[1];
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
  n: Input<number>,
  xvals: Input<number | Vector>,
  yvals: Input<number | Vector>,
  x: Input<number>,
  f: Ref<number>,
  df: Ref<number>,
): void {
  try {
    const nArg = args.readInt(n, 'n');
    const xArg = args.readDouble(x, 'x');
    const xvalsArg = args.readArray(xvals, 'xvals', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, 2 * nArg);
    args.checkRef(f, 'f');
    args.checkRef(df, 'df');
    core.interpolateHermite(nArg, xvalsArg, yvalsArg, xArg, buffer2A);
    f.value = buffer2A[0];
    df.value = buffer2A[1];
  } catch (error) {
    throw args.raise(error, 'cspice_hrmint');
  }
}

/**
 * Lagrange interpolation of equally spaced values.
 * @param yvals - n doubles
 */
export function cspice_lgresp(
  n: Input<number>,
  first: Input<number>,
  step: Input<number>,
  yvals: Input<number | Vector>,
  x: Input<number>,
): number {
  try {
    const nArg = args.readInt(n, 'n');
    const firstArg = args.readDouble(first, 'first');
    const stepArg = args.readDouble(step, 'step');
    const xArg = args.readDouble(x, 'x');
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, nArg);
    return core.interpolateLagrangeUniform(nArg, firstArg, stepArg, yvalsArg, xArg);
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
  n: Input<number>,
  xvals: Input<number | Vector>,
  yvals: Input<number | Vector>,
  x: Input<number>,
  p: Ref<number>,
  dp: Ref<number>,
): void {
  try {
    const nArg = args.readInt(n, 'n');
    const xArg = args.readDouble(x, 'x');
    const xvalsArg = args.readArray(xvals, 'xvals', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, nArg);
    args.checkRef(p, 'p');
    args.checkRef(dp, 'dp');
    core.interpolateLagrangeWithRate(nArg, xvalsArg, yvalsArg, xArg, buffer2A);
    p.value = buffer2A[0];
    dp.value = buffer2A[1];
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
  n: Input<number>,
  xvals: Input<number | Vector>,
  yvals: Input<number | Vector>,
  x: Input<number>,
): number {
  try {
    const nArg = args.readInt(n, 'n');
    const xArg = args.readDouble(x, 'x');
    const xvalsArg = args.readArray(xvals, 'xvals', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, nArg);
    return core.interpolateLagrange(nArg, xvalsArg, yvalsArg, xArg);
  } catch (error) {
    throw args.raise(error, 'cspice_lgrint');
  }
}

/**
 * The value of a polynomial, and its derivatives.
 * @param coeffs - deg + 1 doubles
 * @param p - output: nderiv + 1 doubles
 */
export function cspice_polyds(
  coeffs: Input<number | Vector>,
  deg: Input<number>,
  nderiv: Input<number>,
  t: Input<number>,
  p: Ref<number[]>,
): void {
  try {
    const degArg = args.readInt(deg, 'deg');
    const nderivArg = args.readInt(nderiv, 'nderiv');
    const tArg = args.readDouble(t, 't');
    const coeffsArg = args.readArray(coeffs, 'coeffs', internal.NUMBERS, degArg + 1);
    args.checkRef(p, 'p');
    const pOut = internal.scratchNumbers(0, nderivArg + 1);
    core.polynomialDerivatives(coeffsArg, degArg, nderivArg, tArg, pOut);
    p.value = internal.toVector(pOut);
  } catch (error) {
    throw args.raise(error, 'cspice_polyds');
  }
}

/**
 * The derivative of a vector, from its values a step before and after.
 * @param f0 - ndim doubles
 * @param f2 - ndim doubles
 * @param dfdt - output: ndim doubles
 */
export function cspice_qderiv(
  f0: Input<number | Vector>,
  f2: Input<number | Vector>,
  delta: Input<number>,
  dfdt: Ref<number[]>,
): void {
  try {
    const ndimArg = args.outerLength(f0, 'f0');
    const deltaArg = args.readDouble(delta, 'delta');
    const f0Arg = args.readArray(f0, 'f0', internal.NUMBERS, ndimArg);
    const f2Arg = args.readArray(f2, 'f2', internal.NUMBERS, ndimArg);
    args.checkRef(dfdt, 'dfdt');
    const dfdtOut = internal.scratchNumbers(0, ndimArg);
    core.centralDifference(f0Arg, f2Arg, deltaArg, ndimArg, dfdtOut);
    dfdt.value = internal.toVector(dfdtOut);
  } catch (error) {
    throw args.raise(error, 'cspice_qderiv');
  }
}

/**
 * The two complex roots of a quadratic.
 * @param root1 - output: 2 doubles
 * @param root2 - output: 2 doubles
 */
export function cspice_rquad(
  a: Input<number>,
  b: Input<number>,
  c: Input<number>,
  root1: Ref<number[]>,
  root2: Ref<number[]>,
): void {
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    args.checkRef(root1, 'root1');
    args.checkRef(root2, 'root2');
    core.quadraticRoots(aArg, bArg, cArg, buffer2A, buffer2B);
    root1.value = internal.toVector(buffer2A);
    root2.value = internal.toVector(buffer2B);
  } catch (error) {
    throw args.raise(error, 'cspice_rquad');
  }
}
