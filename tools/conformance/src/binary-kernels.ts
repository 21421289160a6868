// Usage: binary-kernels [--seed TEXT]
// Compares what the suites can't hold: every segment of every SPK in the test data and of SPKs that
// CSPICE writes, excerpts of those as CSPICE reads them, and the files that each side writes.

import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { routineNamed } from '@fourspice/catalog';
import { callForm, formsFor, type Values } from '@fourspice/catalog/drivers';
import { currentContext, excerptSpk, loadKernel, saveKernel } from '@fourspice/core';
import { hasTestData, repositoryPath, testDataPath } from '@fourspice/test-support/paths';
import { GEOMETRIC_STATE, ITERATIVE, ROTATING_OR_CORRECTED } from './bounds';
import { writeEveryType } from './fixtures/segment-types';
import { segmentEpochs, type SegmentEpochs } from './generators/segment-epochs';
import { chebyshevPackets, CK_WRITERS, pckSeries, SPK_WRITERS } from './generators/segments';
import { Random } from './random';
import { Toolkit } from './reference';

/** Around each multiple of 100, where a segment's directory gains an entry. */
const SIZES = [2, 3, 7, 99, 100, 101, 199, 200, 201, 250];
const RANDOM_EPOCHS = 30;

/** Of the nutation in type 10, in rad/s: the scale for words that pass through zero. */
const TYPICAL_RATE = 1e-12;

const { values: options } = parseArgs({
  options: { seed: { type: 'string', default: String(Date.now()) } },
});
const random = new Random(options.seed);
const toolkit = new Toolkit();
const folder = mkdtempSync(join(tmpdir(), 'fourspice-'));
const faults: string[] = [];
const rows = new Map<string, { count: number; worst: number }>();

type Side = (routine: string, inputs: Values) => Values;
const theirs: Side = (routine, inputs) => toolkit.outputs(routine, inputs);
const ours: Side = (routine, inputs) =>
  callForm(formsFor(routineNamed(routine), 'cspice', inputs)[0], inputs);

function note(row: string, error: number, bound: number | undefined, where: string): void {
  const { count, worst } = rows.get(row) ?? { count: 0, worst: 0 };
  rows.set(row, { count: count + 1, worst: Math.max(worst, error) });
  if (!(error <= Number(bound))) faults.push(`${row}: off by ${error} in ${where}`);
}

function relativeError(found: number[], wanted: number[]): number {
  const gap = Math.max(...wanted.map((value, i) => Math.abs(found[i] - value)));
  return gap === 0 ? 0 : gap / Math.max(...wanted.map(Math.abs));
}

/** For each segment of a file, whatever its priority, a function that gives its state. */
function withSegments(
  side: Side,
  fname: string,
  use: (segments: ((et: number) => number[])[]) => void,
): void {
  const { handle } = side('dafopr', { fname });
  const segments = [];
  side('dafbfs', { handle });
  while (side('daffna', {}).found) {
    const descr = side('dafgs', {}).sum;
    segments.push((et: number) => side('spkpvn', { handle, descr, et }).state as number[]);
  }
  use(segments);
  side('dafcls', { handle });
}

/** Type 15 solves Kepler's equation by iteration, over any number of turns. */
function boundFor(type: number): number | undefined {
  if (type === 10) return ROTATING_OR_CORRECTED.relative;
  return (type === 15 ? ITERATIVE : GEOMETRIC_STATE).relative;
}

function compareSegments(path: string, label: string): void {
  withSegments(theirs, path, (wanted) => {
    withSegments(ours, path, (found) => {
      segmentEpochs(path).forEach(({ type, body, start, end, edges }, i) => {
        const row = `${label}, type ${String(type).padStart(2)}`;
        for (const et of [
          ...edges,
          ...random.list(RANDOM_EPOCHS, () => random.uniform(start, end)),
        ]) {
          const [state, reference] = [found[i](et), wanted[i](et)];
          // The velocity is held to its own size, which is far below the position's.
          const error = Math.max(
            relativeError(state.slice(0, 3), reference.slice(0, 3)),
            relativeError(state.slice(3), reference.slice(3)),
          );
          note(row, error, boundFor(type), `${basename(path)}, body ${body} at ${et}`);
        }
      });
    });
  });
}

/** With equal intervals the first epoch is rounded anew, so a join may fall to either record. */
function excerptEpochs({ type, start, end, edges }: SegmentEpochs): number[] {
  if (![2, 3, 8, 12, 20].includes(type)) return [start, end, random.pick(edges)];
  return start < end ? random.list(3, () => random.uniform(start, end)) : [];
}

/** CSPICE must find the same states in our excerpt as in the whole. */
function compareExcerpt(path: string): void {
  const segments = segmentEpochs(path);
  const { edges } = random.pick(segments);
  const [start, end] = [random.pick(edges), random.pick(edges)].sort((a, b) => a - b);
  const excerpt = join(folder, 'excerpt.bsp');
  saveKernel(currentContext(), excerptSpk(currentContext(), path, { start, end }), excerpt);
  withSegments(theirs, path, (all) => {
    const kept = all.filter((_, i) => segments[i].start <= end && segments[i].end >= start);
    withSegments(theirs, excerpt, (found) => {
      segmentEpochs(excerpt).forEach((part, i) => {
        const { type, body } = part;
        for (const et of excerptEpochs(part)) {
          const where = `${basename(path)} from ${start} to ${end}, body ${body} at ${et}`;
          note('excerpts', relativeError(found[i](et), kept[i](et)), boundFor(type), where);
        }
      });
    });
  });
  rmSync(excerpt);
}

