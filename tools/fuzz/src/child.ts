// Runs trials for the watchdog, in the folder that it gives. A hang or a crash ends only this process.

import { mkdirSync, openSync, readdirSync, rmSync, writeSync } from 'node:fs';
import { inspect } from 'node:util';
import { getHeapStatistics } from 'node:v8';
import { trialAt } from './targets';
import type { Job, Report } from './watchdog';

/** The heap's own limit doesn't cover typed arrays. No input here comes near this size. */
const LARGEST_ALLOCATION_BYTES = 2 ** 28;

const { seed, first, count, only, folder, progressFile, describeOnly } = JSON.parse(
  process.argv[2],
) as Job;

function report(
  index: number,
  { target, input }: { target: string; input: unknown },
  cause: string,
): void {
  const options = { maxStringLength: 300, maxArrayLength: 12, breakLength: Infinity, depth: 3 };
  const message: Report = { index, target, input: inspect(input, options), cause };
  writeSync(1, `${JSON.stringify(message)}\n`);
}

function causeOfFault(run: () => void): string | undefined {
  const before = getHeapStatistics().external_memory;
  try {
    run();
  } catch (error) {
    return String((error as Error).stack)
      .split('\n')
      .slice(0, 4)
      .join('\n');
  }
  const isGreedy = getHeapStatistics().external_memory - before > LARGEST_ALLOCATION_BYTES;
  return isGreedy ? 'It allocated more than 256 MiB.' : undefined;
}

const progress = openSync(progressFile, 'r+');
mkdirSync(folder, { recursive: true });
process.chdir(folder);
for (let index = first; index < first + count; index++) {
  const trial = trialAt(seed, index, only);
  writeSync(progress, Float64Array.of(index), 0, 8, 0);
  const cause = describeOnly ?? causeOfFault(trial.run);
  if (cause) report(index, trial, cause);
  for (const name of readdirSync(folder)) rmSync(`${folder}/${name}`, { recursive: true });
}
