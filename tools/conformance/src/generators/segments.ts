// Arguments for the writers of each type of segment, but for the handle.

import type { Values } from '@fourspice/catalog/drivers';
import type { Random } from '../random';

/** The constants that go with two-line elements: WGS-72. */
export const GEOPHYSICAL = [
  1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161e-2, 120, 78, 6378.135, 1,
];

export const FIRST_EPOCH = 6e8;
export const STEP = 300;

const GM = 398600.4;

function short(value: number): number {
  return Number(value.toPrecision(10));
}

function spacedTimes(random: Random, count: number, first = FIRST_EPOCH, step = STEP): number[] {
  return random.list(count, (i) => first + i * step + (i > 0 ? random.int(0, step / 2) : 0));
}

/** States near an inclined circular orbit. */
function orbitStates(random: Random, epochs: readonly number[]): number[][] {
  const radius = random.uniform(2e4, 4e4);
  const rate = Math.sqrt(GM / radius ** 3);
  return epochs.map((et) => {
    const angle = rate * (et - FIRST_EPOCH);
    const [x, y] = [radius * Math.cos(angle), radius * Math.sin(angle)];
    const state = [x, 0.8 * y, 0.6 * y, -rate * y, 0.8 * rate * x, 0.6 * rate * x];
    return state.map((value) => short(value * random.uniform(0.9999, 1.0001)));
  });
}

/** `count` Chebyshev series whose terms fall away. */
function series(random: Random, count: number, terms: number, scale = 1e4): number[] {
  return random.list(count * terms, (i) => short((random.uniform() * scale) / 3 ** (i % terms)));
}

/** The ranges of turns a day and of eccentricity that lead to each part of SGP4 and SDP4. */
export const ORBITS = {
  low: [13, 15.5, 0, 0.015],
  grazing: [16, 16.3, 0, 0.004],
  medium: [7, 12, 0, 0.15],
  circular: [7, 15, 0, 1e-4],
  high: [2.5, 6, 0, 0.4],
  synchronous: [0.9, 1.1, 0, 0.05],
  halfDay: [1.95, 2.05, 0.5, 0.74],
};

export function twoLineElements(random: Random, orbit: number[], epoch: number): number[] {
  const [slowest, fastest, roundest, longest] = orbit;
  const angle = (): number => random.uniform(0, 6.28);
  const inclination = random.uniform(0, random.pick([0.25, 3.14]));
  const eccentricity = random.uniform(roundest, longest);
  const meanMotion = short((random.uniform(slowest, fastest) * Math.PI) / 720);
  const drag = random.uniform(-1e-5, 5e-5);
  return [0, 0, drag, inclination, angle(), eccentricity, angle(), angle(), meanMotion, epoch];
}

/** Each takes about `size` records, and gives `first` and `last` too. */
type SegmentData = (random: Random, size: number) => Values;

function chebyshev(components: number, scale?: number): SegmentData {
  return (random, n) => {
    const polydg = random.int(0, n);
    const degree = Math.min(polydg, 13);
    const cdata = series(random, n * components, degree + 1, scale);
    const [first, last] = [FIRST_EPOCH, FIRST_EPOCH + n * STEP];
    return { first, last, intlen: STEP, n, polydg: degree, cdata, btime: first };
  };
}

function evenlySpaced(isHermite: boolean): SegmentData {
  return (random, n) => {
    const epochs = random.list(n, (i) => FIRST_EPOCH + i * STEP);
    const { first, last, degree, states } = samples(random, epochs, isHermite);
    return { first, last, degree, states, begtim: first, step: STEP };
  };
}

function samples(random: Random, epochs: number[], isHermite: boolean): Values {
  const size = random.int(isHermite ? 1 : 2, Math.min(epochs.length, isHermite ? 7 : 12));
  const degree = isHermite ? 2 * size - 1 : size - 1;
  const states = orbitStates(random, epochs);
  return { first: epochs[0], last: epochs.at(-1), degree, states, epochs };
}

/** The data of type 18, and of a mini-segment of type 19, which also has subtype 2. */
export function packets(random: Random, epochs: number[], subtyp: number): Values {
  const size = 2 * random.int(1, 4);
  const states = orbitStates(random, epochs);
  const withRates = (state: number[]): number[] => [
    ...state,
    ...state.slice(3),
    ...random.vector(3, 1e-4),
  ];
  return {
    subtyp,
    first: epochs[0],
    last: epochs.at(-1),
    degree: subtyp === 1 ? size - 1 : 2 * size - 1,
    packts: subtyp === 0 ? states.flatMap(withRates) : states.flat(),
    epochs,
  };
}

const WEEK = { first: FIRST_EPOCH, last: FIRST_EPOCH + 7 * 86400, epoch: FIRST_EPOCH + 1e5 };

