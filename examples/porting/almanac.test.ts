import { readFileSync } from 'node:fs';
import { runExample } from '@fourspice/test-support';
import { expect, it } from 'vitest';

// `npm run conformance:porting` records it from the C and Fortran originals.
const recorded = readFileSync(new URL('almanac.txt', import.meta.url), 'utf8');

it.each(['c', 'fortran', 'idl', 'matlab'])(
  'almanac-%s.ts prints the bytes that CSPICE gave',
  (language) => {
    expect(runExample(`porting/almanac-${language}.ts`)).toBe(recorded);
  },
);
