// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref, ScalarFunction } from '@fourspice/core/internal';
import type { InputArray, OutputArray, OutputRows } from '../types';

const buffer2A = new Float64Array(2);
const buffer2B = new Float64Array(2);

/** Brings a double within an interval. */
export function brcktd_c(number: number, end1: number, end2: number): number {
  try {
    const numberArg = args.readDouble(number, 'number');
    const end1Arg = args.readDouble(end1, 'end1');
    const end2Arg = args.readDouble(end2, 'end2');
    return internal.clamp(numberArg, end1Arg, end2Arg);
  } catch (error) {
    internal.signal(error, 'brcktd_c');
    return 0;
  }
}

/** Brings an integer within an interval. */
export function brckti_c(number: number, end1: number, end2: number): number {
  try {
    const numberArg = args.readInt(number, 'number');
    const end1Arg = args.readInt(end1, 'end1');
    const end2Arg = args.readInt(end2, 'end2');
    return internal.clamp(numberArg, end1Arg, end2Arg);
  } catch (error) {
    internal.signal(error, 'brckti_c');
    return 0;
  }
}

/**
 * The value of a Chebyshev series, and its derivatives.
 * @param cp - degp + 1 doubles
 * @param x2s - 2 doubles
 * @param partdp - workspace, which is left alone
 * @param dpdxs - output: nderiv + 1 doubles
 */
export function chbder_c(
  cp: InputArray,
  degp: number,
  x2s: InputArray,
  x: number,
  nderiv: number,
  partdp: OutputRows,
  dpdxs: OutputArray,
): void {
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const nderivArg = args.readInt(nderiv, 'nderiv');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = internal.isDoubles(x2s, 2) ? x2s : args.readVector(x2s, 'x2s', buffer2A);
    internal.checkWorkspace(partdp, 'partdp');
    args.checkArray(dpdxs, 'dpdxs', 0);
    const dpdxsOut = internal.scratchNumbers(0, nderivArg + 1);
    core.chebyshevDerivatives(cpArg, degpArg, x2sArg, xArg, nderivArg, dpdxsOut);
    args.writeArray(dpdxs, 'dpdxs', dpdxsOut);
  } catch (error) {
    internal.signal(error, 'chbder_c');
  }
}

/**
 * The value of a Chebyshev series, and its integral from the midpoint.
 * @param cp - degp + 1 doubles
 * @param x2s - 2 doubles
 */
export function chbigr_c(
  degp: number,
  cp: InputArray,
  x2s: InputArray,
  x: number,
  p: Ref<number>,
  itgrlp: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = internal.isDoubles(x2s, 2) ? x2s : args.readVector(x2s, 'x2s', buffer2A);
    args.checkRef(p, 'p');
    args.checkRef(itgrlp, 'itgrlp');
    core.chebyshevIntegral(cpArg, degpArg, x2sArg, xArg, buffer2B);
    p.value = buffer2B[0];
    itgrlp.value = buffer2B[1];
  } catch (error) {
    internal.signal(error, 'chbigr_c');
  }
}

/**
 * The value of a Chebyshev series, and its derivative.
 * @param cp - degp + 1 doubles
 * @param x2s - 2 doubles
 */
export function chbint_c(
  cp: InputArray,
  degp: number,
  x2s: InputArray,
  x: number,
  p: Ref<number>,
  dpdx: Ref<number>,
): void {
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = internal.isDoubles(x2s, 2) ? x2s : args.readVector(x2s, 'x2s', buffer2A);
    args.checkRef(p, 'p');
    args.checkRef(dpdx, 'dpdx');
    core.chebyshevDerivatives(cpArg, degpArg, x2sArg, xArg, 1, buffer2B);
    p.value = buffer2B[0];
    dpdx.value = buffer2B[1];
  } catch (error) {
    internal.signal(error, 'chbint_c');
  }
}

/**
 * The value of a Chebyshev series.
 * @param cp - degp + 1 doubles
 * @param x2s - 2 doubles
 */