export const SPK_WRITERS: Record<string, SegmentData> = {
  spkw02: chebyshev(3),
  spkw03: chebyshev(6),
  spkw05(random, n) {
    const epochs = spacedTimes(random, n);
    const span = { first: FIRST_EPOCH - STEP, last: epochs[n - 1] + STEP };
    return { ...span, gm: GM, states: orbitStates(random, epochs), epochs };
  },
  spkw08: evenlySpaced(false),
  spkw09: (random, n) => samples(random, spacedTimes(random, n), false),
  spkw10(random, n) {
    const epochs = spacedTimes(random, n, FIRST_EPOCH, 40_000);
    const orbit = random.pick([ORBITS.low, ORBITS.medium, ORBITS.high, ORBITS.synchronous]);
    const elems = epochs.flatMap((epoch) => twoLineElements(random, orbit, epoch));
    const span = { first: FIRST_EPOCH - 40_000, last: epochs[n - 1] + 40_000 };
    return { ...span, consts: GEOPHYSICAL, n, elems, epochs };
  },
  spkw12: evenlySpaced(true),
  spkw13: (random, n) => samples(random, spacedTimes(random, n), true),
  spkw15(random) {
    const [tp, pa] = random.rotation().map((axis) => axis.map((x) => short(2 * x)));
    const ecc = random.uniform(0, random.pick([0.1, 0.9, 2]));
    const body = { pv: random.vector(), gm: GM, j2: 1.08e-3, radius: 6378 };
    return { ...WEEK, tp, pa, p: random.uniform(8e3, 3e4), ecc, j2flg: random.int(0, 3), ...body };
  },
  spkw17(random) {
    const shape = [random.uniform(2e4, 4e4), ...random.vector(2, 0.5), random.angle()];
    const rates = [random.uniform() * 1e-7, 1e-4, random.uniform() * 1e-7];
    const eqel = [...shape, ...random.vector(2, 0.5), ...rates];
    return { ...WEEK, eqel, rapol: random.angle(), decpol: random.uniform() };
  },
  spkw18: (random, n) => packets(random, spacedTimes(random, n), random.int(0, 1)),
  spkw20(random, n) {
    const polydg = Math.min(random.int(0, n), 13);
    const component = (): number[] => [...series(random, 1, polydg + 1, 1e-2), random.uniform()];
    const cdata = random.list(3 * n, component).flat();
    const [initjd, initfr, intlen] = [
      2458489,
      random.pick([0, 0.25, -0.3]),
      random.pick([0.5, 1.23456789]),
    ];
    const first = (initjd - 2451545 + initfr) * 86400;
    const scales = { dscale: 149597870.7, tscale: 86400 };
    const span = { first, last: first + n * intlen * 86400 - 1e-3 };
    return { ...span, intlen, n, polydg, cdata, ...scales, initjd, initfr };
  },
};

/** What `spk14b` and then `spk14a` take. */
export function chebyshevPackets(random: Random, size: number): [Values, Values] {
  const chbdeg = Math.min(random.int(0, size), 9);
  const edges = spacedTimes(random, size + 1);
  const epochs = edges.slice(0, -1);
  const coeffs = epochs.flatMap((start, i) => {
    const radius = (edges[i + 1] - start) / 2;
    return [start + radius, radius, ...series(random, 6, chbdeg + 1)];
  });
  return [
    { first: edges[0], last: edges[size], chbdeg },
    { coeffs, epochs },
  ];
}

export const pckSeries = chebyshev(3, 1);

function attitudes(random: Random, sclkdp: number[]): Values {
  return {
    begtim: sclkdp[0],
    endtim: sclkdp[sclkdp.length - 1] + STEP,
    quats: sclkdp.map(() => random.quaternion().map(short)),
    avvs: sclkdp.map(() => random.vector(3, 1e-3)),
  };
}

function someOf(random: Random, ticks: number[]): number[] {
  return ticks.filter((_, i) => i === 0 || random.chance(0.45));
}

export const CK_WRITERS: Record<string, SegmentData> = {
  ckw01(random, n) {
    const sclkdp = spacedTimes(random, n);
    return { ...attitudes(random, sclkdp), avflag: random.chance(), sclkdp };
  },
  ckw02(random, n) {
    const start = spacedTimes(random, n);
    const stop = start.map((tick) => tick + STEP / 3);
    return { ...attitudes(random, start), start, stop, rates: start.map(() => 0.01) };
  },
  ckw03(random, n) {
    const sclkdp = spacedTimes(random, n);
    const starts = someOf(random, sclkdp);
    return { ...attitudes(random, sclkdp), avflag: random.chance(), sclkdp, starts };
  },
  ckw05(random, n) {
    const sclkdp = spacedTimes(random, n);
    const subtyp = random.int(0, 3);
    const near = random.quaternion();
    const packts = sclkdp.flatMap(() => [
      ...near.map((part) => short(part + random.uniform() / 50)),
      ...random.vector([4, 0, 10, 3][subtyp], 1e-4),
    ]);
    const span = { begtim: sclkdp[0], endtim: sclkdp[n - 1] };
    const degree = random.pick([3, 7]);
    const starts = someOf(random, sclkdp);
    return { ...span, subtyp, degree, avflag: random.chance(), sclkdp, packts, rate: 0.01, starts };
  },
};
