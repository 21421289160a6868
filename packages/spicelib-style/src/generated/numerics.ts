// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref, ScalarFunction } from '@fourspice/core/internal';
import type { Input, InputArray, OutputArray } from '../types';

const buffer2A = new Float64Array(2);
const buffer2B = new Float64Array(2);

/** Brings a double within an interval. */
export function BRCKTD(NUMBER: Input<number>, END1: Input<number>, END2: Input<number>): number {
  try {
    const numberArg = args.readDouble(NUMBER, 'NUMBER');
    const end1Arg = args.readDouble(END1, 'END1');
    const end2Arg = args.readDouble(END2, 'END2');
    return internal.clamp(numberArg, end1Arg, end2Arg);
  } catch (error) {
    internal.signal(error, 'BRCKTD');
    return 0;
  }
}

/** Brings an integer within an interval. */
export function BRCKTI(NUMBER: Input<number>, END1: Input<number>, END2: Input<number>): number {
  try {
    const numberArg = args.readInt(NUMBER, 'NUMBER');
    const end1Arg = args.readInt(END1, 'END1');
    const end2Arg = args.readInt(END2, 'END2');
    return internal.clamp(numberArg, end1Arg, end2Arg);
  } catch (error) {
    internal.signal(error, 'BRCKTI');
    return 0;
  }
}

/**
 * The value of a Chebyshev series, and its derivatives.
 * @param CP - degp + 1 doubles
 * @param X2S - 2 doubles
 * @param PARTDP - workspace, which is left alone
 * @param DPDXS - output: nderiv + 1 doubles
 */
export function CHBDER(
  CP: InputArray,
  DEGP: Input<number>,
  X2S: InputArray,
  X: Input<number>,
  NDERIV: Input<number>,
  PARTDP: OutputArray,
  DPDXS: OutputArray,
): void {
  try {
    const degpArg = args.readInt(DEGP, 'DEGP');
    const xArg = args.readDouble(X, 'X');
    const nderivArg = args.readInt(NDERIV, 'NDERIV');
    const cpArg = args.readArray(CP, 'CP', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(X2S, 'X2S', buffer2A);
    internal.checkWorkspace(PARTDP, 'PARTDP');
    args.checkArray(DPDXS, 'DPDXS', 0);
    const dpdxsOut = internal.scratchNumbers(0, nderivArg + 1);
    core.chebyshevDerivatives(cpArg, degpArg, x2sArg, xArg, nderivArg, dpdxsOut);
    args.writeArray(DPDXS, 'DPDXS', dpdxsOut);
  } catch (error) {
    internal.signal(error, 'CHBDER');
  }
}

/**
 * The value of a Chebyshev series, and its integral from the midpoint.
 * @param CP - degp + 1 doubles
 * @param X2S - 2 doubles
 */
export function CHBIGR(
  DEGP: Input<number>,
  CP: InputArray,
  X2S: InputArray,
  X: Input<number>,
  P: Ref<number>,
  ITGRLP: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const degpArg = args.readInt(DEGP, 'DEGP');
    const xArg = args.readDouble(X, 'X');
    const cpArg = args.readArray(CP, 'CP', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(X2S, 'X2S', buffer2A);
    args.checkRef(P, 'P');
    args.checkRef(ITGRLP, 'ITGRLP');
    core.chebyshevIntegral(cpArg, degpArg, x2sArg, xArg, buffer2B);
    P.value = buffer2B[0];
    ITGRLP.value = buffer2B[1];
  } catch (error) {
    internal.signal(error, 'CHBIGR');
  }
}

/**
 * The value of a Chebyshev series, and its derivative.
 * @param CP - degp + 1 doubles
 * @param X2S - 2 doubles
 */
export function CHBINT(
  CP: InputArray,
  DEGP: Input<number>,
  X2S: InputArray,
  X: Input<number>,
  P: Ref<number>,
  DPDX: Ref<number>,
): void {
  try {
    const degpArg = args.readInt(DEGP, 'DEGP');
    const xArg = args.readDouble(X, 'X');
    const cpArg = args.readArray(CP, 'CP', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(X2S, 'X2S', buffer2A);
    args.checkRef(P, 'P');
    args.checkRef(DPDX, 'DPDX');
    core.chebyshevDerivatives(cpArg, degpArg, x2sArg, xArg, 1, buffer2B);
    P.value = buffer2B[0];
    DPDX.value = buffer2B[1];
  } catch (error) {
    internal.signal(error, 'CHBINT');
  }
}

/**
 * The value of a Chebyshev series.
 * @param CP - degp + 1 doubles
 * @param X2S - 2 doubles
 */
export function CHBVAL(
  CP: InputArray,
  DEGP: Input<number>,
  X2S: InputArray,
  X: Input<number>,
  P: Ref<number>,
): void {
  try {
    const degpArg = args.readInt(DEGP, 'DEGP');
    const xArg = args.readDouble(X, 'X');
    const cpArg = args.readArray(CP, 'CP', internal.NUMBERS, degpArg + 1);
    const x2sArg = args.readVector(X2S, 'X2S', buffer2A);
    args.checkRef(P, 'P');
    const result = core.chebyshevValue(cpArg, degpArg, x2sArg, xArg);
    P.value = result;
  } catch (error) {
    internal.signal(error, 'CHBVAL');
  }
}

/**
 * Hermite interpolation of equally spaced values and slopes.
 * @param YVALS - 2 * n doubles
 * @param WORK - workspace, which is left alone
 */
export function HRMESP(
  N: Input<number>,
  FIRST: Input<number>,
  STEP: Input<number>,
  YVALS: InputArray,
  X: Input<number>,
  WORK: OutputArray,
  F: Ref<number>,
  DF: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(N, 'N');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const stepArg = args.readDouble(STEP, 'STEP');
    const xArg = args.readDouble(X, 'X');
    const yvalsArg = args.readArray(YVALS, 'YVALS', internal.NUMBERS, 2 * nArg);
    internal.checkWorkspace(WORK, 'WORK');
    args.checkRef(F, 'F');
    args.checkRef(DF, 'DF');
    core.interpolateHermiteUniform(nArg, firstArg, stepArg, yvalsArg, xArg, buffer2A);
    F.value = buffer2A[0];
    DF.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'HRMESP');
  }
}

