import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/main.ts'],
  format: 'esm',
  target: 'node20',
  clean: true,
  silent: true,
  // The catalog is not published, so the command carries its own copy.
  noExternal: [/^@fourspice\/catalog/],
});
