// Usage: bench [--part speed|start-up|garbage|growth|threads]... [--native-only] [ROUTINE...]

import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measureGarbage } from './footprint/garbage';
import { measureGrowth } from './footprint/growth';
import { measureStartUp } from './footprint/start-up';
import { measureThreads } from './footprint/threads';
import { useEveryKindOfArray } from './mixed-use';
import { compareSpeeds } from './speed';
import { WORKLOADS } from './workloads';

const { values, positionals } = parseArgs({
  options: { part: { type: 'string', multiple: true }, 'native-only': { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = WORKLOADS.filter(
  ({ routine }) => positionals.length === 0 || positionals.includes(routine),
);

const PARTS: Record<string, () => void> = {
  speed: () => compareSpeeds(chosen, values['native-only'] ?? false),
  'start-up': measureStartUp,
  garbage: () => measureGarbage(chosen),
  growth: () => measureGrowth(chosen),
  threads: measureThreads,
};
const parts = values.part ?? (positionals.length > 0 ? ['speed'] : Object.keys(PARTS));
if (!parts.every((part) => part in PARTS))
  throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
useEveryKindOfArray();
for (const part of parts) PARTS[part]();
