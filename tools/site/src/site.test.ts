import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { repositoryPath } from '@fourspice/test-support';
import { chromiumPath, launchChromium } from '@fourspice/test-support/browser';
import { build, preview } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';

const MARKUP = '<img src=x onerror=alert(1)>';

let browser, page, server, outDir;
const faults = [];

const texts = (selector) => page.locator(selector).allTextContents();
const soon = (selector) =>
  expect.poll(async () => (await texts(selector)).join(' | '), { timeout: 15_000 });
const edit = (name, value) => page.fill(`input[name=${name}]`, value);
const textKernel = (name, data) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(`\\begindata\n${data}\n`),
});

async function open(hash) {
  await page.goto('about:blank');
  await page.goto(`${server.resolvedUrls.local[0]}${hash}`);
}

describe.skipIf(!chromiumPath)('the page, in Chromium', () => {
  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'fourspice-'));
    const config = {
      configFile: repositoryPath('tools/site/vite.config.ts'),
      logLevel: 'silent',
      build: { outDir },
      preview: { port: 0 },
    };
    [browser] = await Promise.all([launchChromium(), build(config)]);
    server = await preview(config);
    page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  });

  afterEach(() => expect(faults.splice(0)).toEqual([]));

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(outDir, { recursive: true, force: true });
  });

  it('runs the routine of a link in four columns, and follows each edit', async () => {
    await open('#cspice_spkpos?abcorr=NONE');
    await soon('.value').toMatch(/^(\[-55658\.443232[^|]*\| 1\.346[^[]*){4}$/);
    await edit('targ', 'PLANET X');
    await soon('article .bad b').toBe(Array(4).fill('SPICE(IDCODENOTFOUND)').join(' | '));
    expect(new URL(page.url()).hash).toBe('#spkpos?targ=PLANET+X&abcorr=NONE');
    await edit('et', 'soon');
    await soon('#verdict').toMatch(/^et is no number or date/);
    expect(await page.getAttribute('input[name=et]', 'aria-invalid')).toBe('true');
  });

  it('finds a routine by keyboard, from a near miss, and marks what differs', async () => {
    await open('');
    await page.keyboard.press('/');
    await page.keyboard.type('ORDDI');
    await soon('#matches').toMatch(/^Did you mean:ordd.*ordi/);
    const steps = (await texts('#matches code')).indexOf('ordi');
    for (const key of [...Array(steps).fill('ArrowDown'), 'Enter']) await page.keyboard.press(key);
    await soon('.value').toBe('2 | 3 | 2 | 3');
    expect(await texts('.value mark')).toEqual(['3', '3']);
    expect(await page.evaluate(() => document.activeElement.id)).toBe('name');
    await page.goBack();
    await soon('#name').toBe('spkpos');
  });

  it('loads dropped and chosen kernels, says why one fails, and forgets one', async () => {
    await open('#gdpool?name=MINE&start=0');
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["\\begindata\nKERNELS_TO_LOAD = 'data/mine.tk'\n"], 'all.tm'));
      return transfer;
    });
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    await soon('#kernel-list .bad').toMatch(/data\/mine\.tk\. Add that file too/);
    const chooser = page.waitForEvent('filechooser');
    await page.press('#choose', 'Enter');
    await (await chooser).setFiles(textKernel('mine.tk', 'MINE = ( 7 8 )'));
    await soon('#kernel-list span').toBe('TEXT, loaded | META, loaded');
    await soon('.mice .value').toBe('[7, 8] | true');
    await page.getByLabel('Remove mine.tk').click();
    await soon('.mice .value').toBe('[] | false');
  });

  it('keeps text from a link, an input or a kernel as text', async () => {
    await open(`#gcpool?start=0&name=${encodeURIComponent(MARKUP)}`);
    expect(await page.inputValue('input[name=name]')).toBe(MARKUP);
    await page.setInputFiles('#files', textKernel(MARKUP, `MINE = '${MARKUP}'`));
    await edit('name', 'MINE');
    await edit('target', MARKUP);
    for (const place of ['.icy .value', '#kernel-list', '#path-status']) {
      await soon(place).toContain(MARKUP);
    }
    await page.fill('#search', MARKUP);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('plots a path or says why not, and takes a binary kernel', async () => {
    await open('');
    // Mars came within 57.6 million km of the Earth in July 2018.
    await soon('#path-status').toMatch(/^MARS .* 57,[56]\d\d,000 to/);
    const picture = () => page.$eval('#plot canvas', (canvas) => canvas.toDataURL());
    const mars = await picture();
    await edit('target', 'VENUS');
    await soon('#path-status').toMatch(/^VENUS/);
    expect(await picture()).not.toBe(mars);
    await edit('end', '2040 Jan 1');
    await soon('#path-status').toContain('SPICE(SPKINSUFFDATA)');
    const buffer = readFileSync(repositoryPath('tools/conformance/kernels/segment-types.bsp'));
    await page.setInputFiles('#files', { name: 'types.bsp', mimeType: 'model/spk', buffer });
    await soon('#kernel-list span').toBe('SPK, loaded');
  });

  it('fits a phone, and follows a dark theme', async () => {
    const background = () => page.$eval('body', (body) => getComputedStyle(body).backgroundColor);
    await page.setViewportSize({ width: 340, height: 700 });
    await open('#sxform');
    await page.waitForSelector('#plot canvas');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    const light = await background();
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await background()).not.toBe(light);
  });
});
