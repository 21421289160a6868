import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = new URL('.', import.meta.url);
const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', root), 'utf8')).compilerOptions;

// Tests and the page run on the source, under the names that the type checker resolves.
export const alias = Object.entries<string[]>(paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(source, root)),
}));

export default defineConfig({
  root: fileURLToPath(root),
  resolve: { alias },
  test: {
    include: ['**/*.test.ts'],
    // State lives in contexts, so the files of a worker can share one copy of the libraries.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
