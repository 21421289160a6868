// Usage: generate [--check] [FAMILY...]

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { FAMILIES } from '../families';
import { FLAVOURS } from '../schema';
import { familySource, indexSource } from './facade-files';
import { routinePages } from './routine-pages';

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = FAMILIES.filter(
  ({ name }) => positionals.length === 0 || positionals.includes(name),
);

const files = new Map(routinePages(FAMILIES, chosen));
for (const flavour of FLAVOURS) {
  const folder = `packages/${flavour}-style/src/generated`;
  files.set(`${folder}/index.ts`, indexSource(FAMILIES));
  for (const family of chosen) {
    files.set(`${folder}/${family.name}.ts`, familySource(family, flavour));
  }
}

for (const [path, source] of files) {
  const text = await format(source, { ...(await resolveConfig(path)), filepath: path });
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (values.check) {
    console.error(`${path} is stale. Run: npm run generate`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
