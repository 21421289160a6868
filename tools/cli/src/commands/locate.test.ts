import { execFileSync } from 'node:child_process';
import { expectClose, repositoryPath } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import { fourspice } from '../run-for-test';

describe('fourspice locate', () => {
  it("shows NAIF's figures for the Moon in each flavour, as built", () => {
    const out = execFileSync(process.execPath, [
      repositoryPath('tools/cli/dist/main.js'),
      'locate',
    ]).toString();
    for (const figure of [
      '-55658.44323296',
      '-379226.32931475',
      '-126505.93063865',
      '403626.33912495',
      '261.65040211',
    ]) {
      expect(out).toMatch(new RegExp(`( +${figure}){4}\\n`));
    }
    expect(out).toContain("SPKPOS('MOON', ET, 'J2000', 'NONE', 'EARTH', POS, LT)");
    expect(out).not.toContain('\u001b');
  });

  it('corrects for aberration in a body-fixed frame, as CSPICE does', () => {
    const { out } = fourspice(
      'locate',
      'MARS',
      '--frame',
      'IAU_EARTH',
      '--abcorr',
      'LT+S',
      '--json',
    );
    for (const { rectangular } of Object.values(JSON.parse(out).flavours)) {
      expectClose(
        Object.values(rectangular),
        [-249668914.45742384, -188740200.95256183, 78883772.23132369],
        1e-10,
      );
    }
  });

  it('uses the kernels that it is given, and not the samples', () => {
    const leapSeconds = repositoryPath('tools/cli/kernels/leapseconds.tls');
    expect(fourspice('locate', '--kernel', leapSeconds).err).toMatch(/no SPK is loaded/);
  });

  it.each([
    [['--form', 'SUN'], 2, /unknown option '--form'/],
    [['--at', '2017 Smarch 20'], 1, /Smarch/i],
    [['VULCAN'], 1, /VULCAN/],
    [['--at', '2061-01-01'], 1, /2061-01-01.*covers/],
    [['JUPITER'], 1, /barycent/i],
    [['--kernel', 'absent.bsp'], 1, /absent\.bsp/],
    [['A\u001b[2J\nB'], 1, /A\uFFFD\[2J B/],
  ])('refuses %j in one line', (argv, expectedCode, cause) => {
    const { out, err, code } = fourspice('locate', ...argv);
    expect([out, code]).toEqual(['', expectedCode]);
    expect(err).toMatch(/^fourspice: [^\n]+\n$/);
    expect(err).toMatch(cause);
  });
});
