/** Numbers as `%.Nf` prints them, negative zeros included, with one blank between them. */
export function printed(numbers: number | ArrayLike<number>, places: number): string {
  const list = typeof numbers === 'number' ? [numbers] : Array.from(numbers);
  return list.map((x) => (Object.is(x, -0) ? '-' : '') + x.toFixed(places)).join(' ');
}
