import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryPath } from '@fourspice/test-support/paths';

/** The Moon from the Earth on 2017 Mar 20, in km, as NAIF prints it. */
export const MOON = '-55658.44323296 -379226.32931475 -126505.93063865';

/** Without what `npm run` has set, which would point npm and Nx back at this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|NX_|INIT_CWD)/.test(name),
  ),
);

export function run(folder: string, command: string, ...argv: string[]): string {
  return execFileSync(command, argv, {
    cwd: folder,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

export function tool(name: string): string {
  return repositoryPath('node_modules', '.bin', name);
}

/** Packs a folder of the checkout into `destination`, and returns the tarball's path. */
export function pack(folder: string, destination: string): string {
  const printed = run(
    repositoryPath(folder),
    'npm',
    'pack',
    '--silent',
    '--pack-destination',
    destination,
  );
  return join(destination, printed.trim().split('\n').at(-1) ?? '');
}

/** Makes a user's project in `folder`, with `packages` installed. */
export function createConsumer(folder: string, ...packages: string[]): string {
  cpSync(repositoryPath('tools/install-check/consumer'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
  run(folder, 'npm', 'install', '--silent', ...packages);
  return folder;
}
