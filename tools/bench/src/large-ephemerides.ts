// Usage: large-ephemerides [--gigabytes N]
// Times a state with the same records in one segment, in 1,000 files and in 100,000 segments.
// With --gigabytes, it also writes a temporary SPK of that size and reads it in a fresh process.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import * as core from '@fourspice/core';
import { median, race } from './measure';
import { evenlySpaced, type Batch } from './workload';

const BODY = -5;
const RECORDS = 100_000;
const RECORD_SECONDS = 100;
const DEGREE = 9;
const RECORD_BYTES = 8 * (2 + 3 * (DEGREE + 1));
const CALLS = 200_000;

const LAYOUTS = [
  { title: '1 segment', files: 1, segments: 1 },
  { title: '1,000 files', files: 1000, segments: 1 },
  { title: '100,000 segments', files: 1, segments: 100_000 },
];

/** `segments` segments of `records` records each, from record `first` on. */
function draftOf(
  context: core.Context,
  first: number,
  segments: number,
  records: number,
): core.KernelDraft {
  const draft = core.createKernelDraft('SPK');
  const coefficients = new Float64Array(3 * (DEGREE + 1) * records).fill(1);
  for (let i = 0; i < segments; i++) {
    const start = (first + i * records) * RECORD_SECONDS;
    const end = start + records * RECORD_SECONDS;
    core.addSpkSegment(
      context,
      draft,
      { body: BODY, center: 0, frame: 'J2000', start, end, name: '' },
      { type: 2, firstEpoch: start, intervalLength: RECORD_SECONDS, degree: DEGREE, coefficients },
    );
  }
  return draft;
}

function loaded({ files, segments }: (typeof LAYOUTS)[number]): core.Context {
  const context = core.createContext();
  const records = RECORDS / files / segments;
  for (let file = 0; file < files; file++) {
    const draft = draftOf(context, file * segments * records, segments, records);
    core.mountKernel(context, `${file}.bsp`, core.draftBytes(draft));
    core.loadKernel(context, `${file}.bsp`);
  }
  return context;
}

function states(context: core.Context, epochs: Float64Array): Batch {
  const state = new Float64Array(6);
  return () => {
    let sum = 0;
    for (let i = 0; i < epochs.length; i++) {
      sum += core.bodyState(context, BODY, epochs[i], 'J2000', 'NONE', 0, state);
    }
    return sum;
  };
}

function compareLayouts(): void {
  const span = RECORDS * RECORD_SECONDS;
  const orders = {
    'Epochs in order': evenlySpaced(CALLS, 0, span),
    'Random epochs': Float64Array.from({ length: CALLS }, () => Math.random() * span),
  };
  const contexts = LAYOUTS.map(loaded);
  for (const [order, epochs] of Object.entries(orders)) {
    const times = race(contexts.map((context) => states(context, epochs))).map(
      ({ milliseconds }) => (median(milliseconds) * 1e6) / CALLS,
    );
    console.log(order);
    times.forEach((time, i) => {
      const ratio = (time / times[0]).toFixed(1);
      console.log(`  ${LAYOUTS[i].title.padEnd(18)} ${time.toFixed(0).padStart(5)} ns  x${ratio}`);
    });
  }
}

/** Runs by itself in a process of its own, whose peak memory is then that of the reading. */
async function readLargeFile(library: string, path: string, body: number): Promise<void> {
  const { bodyState, createContext, loadKernel, spkCoverage } = (await import(
    library
  )) as typeof core;
  const [context, state] = [createContext(), new Float64Array(6)];
  const started = performance.now();
  loadKernel(context, path);
  bodyState(context, body, 0, 'J2000', 'NONE', 0, state);
  const opening = (performance.now() - started).toFixed(0);
  const before = process.memoryUsage.rss();
  const end = spkCoverage(context, path, body).storage[1];
  let peak = 0;
  for (let i = 0; i < 200_000; i++) {
    bodyState(context, body, Math.random() * end, 'J2000', 'NONE', 0, state);
    if (i % 1000 === 0) peak = Math.max(peak, process.memoryUsage.rss());
  }
  console.log(
    `  load and first state: ${opening} ms; the process has ${(before / 1e6).toFixed(0)} MB`,
  );
  console.log(`  200,000 random states: it has ${(peak / 1e6).toFixed(0)} MB at most`);
}

function measureLargeFile(gigabytes: number): void {
  const folder = mkdtempSync(join(tmpdir(), 'fourspice-'));
  try {
    const [context, path] = [core.createContext(), join(folder, 'large.bsp')];
    const segments = Math.ceil((gigabytes * 1e9) / (RECORDS * RECORD_BYTES));
    core.saveKernel(context, draftOf(context, 0, segments, RECORDS), path);
    console.log(`A file of ${(statSync(path).size / 1e9).toFixed(1)} GB`);
    const given = JSON.stringify([import.meta.resolve('@fourspice/core'), path, BODY]);
    execFileSync(process.execPath, ['-e', `(${readLargeFile})(...${given})`], { stdio: 'inherit' });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { values } = parseArgs({ options: { gigabytes: { type: 'string' } } });
compareLayouts();
if (values.gigabytes !== undefined) measureLargeFile(Number(values.gigabytes));
