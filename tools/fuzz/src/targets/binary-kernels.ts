import type { Random } from '@fourspice/conformance/random';
import * as core from '@fourspice/core';
import { memorySource, openDaf } from '@fourspice/core/internal';
import { EXTREME_DOUBLES, EXTREME_INTEGERS } from '../mutations';
import { kernelBytesAt } from '../recorded-scripts';
import { attempt, type Target } from '../trial';

const NAME = 'kernel';
const WORD_BYTES = 8;
const RECORD_BYTES = 1024;
/** ND, NI, and the pointers to the first and last summary records and to free space. */
const FILE_RECORD_INTEGERS = [8, 12, 76, 80, 84];
const FIRST_SUMMARY_RECORD = 76;

/** What a segment's summary says when it is sound. Addresses count words from 1. */
interface Segment {
  readonly id: number;
  readonly start: number;
  readonly end: number;
  readonly first: number;
  readonly last: number;
}

type Query = (context: core.Context, id: number, epochs: number[]) => (() => unknown)[];

/** Changes a number, and says which. */
type Damage = (random: Random, view: DataView, segment: Segment) => string;

function setDouble(random: Random, view: DataView, offset: number): string {
  const sound = view.getFloat64(offset, true);
  const near = [sound + 1, sound - 1, sound + 0.5, sound * 2, -sound, random.int(0, 30)];
  const value = random.pick(random.pick([near, EXTREME_INTEGERS, EXTREME_DOUBLES]));
  view.setFloat64(offset, value, true);
  return `double at byte ${offset}: ${sound} to ${value}`;
}

function setInteger(random: Random, view: DataView, offset: number): string {
  const sound = view.getInt32(offset, true);
  const near = [sound + 1, sound - 1, random.int(0, 22), random.int(0, view.byteLength / 8)];
  const value = random.pick(random.pick([near, EXTREME_INTEGERS]));
  view.setInt32(offset, value, true);
  return `integer at byte ${offset}: ${sound} to ${value}`;
}

/** Sizes and directories stand at the end of a segment, and a record's own at its start. */
const damageSegment: Damage = (random, view, { first, last }) => {
  const depth = random.int(0, Math.min(last - first, random.pick([3, 20, Infinity])));
  const address = random.chance(0.7) ? last - depth : first + depth;
  return setDouble(random, view, (address - 1) * WORD_BYTES);
};

function damageSummaries(sound: DataView): Damage {
  const record = (sound.getInt32(FIRST_SUMMARY_RECORD, true) - 1) * RECORD_BYTES;
  return (random, view) => {
    const word = record + random.int(0, random.pick([2, 17, 127])) * WORD_BYTES;
    return random.pick([
      () => setInteger(random, view, random.pick(FILE_RECORD_INTEGERS)),
      () => setInteger(random, view, random.int(0, RECORD_BYTES - 4)),
      () => setInteger(random, view, word + random.pick([0, 4])),
      () => setInteger(random, view, word + random.pick([0, 4])),
      () => setDouble(random, view, word),
    ])();
  };
}

function segmentsOf(bytes: Uint8Array): Segment[] {
  return openDaf(memorySource(NAME, bytes)).arrays.map(({ doubles, integers }) => ({
    id: integers[0],
    start: doubles[0],
    end: doubles[1],
    first: integers[integers.length - 2],
    last: integers[integers.length - 1],
  }));
}

function damaging(file: string, query: Query): Target {
  const sound = kernelBytesAt(`tools/conformance/kernels/${file}`);
  const segments = segmentsOf(sound);
  const damages = [damageSegment, damageSegment, damageSummaries(new DataView(sound.buffer))];
  return (random) => {
    const segment = random.pick(segments);
    const { id, start, end } = segment;
    const bytes = sound.slice();
    const damage = random.pick(damages);
    const changes = random.list(random.pick([1, 1, 2, 4]), () =>
      damage(random, new DataView(bytes.buffer), segment),
    );
    const length = random.chance(0.03) ? random.int(0, bytes.length) : bytes.length;
    const epochs = [start, end, ...random.list(3, () => random.uniform(start, end))];
    const run = (): void => {
      const context = core.createContext();
      core.mountKernel(context, NAME, bytes.subarray(0, length));
      attempt(() => core.loadKernel(context, NAME));
      attempt(() => core.kernelComments(context, NAME));
      for (const call of query(context, id, epochs)) attempt(call);
    };
    return { input: { file, length, changes, id, epochs }, run };
  };
}

const out = new Float64Array(36);

const EARTH = 399;
/** Type 10 needs them. */
const LEAP_SECONDS = kernelBytesAt('tools/cli/kernels/leapseconds.tls');

export const spks = damaging('segment-types.bsp', (context, id, epochs) => [
  () => {
    core.mountKernel(context, 'leapseconds', LEAP_SECONDS);
    core.loadKernel(context, 'leapseconds');
  },
  ...epochs.map((et) => () => core.bodyState(context, id, et, 'J2000', 'NONE', EARTH, out)),
  () => core.spkCoverage(context, NAME, id),
  () => {
    const selection = { bodies: [id], start: epochs[2], end: Math.max(epochs[2], epochs[3]) };
    return core.draftBytes(core.excerptSpk(context, NAME, selection));
  },
]);

export const cks = damaging('pointing.bc', (context, id, epochs) => [
  ...epochs.map((ticks, i) => () => {
    const tolerance = i % 2 === 0 ? 0 : 500;
    return core.findAttitude(context, id, ticks, tolerance, 'J2000', i > 2, core.createAttitude());
  }),
  () => core.ckCoverage(context, NAME, id, { timeSystem: 'SCLK' }),
]);

export const pcks = damaging('orientation.bpc', (context, id, epochs) => [
  () =>
    core.loadPoolLines(context, [
      'FRAME_SPUN = 1400000',
      "FRAME_1400000_NAME = 'SPUN'",
      'FRAME_1400000_CENTER = 399',
      'FRAME_1400000_CLASS = 2',
      `FRAME_1400000_CLASS_ID = ${id}`,
    ]),
  ...epochs.map((et) => () => core.stateTransformBetween(context, 'SPUN', 'J2000', et, out)),
  () => core.pckCoverage(context, NAME, id),
]);
