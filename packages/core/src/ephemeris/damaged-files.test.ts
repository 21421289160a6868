import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { failureOf, repositoryPath, temporaryFolder } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import { memorySource } from '../files/byte-source';
import { openDaf } from '../files/daf/daf-file';
import { createContext } from '../kernels/context';
import { loadKernel } from '../kernels/load';
import { mountKernel } from '../kernels/sources';
import { bodyState } from './body-state';

const out = new Float64Array(6);

describe.each([NaN, Infinity, -Infinity, 0, -1])('a segment with %d', (value) => {
  it.each([
    ['step', 2, 2],
    ['record size', 2, 1],
    ['count', 3, 0],
    ['step', 8, 2],
    ['count', 9, 0],
    ['step', 12, 2],
    ['step', 20, 2],
    ['size', 21, 1],
  ])('for the %s of type %i is refused', (_, type, wordsFromEnd) => {
    const bytes = readFileSync(repositoryPath('tools/conformance/kernels/segment-types.bsp'));
    const { arrays } = openDaf(memorySource('sound.bsp', bytes));
    const { doubles, integers } = arrays.find((array) => array.integers[3] === type);
    const [body, center, , , , lastAddress] = integers;
    bytes.writeDoubleLE(value, (lastAddress - 1 - wordsFromEnd) * 8);
    const context = createContext();
    mountKernel(context, 'damaged.bsp', bytes);
    loadKernel(context, 'damaged.bsp');
    const failure = failureOf(() =>
      bodyState(context, body, doubles[0], 'J2000', 'NONE', center, out),
    );
    expect(failure.short).toBe('SPICE(FILECORRUPTED)');
    expect(failure.long).toContain('damaged.bsp');
  });
});

it.each([
  ['has changed', (path) => writeFileSync(path, 'other bytes')],
  ['has been removed', (path) => rmSync(path)],
])('gives no state from a file that %s since it was loaded', (cause, spoil) => {
  const path = join(temporaryFolder(), 'planets.bsp');
  writeFileSync(path, readFileSync(repositoryPath('tools/cli/kernels/de421-excerpt.bsp')));
  const context = createContext();
  loadKernel(context, path);
  spoil(path);
  const failure = failureOf(() => bodyState(context, 'MOON', 0, 'J2000', 'NONE', 'EARTH', out));
  expect(failure.long).toContain(cause);
});
