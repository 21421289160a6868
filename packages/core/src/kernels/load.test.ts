import { failureOf, temporaryFolder } from '@fourspice/test-support';
import { mkdirSync, readdirSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createContext, type Context } from './context';
import { findLoadedKernel, loadedKernels } from './kernel-list';
import { kernelFormat, loadKernel } from './load';
import { loadDaf, loadedDafs, unloadDaf } from './loaded-files';
import { setPoolNumbers } from './pool';
import { poolVariableNames } from './pool-queries';
import { getPoolNumbers, getPoolStrings } from './pool-values';
import { mountKernel, openSource, unmountKernel } from './sources';
import { clearKernels, unloadKernel } from './unload';

const kernel = (data: string) => `KPL/PCK\n\\begindata\n${data}\n\\begintext\n`;

/** An SPK that has no segments. */
function emptySpk(): Buffer {
  const bytes = Buffer.alloc(3072);
  bytes.write('DAF/SPK ');
  [
    [8, 2],
    [12, 6],
    [76, 2],
    [80, 2],
    [84, 385],
  ].forEach(([at, value]) => bytes.writeInt32LE(value, at));
  bytes.write('LTL-IEEE', 88);
  return bytes;
}

function mounted(files: Record<string, string | Uint8Array>): Context {
  const context = createContext();
  for (const [name, contents] of Object.entries(files)) mountKernel(context, name, contents);
  return context;
}

const names = (context: Context) => loadedKernels(context).map(({ name }) => name);
const searched = (context: Context) => loadedDafs(context, 'SPK').map(({ name }) => name);

describe('kernels as people save them', () => {
  const encodings: Record<string, (text: string) => Buffer> = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
    'Latin-1': (text) => Buffer.from(text, 'latin1'),
  };
  const forms = Object.keys(encodings).flatMap((name) =>
    ['\n', '\r\n', '\r', '\r\r\n'].map((lineEnd) => [name, lineEnd]),
  );

  it.each(forms)('read alike in %s with %j, in a folder with spaces and accents', (name, end) => {
    const folder = join(temporaryFolder(), 'mes données');
    mkdirSync(join(folder, 'été 2'), { recursive: true });
    const save = (path: string, lines: string[]) =>
      writeFileSync(join(folder, path), encodings[name](lines.join(end)));
    save('été 2/a.tpc', ['KPL/PCK', 'Tilt 23°', '\\begindata', "S = 'café'", 'A = ( 1', '2 )']);
    save('m.tm', [
      '\\begindata',
      "PATH_SYMBOLS = 'K'",
      "PATH_VALUES = ( 'ét+' 'é 2' )",
      "KERNELS_TO_LOAD = '$K\\a.tpc'",
    ]);
    const context = createContext();
    loadKernel(context, join(folder, 'm.tm'));
    expect(poolVariableNames(context)).toEqual(['S', 'A']);
    expect(getPoolStrings(context, 'S')).toEqual(['café']);
    expect(getPoolNumbers(context, 'A')).toEqual([1, 2]);
  });
});

describe('a load that fails', () => {
  it('changes nothing', () => {
    const context = mounted({ a: kernel('A = 1'), b: kernel("B = 2\nA += 'x'") });
    loadKernel(context, 'a');
    expect(failureOf(() => loadKernel(context, 'b')).long).toContain('b, line 4');
    expect([names(context), poolVariableNames(context)]).toEqual([['a'], ['A']]);
  });

  it('keeps the earlier files of a meta-kernel, and names the paths that it tried', () => {
    const context = mounted({
      'set/a': kernel('A = 1'),
      'set/m': kernel("KERNELS_TO_LOAD = ( 'a' 'lost' )"),
    });
    const { short, long } = failureOf(() => loadKernel(context, 'set/m'));
    expect(short).toBe('SPICE(NOSUCHFILE)');
    expect(long).toContain('set/m, entry 2');
    expect(long).toContain(`${join(process.cwd(), 'lost')} and ${join(process.cwd(), 'set/lost')}`);
    expect([names(context), poolVariableNames(context)]).toEqual([['set/m', 'set/a'], ['A']]);
  });

  it.each([
    ['a meta-kernel that lists itself', kernel("KERNELS_TO_LOAD = 'k'"), 'RECURSIVELOADING'],
    ['a transfer file', 'DAFETF NAIF DAF ENCODED TRANSFER FILE\n', 'TRANSFERFILE'],
    ['a symbol with no value', kernel("PATH_SYMBOLS = 'A'\nKERNELS_TO_LOAD = 'x'"), 'PATHMISMATCH'],
  ])('refuses %s', (_, contents, short) => {
    expect(failureOf(() => loadKernel(mounted({ k: contents }), 'k')).short).toBe(
      `SPICE(${short})`,
    );
  });

  it('refuses a value, or a list of files, that could fill the heap', () => {
    const long = 'a'.repeat(16_000);
    const context = mounted({
      value: kernel(`A = '${'a'.repeat(1_000_001)}'`),
      list: kernel(
        `PATH_SYMBOLS = 'A'\nPATH_VALUES = '${long}'\nKERNELS_TO_LOAD = (${"'$A' ".repeat(1001)})`,
      ),
    });
    expect(failureOf(() => loadKernel(context, 'value')).short).toBe('SPICE(FILETOOLARGE)');
    expect(failureOf(() => loadKernel(context, 'list')).short).toBe('SPICE(FILENAMETOOLONG)');
  });

  it('says that a folder is one', () => {
    expect(failureOf(() => loadKernel(createContext(), temporaryFolder())).long).toContain(
      'folder',
    );
  });
});

