import { FLAVOURS } from '@fourspice/catalog';
import {
  createContext,
  kernelFormat,
  loadKernel,
  loadPoolLines,
  mountKernel,
  unloadKernel,
} from '@fourspice/core';
import { mutatedSample, mutatedValues } from '../mutations';
import { kernelBytesAt, runScript, SCRIPTS, type FullScript } from '../recorded-scripts';
import { attempt, type Target } from '../trial';

const TEXT_KERNEL_PATH = /\.t[a-z]+$/;

function textAt(path: string): string {
  return new TextDecoder().decode(kernelBytesAt(path));
}

const TEXTS = [
  ...new Set(SCRIPTS.flatMap(({ files }) => Object.values(files))),
  textAt('tools/cli/kernels/leapseconds.tls'),
];
const META_KERNELS = [
  ...TEXTS.filter((text) => text.includes('KERNELS_TO_LOAD')),
  `KPL/MK\n\\begindata\nPATH_VALUES = ( 'lis+' 'ted' '.' )\nPATH_SYMBOLS = ( 'A' 'AB' )\n` +
    `KERNELS_TO_LOAD = ( '$A/on+'\n 'e.tk' '$AB/listed/one.tk' )\nKERNELS_TO_LOAD += 'kernel'\n`,
];

function loading(samples: readonly string[]): Target {
  return (random) => {
    const text = mutatedSample(random, samples);
    const encoding = random.pick(['utf8', 'utf8', 'utf8', 'latin1', 'utf16le'] as const);
    const run = (): void => {
      const context = createContext();
      mountKernel(context, 'listed/one.tk', '\\begindata\nA += 1\n');
      mountKernel(context, 'kernel', Buffer.from(text, encoding));
      attempt(() => kernelFormat(context, 'kernel'));
      attempt(() => loadKernel(context, 'kernel'));
      attempt(() => loadPoolLines(context, text.split('\n').slice(2)));
      attempt(() => unloadKernel(context, 'kernel'));
    };
    return { input: { text, encoding }, run };
  };
}

export const textKernels = loading(TEXTS);
export const metaKernels = loading(META_KERNELS);

function textKernelsOf({ kernels, files }: FullScript): string[] {
  return kernels.filter((path) => path in files || TEXT_KERNEL_PATH.test(path));
}

/** Searches are left out: they take long, and read nothing that the other routines don't. */
const USES = SCRIPTS.filter(
  (script) => textKernelsOf(script).length > 0 && !script.steps[0].routine.startsWith('gf'),
);

const usersByKernel = new Map<string, FullScript[]>();
for (const script of USES) {
  for (const path of textKernelsOf(script)) {
    const text = script.files[path] ?? path;
    usersByKernel.set(text, [...(usersByKernel.get(text) ?? []), script]);
  }
}

/** Damaged definitions of frames, clocks, bodies and instruments, and recorded calls that use them. */
export const definitions: Target = (random) => {
  const script = random.pick(USES);
  const path = random.pick(textKernelsOf(script));
  const sound = script.files[path] ?? textAt(path);
  const text = mutatedValues(random, sound);
  const users = usersByKernel.get(script.files[path] ?? path) ?? [];
  const steps = [script, ...random.list(8, () => random.pick(users))].flatMap((user) => user.steps);
  const flavour = random.pick(FLAVOURS);
  const soundLines = new Set(sound.split('\n'));
  return {
    input: { path, changed: text.split('\n').filter((line) => !soundLines.has(line)) },
    run: () => runScript({ ...script, steps, files: { ...script.files, [path]: text } }, flavour),
  };
};