/**
 * Hermite interpolation of values and slopes.
 * @param XVALS - n doubles
 * @param YVALS - 2 * n doubles
 * @param WORK - workspace, which is left alone
 */
export function HRMINT(
  N: Input<number>,
  XVALS: InputArray,
  YVALS: InputArray,
  X: Input<number>,
  WORK: OutputArray,
  F: Ref<number>,
  DF: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(N, 'N');
    const xArg = args.readDouble(X, 'X');
    const xvalsArg = args.readArray(XVALS, 'XVALS', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(YVALS, 'YVALS', internal.NUMBERS, 2 * nArg);
    internal.checkWorkspace(WORK, 'WORK');
    args.checkRef(F, 'F');
    args.checkRef(DF, 'DF');
    core.interpolateHermite(nArg, xvalsArg, yvalsArg, xArg, buffer2A);
    F.value = buffer2A[0];
    DF.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'HRMINT');
  }
}

/**
 * Lagrange interpolation of equally spaced values.
 * @param YVALS - n doubles
 * @param WORK - workspace, which is left alone
 */
export function LGRESP(
  N: Input<number>,
  FIRST: Input<number>,
  STEP: Input<number>,
  YVALS: InputArray,
  WORK: OutputArray,
  X: Input<number>,
): number {
  if (internal.mustReturn()) return 0;
  try {
    const nArg = args.readInt(N, 'N');
    const firstArg = args.readDouble(FIRST, 'FIRST');
    const stepArg = args.readDouble(STEP, 'STEP');
    const xArg = args.readDouble(X, 'X');
    const yvalsArg = args.readArray(YVALS, 'YVALS', internal.NUMBERS, nArg);
    internal.checkWorkspace(WORK, 'WORK');
    return core.interpolateLagrangeUniform(nArg, firstArg, stepArg, yvalsArg, xArg);
  } catch (error) {
    internal.signal(error, 'LGRESP');
    return 0;
  }
}

/**
 * Lagrange interpolation, with the derivative.
 * @param XVALS - n doubles
 * @param YVALS - n doubles
 * @param WORK - workspace, which is left alone
 */
export function LGRIND(
  N: Input<number>,
  XVALS: InputArray,
  YVALS: InputArray,
  WORK: OutputArray,
  X: Input<number>,
  P: Ref<number>,
  DP: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const nArg = args.readInt(N, 'N');
    const xArg = args.readDouble(X, 'X');
    const xvalsArg = args.readArray(XVALS, 'XVALS', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(YVALS, 'YVALS', internal.NUMBERS, nArg);
    internal.checkWorkspace(WORK, 'WORK');
    args.checkRef(P, 'P');
    args.checkRef(DP, 'DP');
    core.interpolateLagrangeWithRate(nArg, xvalsArg, yvalsArg, xArg, buffer2A);
    P.value = buffer2A[0];
    DP.value = buffer2A[1];
  } catch (error) {
    internal.signal(error, 'LGRIND');
  }
}

/**
 * Lagrange interpolation.
 * @param XVALS - n doubles
 * @param YVALS - n doubles
 * @param WORK - workspace, which is left alone
 */
export function LGRINT(
  N: Input<number>,
  XVALS: InputArray,
  YVALS: InputArray,
  WORK: OutputArray,
  X: Input<number>,
): number {
  if (internal.mustReturn()) return 0;
  try {
    const nArg = args.readInt(N, 'N');
    const xArg = args.readDouble(X, 'X');
    const xvalsArg = args.readArray(XVALS, 'XVALS', internal.NUMBERS, nArg);
    const yvalsArg = args.readArray(YVALS, 'YVALS', internal.NUMBERS, nArg);
    internal.checkWorkspace(WORK, 'WORK');
    return core.interpolateLagrange(nArg, xvalsArg, yvalsArg, xArg);
  } catch (error) {
    internal.signal(error, 'LGRINT');
    return 0;
  }
}

