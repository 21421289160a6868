// The git URL installs the last commit, and the tarballs the working tree.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repositoryPath } from '@fourspice/test-support/paths';
import { pack } from './consumer';
import { checkBrowser, checkLibraries } from './libraries';
import { checkRootPackage } from './root-package';

const scratch = mkdtempSync(join(tmpdir(), 'fourspice-'));
const checks: Record<string, () => void | Promise<void>> = {
  'fourspice from its tarball': () => checkRootPackage(join(scratch, 'packed'), pack('.', scratch)),
  'the libraries from theirs': () => checkLibraries(join(scratch, 'libraries'), scratch),
  'the libraries in a page and in a worker': () => checkBrowser(join(scratch, 'libraries')),
  'fourspice from a git URL': () =>
    checkRootPackage(join(scratch, 'cloned'), `git+${pathToFileURL(repositoryPath())}`),
};

try {
  for (const [title, check] of Object.entries(checks)) {
    await check();
    console.log(`ok: ${title}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
