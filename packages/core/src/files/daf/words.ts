/** The words of a segment, from its parts in order. */
export function joinWords(parts: readonly ArrayLike<number>[]): Float64Array {
  const words = new Float64Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    words.set(part, at);
    at += part.length;
  }
  return words;
}

/** `count` records, each made of the next `width` words of every column in turn. */
export function interleave(
  count: number,
  columns: readonly (readonly [words: ArrayLike<number>, width: number])[],
): Float64Array {
  const records = new Float64Array(count * columns.reduce((sum, [, width]) => sum + width, 0));
  for (let i = 0, at = 0; i < count; i++) {
    for (const [words, width] of columns) {
      for (let k = 0; k < width; k++) records[at++] = words[i * width + k];
    }
  }
  return records;
}
