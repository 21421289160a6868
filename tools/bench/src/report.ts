const UNITS = ['ns', 'µs', 'ms', 's'];

export function duration(milliseconds: number): string {
  const step = Math.min(
    Math.max(Math.floor(Math.log10(milliseconds * 1e6) / 3), 0),
    UNITS.length - 1,
  );
  return `${figure((milliseconds * 1e6) / 1000 ** step)} ${UNITS[step]}`;
}

export function figure(value: number): string {
  return String(Number(value.toPrecision(value >= 100 ? 3 : 2)));
}

/** Prints a row of a Markdown table, which the performance page takes as it is. */
export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(...titles: string[]): void {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}
