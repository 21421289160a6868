// Runs the test data's inputs, which are written as people really write them, in every flavour.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  FAMILIES,
  FLAVOURS,
  isInput,
  isOutput,
  parametersOf,
  routineNamed,
} from '@fourspice/catalog';
import { callForm, formsFor } from '@fourspice/catalog/drivers';
import { createContext, loadKernel, unloadKernel, withContext } from '@fourspice/core';
import {
  expectClose,
  failureOf,
  hasTestData,
  temporaryFolder,
  testDataPath,
} from '@fourspice/test-support';
import { describe, expect, it, onTestFinished } from 'vitest';

const ENCODINGS = { 'utf-8': 'utf8', 'latin-1': 'latin1', 'utf-16-le': 'utf16le' };
/** What the cases leave out of a call that reads the pool. */
const WHOLE_PAGE = [0, 100];
const BOUNDS = { pxform: 1e-10, ckgp: 1e-10, spkpos: 1e-13 };

const cases = hasTestData
  ? readFileSync(testDataPath('cases/inputs.jsonl'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
  : [];
const catalogued = new Set(FAMILIES.flatMap(({ routines }) => routines.map(({ name }) => name)));

function enterFolderWith({ files = {}, encoding = {} }) {
  const previous = process.cwd();
  process.chdir(temporaryFolder());
  onTestFinished(() => process.chdir(previous));
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(name), { recursive: true });
    writeFileSync(name, text, ENCODINGS[encoding[name] ?? 'utf-8']);
  }
}

function run({ kernels = [], load = [], unload = [], call, args }, flavour) {
  const context = createContext();
  for (const name of kernels) loadKernel(context, testDataPath('kernels', name));
  for (const name of load) loadKernel(context, name);
  for (const name of unload) unloadKernel(context, name);
  const routine = routineNamed(call);
  const parameters = parametersOf(routine).filter(({ role, only }) => !role && !only);
  const values = [...args, ...WHOLE_PAGE];
  const inputs = Object.fromEntries(
    parameters.filter(isInput).map(({ name }, i) => [name, values[i]]),
  );
  const outputs = withContext(context, () =>
    callForm(formsFor(routine, flavour, inputs)[0], inputs),
  );
  if (outputs.found === false) return { found: false };
  const names = parameters.filter(isOutput).map(({ name }) => name);
  const results = names.filter((name) => name !== 'found').map((name) => outputs[name]);
  return results.length === 1 ? results[0] : results;
}

describe.skipIf(!hasTestData)('inputs as people write them', () => {
  it.for(cases)('$id', (given, { skip }) => {
    skip(!catalogued.has(given.call), `${given.call} is not in the catalog`);
    enterFolderWith(given);
    const { absentFrom = [] } = routineNamed(given.call);
    for (const flavour of FLAVOURS.filter((name) => !absentFrom.includes(name))) {
      // Fortran has no empty strings.
      if (flavour === 'spicelib' && given.args.includes('')) continue;
      if (given.error) {
        const { short } = failureOf(() => run(given, flavour));
        expect(short).toEqual(
          given.error === true ? expect.stringMatching(/^SPICE\(/) : given.error,
        );
      } else if (typeof [given.expect].flat(3)[0] !== 'number') {
        expect(run(given, flavour)).toEqual(given.expect);
      } else {
        const [found, wanted] = [run(given, flavour), given.expect].map((value) => [value].flat());
        expect(found).toHaveLength(wanted.length);
        const parts =
          given.call === 'pxform' ? [[found, wanted]] : wanted.map((part, i) => [found[i], part]);
        for (const [ours, theirs] of parts) expectClose(ours, theirs, BOUNDS[given.call]);
      }
    }
  });
});
