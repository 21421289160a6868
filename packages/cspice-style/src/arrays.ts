import { attribute, newIntegers, newNumbers, readDeclaredSize } from '@fourspice/core/internal';

type Rows<T> = T | Rows<T>[];

function nest<T extends Float64Array | Int32Array>(flat: T, dimensions: number[]): Rows<T> {
  if (dimensions.length === 1) return flat;
  const [count, ...inner] = dimensions;
  const step = flat.length / count;
  return Array.from({ length: count }, (_, i) =>
    nest(flat.subarray(i * step, (i + 1) * step) as T, inner),
  );
}

function declare<T extends Float64Array | Int32Array>(
  routine: string,
  allocate: (count: number) => T,
  dimensions: (number | undefined)[],
): Rows<T> {
  try {
    const given = dimensions.length > 0 ? dimensions : [undefined];
    const sizes = given.map((size) => readDeclaredSize(size, 'a dimension'));
    return nest(allocate(sizes.reduce((count, size) => count * size)), sizes);
  } catch (error) {
    throw attribute(error, routine);
  }
}

/** `double a[length];` */
export function doubles(length: number): Float64Array;
/** `double a[rows][columns];` as rows over one buffer. */
export function doubles(rows: number, columns: number): Float64Array[];
/** `double a[count][rows][columns];` as rows over one buffer. */
export function doubles(count: number, rows: number, columns: number): Float64Array[][];
export function doubles(...dimensions: number[]): Rows<Float64Array> {
  return declare('doubles', newNumbers, dimensions);
}

/** `int a[length];` */
export function ints(length: number): Int32Array;
/** `int a[rows][columns];` as rows over one buffer. */
export function ints(rows: number, columns: number): Int32Array[];
/** `int a[count][rows][columns];` as rows over one buffer. */
export function ints(count: number, rows: number, columns: number): Int32Array[][];
export function ints(...dimensions: number[]): Rows<Int32Array> {
  return declare('ints', newIntegers, dimensions);
}
