import { runExample } from '@fourspice/test-support';
import { expect, it } from 'vitest';

it.each(['cspice', 'spicelib', 'icy', 'mice'])("moon-%s.ts prints NAIF's figures", (flavour) => {
  expect(runExample(`moon-${flavour}.ts`)).toBe(
    'X (km):         -55658.44323296\nLatitude (deg): -18.26566077\n',
  );
});
