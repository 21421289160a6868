import { defineConfig } from 'tsup';

// The benchmark runs without a TypeScript loader. A loader's WebAssembly detaches an ArrayBuffer,
// after which V8 checks every access to a typed array in the process, which users' programs needn't.
export default defineConfig({
  entry: {
    main: 'src/main.ts',
    'large-ephemerides': 'src/large-ephemerides.ts',
    'tspice-loops': 'src/peers/tspice-loops.ts',
  },
  format: 'esm',
  target: 'node20',
  clean: true,
  silent: true,
  splitting: false,
  noExternal: [/^@fourspice\/(catalog|conformance|test-support)/],
  external: ['esbuild'],
});
