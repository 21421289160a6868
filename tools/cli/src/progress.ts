import type { Terminal } from './terminal';

const WIDTH = 30;
const ERASE_LINE = '\r\u001b[K';

/** Runs `work` with a progress bar on standard error, where that is a terminal. */
export function withProgress<T>(
  terminal: Terminal,
  work: (onProgress: ((share: number) => void) | undefined) => T,
): T {
  if (!terminal.isInteractive) return work(undefined);
  let shown = -1;
  try {
    return work((share) => {
      const percent = Math.floor(100 * share);
      if (percent === shown) return;
      shown = percent;
      const bar = '#'.repeat(Math.floor(WIDTH * share)).padEnd(WIDTH, '.');
      terminal.err(`${ERASE_LINE}[${bar}] ${percent}%`);
    });
  } finally {
    terminal.err(ERASE_LINE);
  }
}
