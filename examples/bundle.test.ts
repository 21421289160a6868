import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

/** What a browser gets of the built C facade, for a program that uses just `names`. */
function bundle(names: string): Uint8Array {
  const contents = `export { ${names} } from 'fourspice/cspice-style';`;
  const options = {
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  } as const;
  return buildSync({ ...options, stdin: { contents, resolveDir: import.meta.dirname } })
    .outputFiles[0].contents;
}

it('bundles mxv_c alone in under 3 kB', () => {
  expect(bundle('mxv_c').length).toBeLessThan(3000);
});

it('bundles furnsh_c, str2et_c and spkezr_c in under 60 kB gzipped', () => {
  expect(gzipSync(bundle('furnsh_c, str2et_c, spkezr_c')).length).toBeLessThan(60_000);
});
