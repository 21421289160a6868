import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '@fourspice/test-support/browser';
import { repositoryPath } from '@fourspice/test-support/paths';
import { build, preview } from 'vite';
import { createConsumer, MOON, pack, run, tool } from './consumer';

/** Lints each library's own tarball, and installs them all in a project at `folder`. */
export function checkLibraries(folder: string, scratch: string): void {
  const names = readdirSync(repositoryPath('packages'));
  const tarballs = names.map((name) => pack(`packages/${name}`, scratch));
  for (const tarball of tarballs) {
    run(scratch, tool('publint'), 'run', '--strict', tarball);
    run(scratch, tool('attw'), '--profile', 'esm-only', tarball);
  }
  createConsumer(folder, ...tarballs);
  for (const name of names)
    assert.ok(existsSync(join(folder, 'node_modules/@fourspice', name, 'README.md')), name);
}

/** Builds the project's page with Vite, and runs it and its worker in Chromium. */
export async function checkBrowser(folder: string): Promise<void> {
  const config = {
    root: join(folder, 'browser'),
    publicDir: repositoryPath('tools/cli/kernels'),
    configFile: false,
    logLevel: 'warn',
  } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls?.local[0] ?? '');
    for (const id of ['page', 'worker'])
      assert.equal(await page.locator(`#${id}:not(:empty)`).textContent(), MOON);
  } finally {
    await browser.close();
    await server.close();
  }
}
