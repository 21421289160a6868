import {
  copyFileSync,
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { repositoryPath, testDataPath } from '@fourspice/test-support/paths';
import type { Script, Setting } from './case';

const SHARED = 'shared:';

export function needsTestData({ kernels = [], copies = [] }: Setting): boolean {
  return [...kernels, ...copies].some((path) => path.startsWith(SHARED));
}

/** The files that a setting's path stands for. CSPICE can't load the transfer format. */
export function kernelFiles(path: string): string[] {
  const full = path.startsWith(SHARED)
    ? testDataPath('kernels', path.slice(SHARED.length))
    : repositoryPath(path);
  if (!statSync(full).isDirectory()) return [full];
  const names = readdirSync(full).filter((name) => !name.endsWith('.xsp'));
  return names.sort().map((name) => join(full, name));
}

/** Lays `setting` out in a new working folder, and gives `run` the names to load. */
function inSetting(setting: Setting, run: (kernels: string[]) => void): void {
  const { kernels = [], copies = [], files = {} } = setting;
  const previous = process.cwd();
  const folder = mkdtempSync(join(tmpdir(), 'fourspice-'));
  process.chdir(folder);
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(name), { recursive: true });
      writeFileSync(name, text);
    }
    for (const path of copies.flatMap(kernelFiles)) {
      copyFileSync(path, basename(path));
      chmodSync(basename(path), 0o644);
    }
    const link = (path: string): string => {
      symlinkSync(path, basename(path));
      return basename(path);
    };
    run(kernels.flatMap((path) => (path in files ? [path] : kernelFiles(path).map(link))));
  } finally {
    process.chdir(previous);
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs the plain calls together in the suite's setting, and each script in one of its own. */
export function inSettings(
  suite: Setting,
  scripts: readonly Script[],
  run: (kernels: string[], scripts: readonly Script[]) => void,
): void {
  const isPlain = ({ steps, kernels, copies, files }: Script): boolean =>
    steps.length === 1 && !kernels && !copies && !files;
  const plain = scripts.filter(isPlain);
  if (plain.length > 0) inSetting(suite, (kernels) => run(kernels, plain));
  for (const script of scripts.filter((given) => !isPlain(given))) {
    const setting = {
      kernels: [...(suite.kernels ?? []), ...(script.kernels ?? [])],
      copies: [...(suite.copies ?? []), ...(script.copies ?? [])],
      files: { ...suite.files, ...script.files },
    };
    inSetting(setting, (kernels) => run(kernels, [script]));
  }
}
