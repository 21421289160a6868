import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs `work` with an empty folder, which is then removed. */
export function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'fourspice-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** What a command prints when run in `folder`. Its complaints are shown only if it fails. */
export function outputOf(folder: string, [command, ...argv]: readonly string[]): string {
  return execFileSync(command, argv, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
}
