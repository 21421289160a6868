import { copyVectorN } from './general-vectors';
import type { Matrix, ReadonlyMatrix, ReadonlyVector, Vector } from './types';

/** Holds a product until its factors have been read, since `out` may be one of them. */
const smallProduct = new Float64Array(144);

/** The product of a `rows` x `inner` and an `inner` x `columns` matrix, each maybe stored transposed. */
function multiply(
  a: ReadonlyMatrix,
  transposeA: boolean,
  b: ReadonlyMatrix,
  transposeB: boolean,
  rows: number,
  inner: number,
  columns: number,
  out: Matrix,
): Matrix {
  if (rows < 1 || columns < 1) return out;
  const size = rows * columns;
  const product = size <= smallProduct.length ? smallProduct : new Float64Array(size);
  const aRowStep = transposeA ? 1 : inner;
  const aInnerStep = transposeA ? rows : 1;
  const bInnerStep = transposeB ? 1 : columns;
  const bColumnStep = transposeB ? inner : 1;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      let sum = 0;
      for (let k = 0; k < inner; k++) {
        sum += a[i * aRowStep + k * aInnerStep] * b[k * bInnerStep + j * bColumnStep];
      }
      product[i * columns + j] = sum;
    }
  }
  return copyVectorN(product, size, out);
}

/** `a b`, where `a` is `rows` x `inner` and `b` is `inner` x `columns`. SPICE: `mxmg`. */
export function multiplyMatricesN(
  a: ReadonlyMatrix,
  b: ReadonlyMatrix,
  rows: number,
  inner: number,
  columns: number,
  out: Matrix,
): Matrix {
  return multiply(a, false, b, false, rows, inner, columns, out);
}

/** `aᵀ b`, where `a` is `inner` x `rows` and `b` is `inner` x `columns`. SPICE: `mtxmg`. */
export function multiplyTransposeMatrixN(
  a: ReadonlyMatrix,
  b: ReadonlyMatrix,
  rows: number,
  inner: number,
  columns: number,
  out: Matrix,
): Matrix {
  return multiply(a, true, b, false, rows, inner, columns, out);
}

/** `a bᵀ`, where `a` is `rows` x `inner` and `b` is `columns` x `inner`. SPICE: `mxmtg`. */
export function multiplyMatrixTransposeN(
  a: ReadonlyMatrix,
  b: ReadonlyMatrix,
  rows: number,
  inner: number,
  columns: number,
  out: Matrix,
): Matrix {
  return multiply(a, false, b, true, rows, inner, columns, out);
}

/** `m v`, where `m` is `rows` x `inner`. SPICE: `mxvg`. */
export function multiplyMatrixVectorN(
  m: ReadonlyMatrix,
  v: ReadonlyVector,
  rows: number,
  inner: number,
  out: Vector,
): Vector {
  return multiply(m, false, v, false, rows, inner, 1, out);
}

/** `mᵀ v`, where `m` is `inner` x `rows`. SPICE: `mtxvg`. */
export function multiplyTransposeVectorN(
  m: ReadonlyMatrix,
  v: ReadonlyVector,
  rows: number,
  inner: number,
  out: Vector,
): Vector {
  return multiply(m, true, v, false, rows, inner, 1, out);
}

/** `uᵀ m v`, where `m` is `rows` x `columns`. SPICE: `vtmvg`. */
export function bilinearFormN(
  u: ReadonlyVector,
  m: ReadonlyMatrix,
  v: ReadonlyVector,
  rows: number,
  columns: number,
): number {
  let sum = 0;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) sum += u[i] * m[i * columns + j] * v[j];
  }
  return sum;
}

/** A copy of a `rows` x `columns` matrix. SPICE: `mequg`. */
export function copyMatrixN(m: ReadonlyMatrix, rows: number, columns: number, out: Matrix): Matrix {
  return rows < 1 ? out : copyVectorN(m, rows * columns, out);
}

/** Follows each cycle of the permutation once, with one bit an element to mark what has moved. */
function transposeInPlace(m: Matrix, rows: number, columns: number): Matrix {
  const size = rows * columns;
  const moved = new Uint8Array(Math.ceil(size / 8));
  for (let start = 1; start < size - 1; start++) {
    let carried = m[start];
    for (let at = start; !(moved[at >>> 3] & (1 << (at & 7)));) {
      moved[at >>> 3] |= 1 << (at & 7);
      at = (at % columns) * rows + Math.floor(at / columns);
      const displaced = m[at];
      m[at] = carried;
      carried = displaced;
    }
  }
  return m;
}

/**
 * The transpose of a `rows` x `columns` matrix. Where `out` is `m`, no second matrix is made.
 * SPICE: `xposeg`, `xpose6`.
 */
export function transposeN(m: ReadonlyMatrix, rows: number, columns: number, out: Matrix): Matrix {
  if (rows < 1 || columns < 1) return out;
  // Copying first makes this right also where `out` is another view of the storage of `m`.
  if (out instanceof Float64Array && m instanceof Float64Array)
    out.set(m.subarray(0, rows * columns));
  else if (out !== m) copyVectorN(m, rows * columns, out);
  if (rows !== columns) return transposeInPlace(out, rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < i; j++) {
      const lower = out[i * rows + j];
      out[i * rows + j] = out[j * rows + i];
      out[j * rows + i] = lower;
    }
  }
  return out;
}
