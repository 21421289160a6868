import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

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
