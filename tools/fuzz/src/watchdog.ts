import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { repositoryPath } from '@fourspice/test-support/paths';

/** Which inputs to try. */
export interface Run {
  readonly seed: string;
  readonly first: number;
  readonly count: number;
  /** The name of one target. */
  readonly only?: string;
  /** How many seconds one input may take. */
  readonly patience: number;
}

export interface Job extends Run {
  readonly folder: string;
  /** Holds the number of the input in hand, which outlasts a crash. */
  readonly progressFile: string;
  /** A cause with which to report the input, in place of running it. */
  readonly describeOnly?: string;
}

/** A fault. */
export interface Report {
  readonly index: number;
  readonly target: string;
  readonly input: string;
  readonly cause: string;
}

const NOT_STARTED = -1;
const NODE_OPTIONS = ['--max-old-space-size=512', '--import', 'tsx'];

/** Runs a child to its end. Where it hung or crashed, says on which input. */
async function supervise(job: Job, onFault: (report: Report) => void) {
  writeFileSync(job.progressFile, Float64Array.of(NOT_STARTED));
  const inHand = (): number =>
    new Float64Array(new Uint8Array(readFileSync(job.progressFile)).buffer)[0];
  const script = repositoryPath('tools/fuzz/src/child.ts');
  const child = spawn(process.execPath, [...NODE_OPTIONS, script, JSON.stringify(job)], {
    cwd: repositoryPath(),
  });
  createInterface(child.stdout).on('line', (line) => onFault(JSON.parse(line) as Report));

  let lastSeen = NOT_STARTED;
  const timer = setInterval(() => {
    if (lastSeen !== NOT_STARTED && inHand() === lastSeen) child.kill('SIGKILL');
    lastSeen = inHand();
  }, job.patience * 1000);
  const [errors] = await Promise.all([text(child.stderr), once(child, 'close')]);
  clearInterval(timer);

  if (child.exitCode === 0) return undefined;
  if (inHand() === NOT_STARTED) throw new Error(`The fuzzer did not start.\n${errors}`);
  const crash = `It crashed: ${/.*(?:error|ERROR|Error).*/.exec(errors)?.[0] ?? errors}`;
  return { index: inHand(), cause: child.killed ? `It ran for over ${job.patience} s.` : crash };
}

/** Tries each input of `run` in a child process, and goes on past those that hang or crash it. */
export async function fuzz(run: Run, onFault: (report: Report) => void): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'fourspice-fuzz-'));
  const job = { ...run, folder: join(scratch, 'work'), progressFile: join(scratch, 'progress') };
  const end = run.first + run.count;
  try {
    for (let first = run.first; first < end;) {
      const stop = await supervise({ ...job, first, count: end - first }, onFault);
      if (!stop) break;
      await supervise({ ...job, first: stop.index, count: 1, describeOnly: stop.cause }, onFault);
      first = stop.index + 1;
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
