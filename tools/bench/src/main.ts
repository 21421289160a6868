// Usage: bench [--native-only] [ROUTINE...]

import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { useEveryKindOfArray } from './mixed-use';
import { compareSpeeds } from './speed';
import { WORKLOADS } from './workloads';

const { values, positionals } = parseArgs({
  options: { 'native-only': { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = WORKLOADS.filter(
  ({ routine }) => positionals.length === 0 || positionals.includes(routine),
);

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
useEveryKindOfArray();
await compareSpeeds(chosen, values['native-only'] ?? false);
