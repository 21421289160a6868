// The libraries run here, off the page's thread, so that a long search can be stopped.

import { routineNamed } from '@fourspice/catalog';
import { compareFlavours } from '@fourspice/catalog/drivers';
import { SpiceError } from '@fourspice/core';
import { KernelSet, type KernelFile } from './kernels';
import { tracePath, type PathQuestion } from './path';

// The bundler finds assets only where each address is written out.
const SAMPLES = {
  'leapseconds.tls': new URL('../../../cli/kernels/leapseconds.tls', import.meta.url),
  'planets.tpc': new URL('../../../cli/kernels/planets.tpc', import.meta.url),
  'de421-excerpt.bsp': new URL('../../../cli/kernels/de421-excerpt.bsp', import.meta.url),
};

async function download([name, url]: [string, URL]): Promise<KernelFile> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${name}.`);
  return { name, bytes: await response.arrayBuffer() };
}

let samples: KernelFile[] | undefined;
let kernels: KernelSet;

const services = {
  /** Comes before any other request. */
  async load(own: readonly KernelFile[]) {
    samples ??= await Promise.all(Object.entries(SAMPLES).map(download));
    kernels = new KernelSet(samples, own);
    return kernels.statuses;
  },
  compare: ({ name, typed }: { name: string; typed: ReadonlyMap<string, string> }) =>
    compareFlavours(routineNamed(name), typed, kernels),
  path: (question: PathQuestion) => tracePath(kernels.newContext(), question),
};

export type Services = typeof services;

onmessage = async ({ data }: MessageEvent<{ service: keyof Services; question: never }>) => {
  try {
    postMessage({ answer: await services[data.service](data.question) });
  } catch (error) {
    postMessage({
      error: error instanceof SpiceError ? `${error.long} ${error.short}` : String(error),
    });
  }
};
