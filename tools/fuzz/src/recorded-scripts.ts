// The calls that were recorded from CSPICE are the valid inputs that most targets start from.

import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { FLAVOURS, routineNamed, type Flavour, type Form } from '@fourspice/catalog';
import { formsFor, invoke, prepareCall, type Values } from '@fourspice/catalog/drivers';
import {
  importSuites,
  isExpressible,
  kernelFiles,
  needsTestData,
  readRecording,
  remember,
  resolveEarlier,
  suiteModules,
  suiteName,
  type Script,
} from '@fourspice/conformance';
import { createContext, loadKernel, mountKernel, withContext, type Context } from '@fourspice/core';
import { attempt } from './trial';

/** A script with its suite's setting merged in. */
export type FullScript = Required<Pick<Script, 'steps' | 'kernels' | 'copies' | 'files'>>;

async function scriptsIn(module: string): Promise<FullScript[]> {
  const suites = new Map((await importSuites(module)).map((suite) => [suiteName(suite), suite]));
  return readRecording(module).map(({ suite: name, steps, kernels = [], copies = [], files }) => {
    const suite = suites.get(name);
    return {
      steps,
      kernels: [...(suite?.kernels ?? []), ...kernels],
      copies: [...(suite?.copies ?? []), ...copies],
      files: { ...suite?.files, ...files },
    };
  });
}

const recorded = (await Promise.all(suiteModules().map(scriptsIn))).flat();

/** Those that need no test data, so that a seed means the same on every machine. */
export const SCRIPTS = recorded.filter((script) => !needsTestData(script));

/** Every string that was recorded as the input `parameter` of one of `routines`. */
export function recordedTexts(routines: string, parameter?: string): string[] {
  const names = routines.split(' ');
  const texts = recorded
    .flatMap(({ steps }) => steps)
    .filter(({ routine }) => names.includes(routine))
    .flatMap(({ inputs }) => (parameter ? [inputs[parameter]] : Object.values(inputs)))
    .filter((value) => typeof value === 'string');
  if (texts.length === 0) throw new Error(`No text is recorded for ${routines}.`);
  return [...new Set(texts)];
}

const bytesByPath = new Map<string, Uint8Array>();

export function kernelBytesAt(path: string): Uint8Array {
  const bytes = bytesByPath.get(path) ?? new Uint8Array(readFileSync(kernelFiles(path)[0]));
  bytesByPath.set(path, bytes);
  return bytes;
}

/** A context with the script's kernels loaded from memory, where no call can harm the originals. */
export function contextFor({ kernels, copies, files }: Omit<FullScript, 'steps'>): Context {
  const context = createContext();
  for (const path of copies) writeFileSync(basename(path), kernelBytesAt(path));
  for (const [name, text] of Object.entries(files)) mountKernel(context, name, text);
  for (const path of kernels) {
    const name = path in files ? path : basename(path);
    if (!(path in files)) mountKernel(context, name, kernelBytesAt(path));
    attempt(() => loadKernel(context, name));
  }
  return context;
}

function formFor(routine: string, inputs: Values, preferred: Flavour): Form | undefined {
  for (const flavour of [preferred, ...FLAVOURS]) {
    const form = formsFor(routineNamed(routine), flavour, inputs).find((candidate) =>
      isExpressible(candidate, inputs, { outputs: {} }),
    );
    if (form) return form;
  }
  return undefined;
}

/** Makes the script's calls. `spoil` may change the arguments of each, in the flavour's own form. */
export function runScript(
  script: FullScript,
  flavour: Flavour,
  spoil?: (step: number, form: Form, list: unknown[]) => void,
): void {
  const history: Values = {};
  withContext(contextFor(script), () => {
    script.steps.forEach(({ routine, inputs: given, expected }, step) => {
      const inputs = structuredClone(resolveEarlier(given, history));
      const form = formFor(routine, inputs, flavour);
      if (form) {
        const list = prepareCall(form, inputs).arguments;
        spoil?.(step, form, list);
        attempt(() => invoke(form, list));
      }
      if (expected && 'outputs' in expected) remember(history, routine, expected.outputs);
    });
  });
}