/** Whether one number is positive and the other negative. */
export function OPSGND(X: Input<number>, Y: Input<number>): boolean {
  try {
    const xArg = args.readDouble(X, 'X');
    const yArg = args.readDouble(Y, 'Y');
    return internal.haveOppositeSigns(xArg, yArg);
  } catch (error) {
    internal.signal(error, 'OPSGND');
    return false;
  }
}

/**
 * The value of a polynomial, and its derivatives.
 * @param COEFFS - deg + 1 doubles
 * @param P - output: nderiv + 1 doubles
 */
export function POLYDS(
  COEFFS: InputArray,
  DEG: Input<number>,
  NDERIV: Input<number>,
  T: Input<number>,
  P: OutputArray,
): void {
  try {
    const degArg = args.readInt(DEG, 'DEG');
    const nderivArg = args.readInt(NDERIV, 'NDERIV');
    const tArg = args.readDouble(T, 'T');
    const coeffsArg = args.readArray(COEFFS, 'COEFFS', internal.NUMBERS, degArg + 1);
    args.checkArray(P, 'P', 0);
    const pOut = internal.scratchNumbers(0, nderivArg + 1);
    core.polynomialDerivatives(coeffsArg, degArg, nderivArg, tArg, pOut);
    args.writeArray(P, 'P', pOut);
  } catch (error) {
    internal.signal(error, 'POLYDS');
  }
}

/**
 * The derivative of a vector, from its values a step before and after.
 * @param F0 - ndim doubles
 * @param F2 - ndim doubles
 * @param DFDT - output: ndim doubles
 */
export function QDERIV(
  NDIM: Input<number>,
  F0: InputArray,
  F2: InputArray,
  DELTA: Input<number>,
  DFDT: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const ndimArg = args.readInt(NDIM, 'NDIM');
    const deltaArg = args.readDouble(DELTA, 'DELTA');
    const f0Arg = args.readArray(F0, 'F0', internal.NUMBERS, ndimArg);
    const f2Arg = args.readArray(F2, 'F2', internal.NUMBERS, ndimArg);
    args.checkArray(DFDT, 'DFDT', 0);
    const dfdtOut = internal.scratchNumbers(0, ndimArg);
    core.centralDifference(f0Arg, f2Arg, deltaArg, ndimArg, dfdtOut);
    args.writeArray(DFDT, 'DFDT', dfdtOut);
  } catch (error) {
    internal.signal(error, 'QDERIV');
  }
}

/**
 * The two complex roots of a quadratic.
 * @param ROOT1 - output: 2 doubles
 * @param ROOT2 - output: 2 doubles
 */
export function RQUAD(
  A: Input<number>,
  B: Input<number>,
  C: Input<number>,
  ROOT1: OutputArray,
  ROOT2: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const aArg = args.readDouble(A, 'A');
    const bArg = args.readDouble(B, 'B');
    const cArg = args.readDouble(C, 'C');
    args.checkArray(ROOT1, 'ROOT1', 2);
    args.checkArray(ROOT2, 'ROOT2', 2);
    core.quadraticRoots(aArg, bArg, cArg, buffer2A, buffer2B);
    args.writeVector(ROOT1, buffer2A);
    args.writeVector(ROOT2, buffer2B);
  } catch (error) {
    internal.signal(error, 'RQUAD');
  }
}

/** Whether two numbers are both positive or both negative. */
export function SMSGND(X: Input<number>, Y: Input<number>): boolean {
  try {
    const xArg = args.readDouble(X, 'X');
    const yArg = args.readDouble(Y, 'Y');
    return internal.haveSameSign(xArg, yArg);
  } catch (error) {
    internal.signal(error, 'SMSGND');
    return false;
  }
}

/**
 * Whether a function is decreasing, by a central difference.
 * @param UDFUNC - function
 */
export function UDDC(
  UDFUNC: ScalarFunction,
  X: Input<number>,
  DX: Input<number>,
  ISDECR: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(X, 'X');
    const dxArg = args.readDouble(DX, 'DX');
    const udfuncArg = internal.readScalarFunction(UDFUNC, 'UDFUNC');
    args.checkRef(ISDECR, 'ISDECR');
    const result = internal.isDecreasing(udfuncArg, xArg, dxArg);
    ISDECR.value = result;
  } catch (error) {
    internal.signal(error, 'UDDC');
  }
}

/**
 * The derivative of a function, by a central difference.
 * @param UDFUNC - function
 */
export function UDDF(
  UDFUNC: ScalarFunction,
  X: Input<number>,
  DX: Input<number>,
  DERIV: Ref<number>,
): void {
  if (internal.mustReturn()) return;
  try {
    const xArg = args.readDouble(X, 'X');
    const dxArg = args.readDouble(DX, 'DX');
    const udfuncArg = internal.readScalarFunction(UDFUNC, 'UDFUNC');
    args.checkRef(DERIV, 'DERIV');
    const result = core.numericalDerivative(udfuncArg, xArg, dxArg);
    DERIV.value = result;
  } catch (error) {
    internal.signal(error, 'UDDF');
  }
}
