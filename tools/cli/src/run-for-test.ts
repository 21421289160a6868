import picocolors from 'picocolors';
import { run } from './program';

/** What a command line prints, and its exit code. */
export function fourspice(...argv: string[]): { out: string; err: string; code: number } {
  const printed = { out: '', err: '' };
  const code = run(argv, {
    out: (text) => (printed.out += text),
    err: (text) => (printed.err += text),
    colors: picocolors.createColors(false),
    isInteractive: false,
    exitCode: 0,
  });
  return { ...printed, code };
}
