import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  hasTestData,
  repositoryPath,
  temporaryFolder,
  testDataPath,
} from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import { fourspice } from '../run-for-test';

const fixture = (name) => repositoryPath('tools/conformance/kernels', name);
const contents = (...argv) => JSON.parse(fourspice('info', ...argv, '--json').out).kernels;

function textKernel(name, data, folder = temporaryFolder()) {
  writeFileSync(join(folder, name), `\\begindata\n${data}\n`);
  return join(folder, name);
}

describe('fourspice info', () => {
  it('lists a meta-kernel with what each of its files holds', () => {
    const { out, code } = fourspice('info', repositoryPath('tools/cli/kernels/samples.tm'));
    expect(code).toBe(0);
    expect(out).toContain('samples.tm: meta-kernel, 3 files');
    expect(out).toContain('TAI - UTC is 37 s from 2017-01-01');
    expect(out).toMatch(/Constants for +SUN \(10\)/);
    expect(out).toMatch(/MOON \(301\) +EARTH BARYCENTER \(3\) +J2000 +2 +1 +1999-12-31.* to 2031-/);
  });

  it('names the frames of a binary PCK', () => {
    expect(fourspice('info', fixture('orientation.bpc')).out).toMatch(
      /binary PCK\n +Frame .*\n.*TDB/,
    );
  });

  it('gives a CK in ticks, and in dates once its clock is given, in any order', () => {
    const ck = fixture('pointing.bc');
    expect(fourspice('info', ck).out).toMatch(/ ticks\n[^]*Give the spacecraft's SCLK kernel/);
    const [{ id, coverage }] = contents(ck)[0].subjects;
    const clock = textKernel(
      'clock.tsc',
      `CK_${id}_SCLK = -9  SCLK_DATA_TYPE_9 = 1  SCLK01_N_FIELDS_9 = 1  SCLK01_MODULI_9 = 1E12
       SCLK01_OFFSETS_9 = 0  SCLK01_OUTPUT_DELIM_9 = 1  SCLK01_COEFFICIENTS_9 = ( 0 100 2 )
       SCLK_PARTITION_START_9 = 0  SCLK_PARTITION_END_9 = 1E12`.replace(/ {2}(?=S)/g, '\n'),
    );
    const [timed] = contents(ck, clock)[0].subjects;
    expect([timed.timeSystem, timed.coverage[0].end]).toEqual(['TDB', 100 + 2 * coverage[0].end]);
  });

  it('goes on past a file that is missing, broken or listed in a loop, and exits 1', () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'page.bsp'), '<html>');
    textKernel('good.tk', 'A = 1', folder);
    const meta = textKernel(
      'm.tm',
      "KERNELS_TO_LOAD = ('no.bsp' 'page.bsp' 'm.tm' 'good.tk')",
      folder,
    );
    const { out, code } = fourspice('info', meta);
    expect(code).toBe(1);
    expect(out).toMatch(/no file no\.bsp[^]*a web page[^]*RECURSIVELOADING[^]*Variables +A\n/);
  });

  it('prints nothing from a kernel that a terminal would obey', () => {
    const kernel = textKernel('names.tf', "NAIF_BODY_NAME = 'A\u009b2J'\nNAIF_BODY_CODE = -5");
    expect(fourspice('info', kernel).out).toContain('A\uFFFD2J (-5)');
  });

  it.skipIf(!hasTestData)('reads every real kernel, and refuses the transfer file', () => {
    const files = readdirSync(testDataPath('kernels'), { recursive: true })
      .filter((name) => /\.\w+$/.test(name))
      .map((name) => testDataPath('kernels', name));
    const kernels = contents(...files);
    expect(kernels.flatMap(({ error }) => error?.short ?? [])).toEqual(['SPICE(TRANSFERFILE)']);
    const subjects = kernels.flatMap((kernel) => kernel.subjects ?? []);
    const undated = subjects.filter(({ coverage }) => !coverage[0].dates).map(({ id }) => id);
    // The test data has pointing for Mars Global Surveyor, and not its clock.
    expect(new Set(undated)).toEqual(new Set([-94000]));
  });
});
