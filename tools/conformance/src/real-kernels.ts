// Usage: real-kernels
// Compares what the suites can't hold: the whole pool of every text kernel in the test data, and
// the whole list of built-in bodies.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  bodyCode,
  bodyName,
  createContext,
  getPoolNumbers,
  getPoolStrings,
  loadKernel,
  poolVariableNames,
} from '@fourspice/core';
import { testDataPath } from '@fourspice/test-support/paths';
import { CLOSED_FORM } from './bounds';
import { Toolkit } from './reference';

const PAGE_SIZE = 200;
const STRING_LENGTH = 81;

/** Every built-in body has a code in one of these. */
const CODE_RANGES = [
  [-800, 1000],
  [398_000, 400_000],
  [1_000_000, 1_004_000],
  [2_000_000, 2_500_000],
  [9_511_000, 9_512_000],
  [20_000_000, 20_070_000],
  [120_000_000, 120_070_000],
  [920_000_000, 920_070_000],
  [50_000_000, 50_000_100],
];

const toolkit = new Toolkit();
const faults: string[] = [];
let worst = 0;

/** All that a paging routine gives for `name`. */
function theirList<T>(routine: string, output: string, name: string): T[] {
  const list: T[] = [];
  for (let start = 0; start === list.length; start += PAGE_SIZE) {
    list.push(...(toolkit.outputs(routine, { name, start, room: PAGE_SIZE })[output] as T[]));
  }
  return list;
}

function theirValues(name: string): (number | string)[] {
  const isText = toolkit.outputs('dtpool', { name }).type === 'C';
  return isText ? theirList('gcpool', 'cvals', name) : theirList('gdpool', 'values', name);
}

function agrees(ours: number | string, theirs: number | string): boolean {
  if (ours === theirs) return true;
  // CSPICE cuts a long string, which we keep whole.
  if (typeof ours === 'string') return ours.slice(0, STRING_LENGTH - 1).trimEnd() === theirs;
  const error = Math.abs(ours / Number(theirs) - 1);
  worst = Math.max(worst, error);
  return error <= Number(CLOSED_FORM.relative);
}

function comparePool(path: string): number {
  const context = createContext();
  loadKernel(context, path);
  toolkit.outputs('kclear', {});
  toolkit.load(path);
  const names = new Set([
    ...theirList<string>('gnpool', 'cvals', '*'),
    ...poolVariableNames(context),
  ]);
  for (const name of names) {
    const ours = getPoolNumbers(context, name) ?? getPoolStrings(context, name) ?? [];
    const theirs = theirValues(name);
    if (ours.length !== theirs.length || !ours.every((value, i) => agrees(value, theirs[i]))) {
      faults.push(`${path}: ${name} is ${ours}, CSPICE's ${theirs}`);
    }
  }
  return names.size;
}

function compareBodies(): number {
  const context = createContext();
  toolkit.outputs('kclear', {});
  const nameOf = toolkit.library.func('void bodc2n_c(int, int, void *, _Out_ int *)');
  const [buffer, found] = [Buffer.alloc(STRING_LENGTH), [0]];
  let count = 0;
  for (const [first, last] of CODE_RANGES) {
    for (let code = first; code < last; code++) {
      nameOf(code, buffer.length, buffer, found);
      const name = found[0] ? buffer.toString('latin1', 0, buffer.indexOf(0)) : undefined;
      if (name) count++;
      if (bodyName(context, code) !== name || (name && bodyCode(context, name) !== code)) {
        faults.push(`body ${code} is ${bodyName(context, code)}, CSPICE's ${name}`);
      }
    }
  }
  return count;
}

const folder = testDataPath('kernels');
const kernels = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
  /\.t(ls|pc|f|i|sc)$/i.test(name),
);
const variables = kernels.reduce((sum, name) => sum + comparePool(join(folder, name)), 0);
console.log(
  `${kernels.length} text kernels, ${variables} variables, worst ${worst.toExponential(1)}`,
);
console.log(`${compareBodies()} built-in bodies`);
for (const fault of faults) console.log(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
toolkit.close();