/** Both sides write one file, with enough segments to need several summary records. */
function compareWriter(name: string, draw: (size: number) => [string, Values][]): void {
  const kind = /^(spk|ck|pck)/.exec(name)?.[0];
  const calls = [...SIZES, ...random.list(42, () => 2)].flatMap(draw);
  const [found, wanted] = [ours, theirs].map((side, i) => {
    const path = join(folder, `${name}-${i}`);
    const file = { [kind === 'pck' ? 'name' : 'fname']: path, ifname: name, ncomch: 1500 };
    const { handle } = side(`${kind}opn`, file);
    for (const [routine, inputs] of calls) side(routine, { handle, ...inputs });
    side(`${kind}cls`, { handle });
    return path;
  });
  const [ourArrays, theirArrays] = [found, wanted].map(arraysAsCspiceReadsThem);
  const [ourHeader, theirHeader] = [found, wanted].map((path) =>
    readFileSync(path).subarray(0, 1024),
  );
  if (!ourHeader.equals(theirHeader)) faults.push(`${name}: the file records differ`);
  theirArrays.forEach(({ summary, words }, i) => {
    if (ourArrays[i]?.summary !== summary) faults.push(`${name}: summary ${i} is not ${summary}`);
    const errors = words.map(
      (word, k) => Math.abs(ourArrays[i]?.words[k] - word) / Math.max(Math.abs(word), TYPICAL_RATE),
    );
    const bound = name === 'spkw10' ? ITERATIVE : GEOMETRIC_STATE;
    note(`written by ${name}`, Math.max(...errors), bound.relative, `segment ${i}`);
  });
  if (kind === 'spk') compareSegments(found, 'our SPKs');
}

function arraysAsCspiceReadsThem(fname: string): { summary: string; words: number[] }[] {
  const { handle } = theirs('dafopr', { fname });
  const arrays = [];
  theirs('dafbfs', { handle });
  while (theirs('daffna', {}).found) {
    const { dc, ic } = theirs('dafus', { ...theirs('dafgs', {}), ...theirs('dafhsf', { handle }) });
    const [baddr, eaddr] = (ic as number[]).slice(-2);
    const words: number[] = [];
    for (let from = baddr; from <= eaddr; from += 10_000) {
      const range = { baddr: from, eaddr: Math.min(from + 9999, eaddr) };
      words.push(...(theirs('dafgda', { handle, ...range }).data as number[]));
    }
    arrays.push({ summary: JSON.stringify([theirs('dafgn', {}).name, dc, ic]), words });
  }
  theirs('dafcls', { handle });
  return arrays;
}

function compareWriters(): void {
  const spk = { body: -5, center: 399, frame: 'J2000', segid: 'A segment' };
  for (const [name, draw] of Object.entries(SPK_WRITERS)) {
    compareWriter(name, (size) => [[name, { ...spk, ...draw(random, size) }]]);
  }
  compareWriter('spk14a', (size) => {
    const [begin, add] = chebyshevPackets(random, size);
    return [
      ['spk14b', { ...spk, ...begin }],
      ['spk14a', add],
      ['spk14e', {}],
    ];
  });
  for (const [name, draw] of Object.entries(CK_WRITERS)) {
    const header = { inst: -5000, ref: 'J2000', segid: 'A segment' };
    compareWriter(name, (size) => [[name, { ...header, ...draw(random, size) }]]);
  }
  const pck = { clssid: 3000, frame: 'ECLIPJ2000', segid: 'A segment' };
  compareWriter('pckw02', (size) => [['pckw02', { ...pck, ...pckSeries(random, size) }]]);
}

/** CSPICE reads garbage from a short last record, so it is given a copy that is filled out. */
function paddedCopy(path: string): string {
  const bytes = readFileSync(path);
  const copy = join(folder, basename(path));
  writeFileSync(copy, Buffer.concat([bytes], Math.ceil(bytes.length / 1024) * 1024));
  return copy;
}

function compareAll(): void {
  const leapSeconds = repositoryPath('tools/cli/kernels/leapseconds.tls');
  toolkit.load(leapSeconds);
  loadKernel(currentContext(), leapSeconds);
  const written = join(folder, 'every-type.bsp');
  writeEveryType(toolkit, random, written, SIZES);
  compareSegments(written, "CSPICE's SPKs");
  for (let i = 0; i < 20; i++) compareExcerpt(written);
  compareWriters();
  const real = hasTestData
    ? readdirSync(testDataPath('kernels'), { recursive: true, encoding: 'utf8' })
    : [];
  for (const name of real.filter((file) => file.endsWith('.bsp'))) {
    const path = paddedCopy(testDataPath('kernels', name));
    compareSegments(path, 'real SPKs');
    compareExcerpt(path);
  }
}

try {
  console.log(`Worst relative error against CSPICE, with --seed ${options.seed}`);
  compareAll();
} finally {
  toolkit.close();
  rmSync(folder, { recursive: true });
}
for (const [row, { count, worst }] of [...rows].sort()) {
  console.log(`${row.padEnd(28)} ${String(count).padStart(7)}  ${worst.toExponential(1)}`);
}
for (const fault of faults.slice(0, 20)) console.log(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
