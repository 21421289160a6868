import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryPath, temporaryFolder } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import { fourspice } from '../run-for-test';

function results(name, ...argv) {
  const { columns } = JSON.parse(fourspice('compare', ...argv, '--json').out);
  return columns.map(({ outputs }) => outputs.find((output) => output.name === name).value);
}

describe('fourspice compare', () => {
  it('shows each original beside its port, with the answer and the differences', () => {
    const { out, code } = fourspice('compare', 'cspice_spkpos', 'abcorr=NONE');
    expect(code).toBe(0);
    expect(out).toMatch(/Fortran +CALL SPKPOS\(.*\n +TypeScript +const PTARG = DOUBLE\(3\);/);
    expect(out).toMatch(/ptarg +all four +\[-55658\.443232/);
    expect(out).toMatch(/Vectorization +C, Fortran +none/);
  });

  it("gives results in each flavour's index base and layout", () => {
    expect(results('ordi', 'ORDI', '8', '[1, 5, 8]')).toEqual([2, 3, 2, 3]);
    expect(results('ordi', 'ORDI', '-4', '[1, 5, 8]')).toEqual([-1, 0, -1, 0]);
    const [c, fortran] = results('mout', 'mequ', '[1 2 3; 4 5 6; 7 8 9]');
    expect([c[0], fortran.slice(0, 3)].join(' ')).toBe('1,2,3 1,4,7');
  });

  it('takes a date for an epoch, and the kernels that it is given', () => {
    expect(results('calstr', 'etcal', '2000 Jan 2 TDB')[0]).toBe('2000 JAN 02 00:00:00.000');
    const kernel = repositoryPath('tools/cli/kernels/leapseconds.tls');
    const { out, code } = fourspice('compare', 'spkpos', '-k', kernel);
    expect([code, out]).toEqual([1, expect.stringContaining('SPICE(NOLOADEDFILES)')]);
  });

  it.each([
    [['spkzer_c'], /Did you mean .*spkezr/],
    [['dskv02_c'], /NAIF has dskv02_c, and Fourspice doesn't/],
    [['vnorm', '[1, 2]'], /v1 \(3 numbers\) can't be/],
    [['vnorm', 'v=1'], /takes v1, and no v\./],
    [['union', 'A B', '1 2'], /a holds strings, so b can't hold numbers/],
    [['dpr', '1'], /too many inputs/],
    [['etcal', 'soon'], /et is no number or date/],
  ])('says what is wrong with %j', (argv, message) => {
    const { err, code } = fourspice('compare', ...argv);
    expect([code, err]).toEqual([2, expect.stringMatching(message)]);
  });

  it('says what a routine needs in place of running it', () => {
    expect(fourspice('compare', 'sce2s').out).toContain('It needs a spacecraft clock kernel');
    expect(fourspice('compare', 'spkcov').out).toContain('It needs a file');
  });

  it('neither writes nor changes a file', () => {
    const folder = temporaryFolder();
    const mine = join(folder, 'mine.bsp');
    const bytes = readFileSync(repositoryPath('tools/conformance/kernels/segment-types.bsp'));
    writeFileSync(mine, bytes);
    for (const routine of ['spkopn', 'spkopa', 'ckopn', 'pckopn', 'dafopw', 'dafonw']) {
      for (const file of [mine, join(folder, 'new.bsp')]) {
        const { out, code } = fourspice('compare', routine, file);
        expect([code, out]).toEqual([1, expect.stringContaining('not run here')]);
      }
    }
    expect([readdirSync(folder), readFileSync(mine).equals(bytes)]).toEqual([['mine.bsp'], true]);
  });

  it('prints nothing that a terminal would obey', () => {
    expect(fourspice('compare', 'ucase', '\u001b[2J').out).not.toContain('\u001b');
  });
});