export function chbval_c(
  cp: InputArray,
  degp: number,
  x2s: InputArray,
  x: number,
  p: Ref<number>,
): void {
  try {
    const degpArg = args.readInt(degp, 'degp');
    const xArg = args.readDouble(x, 'x');
    const cpArg = args.readArray(cp, 'cp', internal.NUMBERS, degpArg + 1);
    const x2sArg = internal.isDoubles(x2s, 2) ? x2s : args.readVector(x2s, 'x2s', buffer2A);
    args.checkRef(p, 'p');
    const result = core.chebyshevValue(cpArg, degpArg, x2sArg, xArg);
    p.value = result;
  } catch (error) {
    internal.signal(error, 'chbval_c');
  }
}

/**
 * Hermite interpolation of equally spaced values and slopes.
 * @param yvals - 2 * n doubles
 */
export function hrmesp_c(
  n: number,
  first: number,
  step: number,
  yvals: InputArray,
  x: number,
  f: Ref<number>,
  df: Ref<number>,
): void {
  if (internal.mustReturn()) return;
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
    internal.signal(error, 'hrmesp_c');
  }
}

/**
 * Hermite interpolation of values and slopes.
 * @param xvals - n doubles
 * @param yvals - 2 * n doubles
 * @param work - workspace, which is left alone
 */
export function hrmint_c(
  n: number,
  xvals: InputArray,
  yvals: InputArray,
  x: number,
  work: OutputRows,
  f: Ref<number>,
  df: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(n, 'n');
    const xArg = args.readDouble(x, 'x');
    const xvalsArg = args.readArray(xvals, 'xvals', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, 2 * nArg);
    internal.checkWorkspace(work, 'work');
    args.checkRef(f, 'f');
    args.checkRef(df, 'df');
    core.interpolateHermite(nArg, xvalsArg, yvalsArg, xArg, buffer2A);
    f.value = buffer2A[0];
    df.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'hrmint_c');
  }
}

/**
 * Lagrange interpolation of equally spaced values.
 * @param yvals - n doubles
 */
export function lgresp_c(
  n: number,
  first: number,
  step: number,
  yvals: InputArray,
  x: number,
): number {
  if (internal.mustReturn()) return 0;
  try {
    const nArg = args.readInt(n, 'n');
    const firstArg = args.readDouble(first, 'first');
    const stepArg = args.readDouble(step, 'step');
    const xArg = args.readDouble(x, 'x');
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, nArg);
    return core.interpolateLagrangeUniform(nArg, firstArg, stepArg, yvalsArg, xArg);
  } catch (error) {
    internal.signal(error, 'lgresp_c');
    return 0;
  }
}

/**
 * Lagrange interpolation, with the derivative.
 * @param xvals - n doubles
 * @param yvals - n doubles
 * @param work - workspace, which is left alone
 */
export function lgrind_c(
  n: number,
  xvals: InputArray,
  yvals: InputArray,
  work: OutputRows,
  x: number,
  p: Ref<number>,
  dp: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(n, 'n');
    const xArg = args.readDouble(x, 'x');
    const xvalsArg = args.readArray(xvals, 'xvals', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, nArg);
    internal.checkWorkspace(work, 'work');
    args.checkRef(p, 'p');
    args.checkRef(dp, 'dp');
    core.interpolateLagrangeWithRate(nArg, xvalsArg, yvalsArg, xArg, buffer2A);
    p.value = buffer2A[0];
    dp.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'lgrind_c');
  }
}

/**
 * Lagrange interpolation.
 * @param xvals - n doubles
 * @param yvals - n doubles
 */
