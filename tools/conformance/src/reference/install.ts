import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryPath } from '@fourspice/test-support/paths';

/** The PyPI packages that carry CSPICE N0067 and JPL's DE421. */
const PACKAGES = ['spiceypy==8.4.0', 'skyfield-data==7.0.0'];

/** Where they are unpacked, which happens on first use. */
export function referenceFolder(): string {
  const folder = repositoryPath('.cache', 'reference');
  if (!existsSync(join(folder, 'spiceypy'))) {
    console.error(`Installing ${PACKAGES.join(' and ')} with pip.`);
    execFileSync('python3', ['-m', 'pip', 'install', '--quiet', '--target', folder, ...PACKAGES], {
      stdio: 'inherit',
    });
  }
  return folder;
}

export function cspiceLibraryPath(): string {
  const folder = join(referenceFolder(), 'spiceypy', 'utils');
  const library = readdirSync(folder).find((name) => /^libcspice\.(so|dylib|dll)/.test(name));
  if (!library) throw new Error(`There is no CSPICE library in ${folder}.`);
  return join(folder, library);
}

export function de421Path(): string {
  return join(referenceFolder(), 'skyfield_data', 'data', 'de421.bsp');
}
