import picocolors from 'picocolors';

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Where a command writes, and how it ends. */
export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  /** Plain unless standard output is a terminal. */
  readonly colors: Colors;
  /** Whether standard error is a terminal, and so can show progress. */
  readonly isInteractive: boolean;
  exitCode: number;
}

/** Something was found wrong with the data or the sources. */
export const EXIT_FAILURE = 1;
/** The command line itself is wrong. */
export const EXIT_USAGE = 2;

export function processTerminal(): Terminal {
  const { stdout, stderr, env } = process;
  return {
    out: (text) => void stdout.write(text),
    err: (text) => void stderr.write(text),
    colors: picocolors.createColors(Boolean(stdout.isTTY) && !env.NO_COLOR && env.TERM !== 'dumb'),
    isInteractive: Boolean(stderr.isTTY),
    exitCode: 0,
  };
}

/** Text from a user or a kernel, with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/\s*\n\s*/g, ' ').replace(/\p{Cc}/gu, '\uFFFD');
}

export function printJson(terminal: Terminal, value: unknown): void {
  terminal.out(`${JSON.stringify(value, undefined, 2)}\n`);
}

/** Rows as lines of columns. The first `leftAligned` columns are aligned left, and the rest right. */
export function table(rows: readonly (readonly string[])[], leftAligned = Infinity): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, j) => (widths[j] = Math.max(widths[j] ?? 0, cell.length)));
  const pad = (cell: string, j: number): string =>
    j < leftAligned ? cell.padEnd(widths[j]) : cell.padStart(widths[j]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