describe('unloading', () => {
  it('rebuilds the pool from the other kernels, even where their files have gone', () => {
    const context = mounted({ a: kernel('A += 1'), b: kernel('A += 2') });
    for (const name of ['a', 'b', 'a']) loadKernel(context, name);
    setPoolNumbers(context, 'MINE', [1]);
    unmountKernel(context, 'a');
    unloadKernel(context, 'b');
    expect(getPoolNumbers(context, 'A')).toEqual([1, 1]);
    expect(getPoolNumbers(context, 'MINE')).toBeUndefined();
  });

  it('adds to a variable afresh from the kernels that remain', () => {
    const context = mounted({ a: kernel('X = 1'), b: kernel('X = 2'), c: kernel('X += 3') });
    for (const name of 'abca') loadKernel(context, name);
    unloadKernel(context, 'a');
    expect(getPoolNumbers(context, 'X')).toEqual([2, 3]);
    unloadKernel(context, 'b');
    expect(getPoolNumbers(context, 'X')).toEqual([1, 3]);
  });

  it('keeps a binary kernel until its last load is undone', () => {
    const context = mounted({ a: emptySpk(), b: emptySpk(), m: kernel("KERNELS_TO_LOAD = 'a'") });
    for (const name of ['a', 'b', 'm']) loadKernel(context, name);
    expect(searched(context)).toEqual(['b', 'a']);
    unloadKernel(context, 'm');
    expect(searched(context)).toEqual(['b', 'a']);
    unloadKernel(context, 'a');
    expect(searched(context)).toEqual(['b']);
  });

  it('leaves alone the files that were loaded by handle', () => {
    const context = mounted({ a: emptySpk() });
    const handle = loadDaf(context, 'a', 'SPK');
    clearKernels(context);
    expect([names(context), searched(context)]).toEqual([[], ['a']]);
    unloadDaf(context, handle, 'SPK');
    expect(searched(context)).toEqual([]);
  });
});

describe('sources', () => {
  it('finds mounted bytes by any spelling of their name, in their own context alone', () => {
    const context = mounted({ './data/a.bsp': emptySpk() });
    expect(kernelFormat(context, 'data\\x\\..\\a.bsp')).toEqual({
      architecture: 'DAF',
      type: 'SPK',
    });
    expect(failureOf(() => loadKernel(createContext(), 'data/a.bsp')).short).toBe(
      'SPICE(NOSUCHFILE)',
    );
  });

  it('lists a shape kernel, so that a meta-kernel with one still loads', () => {
    const context = mounted({ 'a.bds': 'DAS/DSK '.padEnd(1024) });
    loadKernel(context, 'a.bds');
    expect(findLoadedKernel(context, 'a.bds')?.type).toBe('DSK');
  });

  it('says when a file has changed or gone since it was opened', () => {
    const path = join(temporaryFolder(), 'a.bsp');
    writeFileSync(path, emptySpk());
    const source = openSource(createContext(), path);
    const read = () => source.read(0, new Uint8Array(8));
    expect(read()).toBe(8);
    writeFileSync(path, 'shorter');
    expect(failureOf(read).long).toContain('has changed since it was loaded');
    rmSync(path);
    expect(failureOf(read).long).toContain('has been removed');
  });

  it.skipIf(!existsSync('/dev/fd'))('keeps no file open', () => {
    const folder = temporaryFolder();
    const context = createContext();
    const before = readdirSync('/dev/fd').length;
    for (let i = 0; i < 300; i++) {
      writeFileSync(join(folder, `${i}.bsp`), emptySpk());
      loadKernel(context, join(folder, `${i}.bsp`));
    }
    expect(searched(context)).toHaveLength(300);
    expect(readdirSync('/dev/fd').length).toBeLessThanOrEqual(before);
  });
});