export function lgrint_c(n: number, xvals: InputArray, yvals: InputArray, x: number): number {
  if (internal.mustReturn()) return 0;
  try {
    const nArg = args.readInt(n, 'n');
    const xArg = args.readDouble(x, 'x');
    const xvalsArg = args.readArray(xvals, 'xvals', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(yvals, 'yvals', internal.NUMBERS, nArg);
    return core.interpolateLagrange(nArg, xvalsArg, yvalsArg, xArg);
  } catch (error) {
    internal.signal(error, 'lgrint_c');
    return 0;
  }
}

/**
 * The value of a polynomial, and its derivatives.
 * @param coeffs - deg + 1 doubles
 * @param p - output: nderiv + 1 doubles
 */
export function polyds_c(
  coeffs: InputArray,
  deg: number,
  nderiv: number,
  t: number,
  p: OutputArray,
): void {
  try {
    const degArg = args.readInt(deg, 'deg');
    const nderivArg = args.readInt(nderiv, 'nderiv');
    const tArg = args.readDouble(t, 't');
    const coeffsArg = args.readArray(coeffs, 'coeffs', internal.NUMBERS, degArg + 1);
    args.checkArray(p, 'p', 0);
    const pOut = internal.scratchNumbers(0, nderivArg + 1);
    core.polynomialDerivatives(coeffsArg, degArg, nderivArg, tArg, pOut);
    args.writeArray(p, 'p', pOut);
  } catch (error) {
    internal.signal(error, 'polyds_c');
  }
}

/**
 * The derivative of a vector, from its values a step before and after.
 * @param f0 - ndim doubles
 * @param f2 - ndim doubles
 * @param dfdt - output: ndim doubles
 */
export function qderiv_c(
  ndim: number,
  f0: InputArray,
  f2: InputArray,
  delta: number,
  dfdt: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const ndimArg = args.readInt(ndim, 'ndim');
    const deltaArg = args.readDouble(delta, 'delta');
    const f0Arg = args.readArray(f0, 'f0', internal.NUMBERS, ndimArg);
    const f2Arg = args.readArray(f2, 'f2', internal.NUMBERS, ndimArg);
    args.checkArray(dfdt, 'dfdt', 0);
    const dfdtOut = internal.scratchNumbers(0, ndimArg);
    core.centralDifference(f0Arg, f2Arg, deltaArg, ndimArg, dfdtOut);
    args.writeArray(dfdt, 'dfdt', dfdtOut);
  } catch (error) {
    internal.signal(error, 'qderiv_c');
  }
}

/**
 * The two complex roots of a quadratic.
 * @param root1 - output: 2 doubles
 * @param root2 - output: 2 doubles
 */
export function rquad_c(
  a: number,
  b: number,
  c: number,
  root1: OutputArray,
  root2: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(a, 'a');
    const bArg = args.readDouble(b, 'b');
    const cArg = args.readDouble(c, 'c');
    args.checkArray(root1, 'root1', 2);
    args.checkArray(root2, 'root2', 2);
    core.quadraticRoots(aArg, bArg, cArg, buffer2A, buffer2B);
    args.writeVector(root1, buffer2A);
    args.writeVector(root2, buffer2B);
  } catch (error) {
    internal.signal(error, 'rquad_c');
  }
}

/**
 * Whether a function is decreasing, by a central difference.
 * @param udfunc - function
 */
export function uddc_c(udfunc: ScalarFunction, x: number, dx: number, isdecr: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(x, 'x');
    const dxArg = args.readDouble(dx, 'dx');
    const udfuncArg = internal.readScalarFunction(udfunc, 'udfunc');
    args.checkRef(isdecr, 'isdecr');
    const result = internal.isDecreasing(udfuncArg, xArg, dxArg);
    isdecr.value = result;
  } catch (error) {
    internal.signal(error, 'uddc_c');
  }
}

/**
 * The derivative of a function, by a central difference.
 * @param udfunc - function
 */
export function uddf_c(udfunc: ScalarFunction, x: number, dx: number, deriv: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(x, 'x');
    const dxArg = args.readDouble(dx, 'dx');
    const udfuncArg = internal.readScalarFunction(udfunc, 'udfunc');
    args.checkRef(deriv, 'deriv');
    const result = core.numericalDerivative(udfuncArg, xArg, dxArg);
    deriv.value = result;
  } catch (error) {
    internal.signal(error, 'uddf_c');
  }
}
