const MOST_FILES_NAMED = 3;

interface FileSpan {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** What the files of the highest priority cover, for a message about a gap. */
export function describeSpans(
  spans: readonly FileSpan[],
  describeTime: (time: number) => string,
): string {
  const byFile = new Map<string, [start: number, end: number]>();
  for (const { file, start, end } of spans) {
    const [first, last] = byFile.get(file) ?? [start, end];
    byFile.set(file, [Math.min(first, start), Math.max(last, end)]);
  }
  const named = [...byFile]
    .slice(-MOST_FILES_NAMED)
    .map(
      ([file, [start, end]]) =>
        `${file} has it from ${describeTime(start)} to ${describeTime(end)}`,
    );
  const others = byFile.size - named.length;
  return named.join('; ') + (others > 0 ? `; and ${others} more files have some` : '');
}
