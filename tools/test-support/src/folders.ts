import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

/** A path in this checkout. */
export function repositoryPath(...parts: string[]): string {
  return resolve(repository, ...parts);
}

/** A path in the folder of real kernels and interface tables, which may be absent. */
export function testDataPath(...parts: string[]): string {
  return repositoryPath(process.env.FOURSPICE_TEST_DATA ?? '../shared', ...parts);
}

/** For `it.skipIf(!hasTestData)`. */
export const hasTestData = existsSync(testDataPath('kernels'));

/** An empty folder that is removed when the running test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'fourspice-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
