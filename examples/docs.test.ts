// Runs every `ts` block of the manual by itself, in a folder of its own that holds the samples.

import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createContext, currentContext, withContext } from '@fourspice/core';
import { repositoryPath, temporaryFolder } from '@fourspice/test-support';
import ts from 'typescript';
import { afterEach, expect, it, vi } from 'vitest';

/** The kernels that pages may name, and the samples that stand in for them. */
const STAND_INS = {
  'kernels.tm': 'samples.tm',
  'de440.bsp': 'de421-excerpt.bsp',
  'de440s.bsp': 'de421-excerpt.bsp',
  'naif0012.tls': 'leapseconds.tls',
  'pck00011.tpc': 'planets.tpc',
};

const AsyncFunction = (async () => undefined).constructor;
const startingFolder = process.cwd();

const pages = [
  'README.md',
  ...readdirSync(repositoryPath('docs')).map((name) => `docs/${name}`),
  ...readdirSync(repositoryPath('packages')).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith('.md') && existsSync(repositoryPath(page)));

const blocks = pages.flatMap((page) => {
  const text = readFileSync(repositoryPath(page), 'utf8');
  return [...text.matchAll(/^ *```(?:ts|typescript)\b.*\n([^]*?)^ *```/gm)].map((match) => [
    `${page}:${text.slice(0, match.index).split('\n').length}`,
    match[1],
  ]);
});

function enterSampleFolder() {
  const folder = temporaryFolder();
  cpSync(repositoryPath('tools/cli/kernels'), folder, { recursive: true });
  for (const [name, sample] of Object.entries(STAND_INS)) {
    copyFileSync(join(folder, sample), join(folder, name));
  }
  process.chdir(folder);
  vi.stubGlobal('fetch', async (url) => {
    const file = join(folder, basename(String(url)));
    return existsSync(file) ? new Response(readFileSync(file)) : new Response('', { status: 404 });
  });
}

/**
 * A library whose functions take `context` for the default one, which `withContext` alone can't
 * arrange past an `await`. As with a real import, a name that the library lacks is an error.
 */
function libraryIn(context, library, specifier) {
  const shared = currentContext();
  return new Proxy(
    { __esModule: true },
    {
      get(marker, name) {
        if (name in marker) return marker[name];
        if (!(name in library)) throw new Error(`${specifier} has no export ${String(name)}.`);
        if (typeof library[name] !== 'function') return library[name];
        return new Proxy(library[name], {
          apply: (call, _, values) =>
            withContext(currentContext() === shared ? context : currentContext(), () =>
              call(...values),
            ),
        });
      },
    },
  );
}

async function run(block) {
  const { outputText, diagnostics } = ts.transpileModule(block, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
    reportDiagnostics: true,
  });
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);
  const context = createContext();
  const libraries = new Map();
  for (const { fileName } of ts.preProcessFile(block).importedFiles) {
    const library = await import(/* @vite-ignore */ fileName);
    libraries.set(fileName, libraryIn(context, library, fileName));
  }
  const silent = {
    console: { ...console, log: () => undefined },
    process: Object.create(process, { stdout: { value: { write: () => true } } }),
  };
  const program = AsyncFunction('require', 'exports', 'console', 'process', outputText);
  await program((name) => libraries.get(name), {}, silent.console, silent.process);
}

afterEach(() => {
  process.chdir(startingFolder);
  vi.unstubAllGlobals();
});

it.each(blocks)('the code at %s runs', async (_, block) => {
  enterSampleFolder();
  await expect(run(block)).resolves.toBeUndefined();
});

it('finds the blocks, and gives each a context with nothing loaded', async () => {
  enterSampleFolder();
  const start = "import * as mice from 'fourspice/mice-style';";
  await run(`${start} await 0; mice.cspice_furnsh('kernels.tm');`);
  await expect(run(`${start} mice.cspice_str2et('2017 Mar 20');`)).rejects.toThrow('NOLEAPSECONDS');
  expect(blocks.length).toBeGreaterThan(10);
});
