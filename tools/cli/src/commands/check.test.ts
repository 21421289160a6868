import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryFolder } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { fourspice } from '../run-for-test';

function tree(files) {
  const folder = temporaryFolder();
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

it('lists each routine with its places, its traps and the line to import it', () => {
  const folder = tree({
    'a.m': 'v = cspice_vhat(a);\n[w] = cspice_vhat(b);\n',
    'notes.txt': 'cspice_pi()',
  });
  const { out, code } = fourspice('check', folder);
  expect(code).toBe(0);
  expect(out.replaceAll(`${folder}/`, '').split('\n')).toEqual([
    'MATLAB',
    '  cspice_vhat  available',
    '    a.m:1  [result] outputs are a tuple, also a single one: const [x] = cspice_vhat(...)',
    '    a.m:2',
    '',
    "  import { cspice_vhat } from 'fourspice/mice-style';",
    '',
    '2 calls of 1 routine in 1 file. None is missing.',
    '',
  ]);
});

it("exits with 1 for a routine of NAIF's that we lack, and not for a stranger", () => {
  const folder = tree({
    'a.c': 'ekfind_c(q);',
    'b/c.PRO': 'cspice_limb_pl02, h\ncspice_mine, 1',
    'd.f90': 'x = dacosh(y)',
  });
  const { out, code } = fourspice('check', folder, '--json');
  expect(code).toBe(1);
  expect(JSON.parse(out).routines.map(({ name, status }) => `${name} ${status}`)).toEqual([
    'ekfind_c missing',
    'DACOSH missing',
    'cspice_limb_pl02 missing',
    'cspice_mine unknown',
  ]);
  expect(fourspice('check', tree({ 'a.pro': 'cspice_mine, 1' })).code).toBe(0);
});

it('leaves out a Fortran routine that another of the sources defines', () => {
  const folder = tree({ 'a.f90': 'i = gcd(4, 6)', 'b.f90': 'integer function gcd(a, b)\nend' });
  expect(fourspice('check', folder)).toMatchObject({
    code: 0,
    out: expect.stringContaining('left out: GCD.'),
  });
});

it('reads any encoding and line ending', () => {
  const text = '/* é */\r\nkclear_c();\r\n';
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
  const folder = tree({
    'bom.c': `\uFEFF${text}`,
    'latin1.c': Buffer.from(text, 'latin1'),
    'mac.c': text.replaceAll('\n', ''),
    'nul.c': `${text}\0`,
    'utf16be.c': Buffer.from(utf16).swap16(),
    'utf16le.c': utf16,
  });
  const [{ calls }] = JSON.parse(fourspice('check', folder, '--json').out).routines;
  expect(calls.map(({ line }) => line)).toEqual([2, 2, 2, 2, 2, 2]);
});

it('reads a file once, however many links lead to it', () => {
  const folder = tree({ 'a.c': 'kclear_c();' });
  symlinkSync(folder, join(folder, 'loop'));
  expect(fourspice('check', folder, join(folder, 'a.c')).out).toContain(
    '1 call of 1 routine in 1 file.',
  );
});

it("exits with 2 and says why where a source can't be read", () => {
  const folder = tree({ 'a.txt': 'kclear_c();' });
  const file = join(folder, 'a.txt');
  expect(fourspice('check', file)).toMatchObject({
    code: 2,
    err: expect.stringContaining('--language'),
  });
  expect(fourspice('check', file, '--language', 'c').out).toContain('kclear_c  available');
  expect(fourspice('check', join(folder, 'b.c'))).toMatchObject({
    code: 2,
    err: expect.stringContaining('does not exist'),
  });
  expect(fourspice('check', folder)).toMatchObject({
    code: 2,
    err: expect.stringContaining('there are no C'),
  });
});
