// What a kernel holds, as data.

import {
  createContext,
  kernelFormat,
  loadedKernels,
  loadKernel,
  loadPoolFile,
  SpiceError,
  type Context,
  type KernelType,
} from '@fourspice/core';
import { candidatePaths, fileExists, metaKernelFiles } from '@fourspice/core/internal';
import { ckSubjects, pckSubjects, spkSubjects, type Subject } from './binary';
import { attempt } from './names';
import { textContents, type TextContents } from './text';

export type { Interval, Subject } from './binary';
export type { Named } from './names';
export type { TextContents };

export interface Contents {
  readonly file: string;
  readonly type?: KernelType;
  /** What a text kernel's first line says that it is, such as `LSK`. */
  readonly label?: string;
  readonly subjects?: readonly Subject[];
  readonly text?: TextContents;
  /** Those that a meta-kernel lists. */
  readonly files?: readonly Contents[];
  readonly error?: { readonly short: string; readonly long: string };
}

/** Finishes a description, once every kernel that may give names and clocks is in `context`. */
type Pending = () => Contents;

const SUBJECTS = { SPK: spkSubjects, CK: ckSubjects, PCK: pckSubjects };

function failure(file: string, { short, long }: SpiceError): Contents {
  return { file, error: { short, long } };
}

function open(context: Context, file: string, isListed: boolean): Pending {
  const own = createContext();
  const listed = metaKernelFiles(own, file);
  if (listed && isListed) {
    throw new SpiceError(
      'SPICE(RECURSIVELOADING)',
      `${file} is a meta-kernel too, and one cannot list another.`,
    );
  }
  if (listed) {
    loadPoolFile(context, file);
    const files = listed
      .map((name) => candidatePaths(file, name).find((path) => fileExists(own, path)) ?? name)
      .map((path) => examine(context, path, true));
    return () => ({ file, type: 'META', files: files.map((finish) => finish()) });
  }
  loadKernel(own, file);
  const [{ type }] = loadedKernels(own);
  if (type === 'SPK' || type === 'CK' || type === 'PCK') {
    return () => ({ file, type, subjects: SUBJECTS[type](context, file) });
  }
  if (type !== 'TEXT') return () => ({ file, type });
  loadKernel(context, file);
  const format = kernelFormat(own, file);
  const label = format.type === '?' ? undefined : format.type;
  return () => ({ file, type, label, text: textContents(own, context) });
}

function examine(context: Context, file: string, isListed: boolean): Pending {
  const pending = attempt(() => open(context, file, isListed));
  return () => {
    const contents = pending instanceof SpiceError ? pending : attempt(pending);
    return contents instanceof SpiceError ? failure(file, contents) : contents;
  };
}

/** What each file holds. Their text kernels are added to `context`, and serve all in any order. */
export function kernelContents(context: Context, files: readonly string[]): Contents[] {
  return files.map((file) => examine(context, file, false)).map((finish) => finish());
}
