import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { failureOf, repositoryPath, temporaryFolder } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { createContext, kernelComments } from '../..';
import {
  appendComments,
  closeDaf,
  openDafToWrite,
  openNewKernel,
  packSummary,
  unpackSummary,
} from '.';

it('touches no file until a handle is closed', () => {
  const [context, folder] = [createContext(), temporaryFolder()];
  const path = join(folder, 'old.bsp');
  copyFileSync(repositoryPath('tools/conformance/kernels/segment-types.bsp'), path);
  const before = readFileSync(path);
  appendComments(context, openDafToWrite(context, path), ['Never closed']);
  appendComments(context, openNewKernel(context, join(folder, 'new.bsp'), 'SPK', '', 0), [
    'Nor this',
  ]);
  expect(readdirSync(folder)).toEqual(['old.bsp']);
  expect(readFileSync(path).equals(before)).toBe(true);
});

it('keeps a handle open where it cannot be saved, so that the close can be tried again', () => {
  const [context, folder] = [createContext(), temporaryFolder()];
  const handle = openNewKernel(context, join(folder, 'new.bsp'), 'SPK', '', 0);
  appendComments(context, handle, ['Kept']);
  rmSync(folder, { recursive: true });
  expect(failureOf(() => closeDaf(context, handle)).long).toContain('new.bsp cannot be written');
  mkdirSync(folder);
  closeDaf(context, handle);
  expect(kernelComments(context, join(folder, 'new.bsp'))).toEqual(['Kept']);
});

it('packs negative ID codes so that they survive any kind of array', () => {
  const integers = [-82000, -82, -1, -1048576, 7, -2000433];
  const summary = JSON.parse(JSON.stringify([...packSummary([1, 2], integers)]));
  expect(unpackSummary(summary, 2, 6)).toEqual({ doubles: [1, 2], integers });
});
