// Has CSPICE's own writers make a small CK and a small binary PCK with every type of segment.

import { rmSync } from 'node:fs';
import { Toolkit } from '@fourspice/conformance/reference';
import { repositoryPath } from '@fourspice/test-support/paths';
import { Random } from '../src/random';

const toolkit = new Toolkit();
const random = new Random('orientation');
const SECONDS_PER_TICK = 0.01;
const ints = (...values: number[]): Int32Array => Int32Array.from(values);

/** Calls a SPICELIB routine. A number is a double, and an integer is given as `ints(n)`. */
function call(name: string, ...list: (number | number[] | Int32Array | string)[]): void {
  const lengths = list.flatMap((item) => (typeof item === 'string' ? [item.length] : []));
  const pointers = list.map((item) => {
    if (typeof item === 'string') return Buffer.from(item);
    return item instanceof Int32Array ? item : Float64Array.from([item].flat());
  });
  const types = [...list.map(() => 'void *'), ...lengths.map(() => 'int')];
  toolkit.library.func(`${name}_`, 'void', types)(...pointers, ...lengths);
  if (toolkit.library.func('int failed_c()')()) throw new Error(`${name} failed.`);
}

function write(kind: 'ck' | 'pck', name: string, fill: (handle: Int32Array) => void): void {
  const path = repositoryPath('tools/conformance/kernels', name);
  const handle = ints(0);
  rmSync(path, { force: true });
  call(`${kind}opn`, path, name, ints(0), handle);
  fill(handle);
  call(`${kind}cls`, handle);
}

function quaternionAt(ticks: number): number[] {
  const t = ticks / 3000;
  const parts = [Math.cos(t), Math.sin(t) * Math.cos(0.3 * t), Math.sin(0.7 * t), 0.4];
  return parts.map((part) => part / Math.hypot(...parts));
}

function spin(): number[] {
  return random.vector(3, 0.02);
}

function unevenTimes(count: number, start = 1000, span = 8000): number[] {
  const step = span / (count - 1);
  return random.list(
    count,
    (i) => start + Math.round(step * (i + (i % (count - 1) ? random.uniform(-0.3, 0.3) : 0))),
  );
}

/** A packet of CK type 5 or 6. The Lagrange subtypes allow either sign of quaternion. */
function packet(subtype: number, ticks: number): number[] {
  const sign = subtype % 2 === 1 && random.chance() ? -1 : 1;
  const quaternion = quaternionAt(ticks).map((part) => sign * part);
  const rate = quaternionAt(ticks + 1).map((part, k) => (part - quaternion[k]) / SECONDS_PER_TICK);
  return [
    quaternion,
    [rate, [], [...rate, ...spin(), ...random.vector(3, 1e-4)], spin()][subtype],
  ].flat();
}

function writeInstances(
  handle: Int32Array,
  type: 1 | 3,
  instrument: number,
  frame: string,
  count: number,
  hasRates: number,
): void {
  const times = unevenTimes(count);
  const starts = [0, 3, 4, count - 4].map((i) => times[i]);
  const data = [times, times.flatMap((ticks) => packet(1, ticks)), times.flatMap(spin)];
  const tail = type === 3 ? [ints(starts.length), starts] : [];
  call(
    `ckw0${type}`,
    handle,
    1000,
    9000,
    ints(instrument),
    frame,
    ints(hasRates),
    `type ${type}`,
    ints(count),
    ...data,
    ...tail,
  );
}

write('ck', 'pointing.bc', (handle) => {
  writeInstances(handle, 1, -9001, 'J2000', 12, 1);

  const starts = [1000, 2000, 3500, 6000];
  const rates = starts.map(() => SECONDS_PER_TICK);
  const stops = [2000, 3000, 5000, 9000];
  call(
    'ckw02',
    handle,
    1000,
    9000,
    ints(-9002),
    'B1950',
    'type 2',
    ints(4),
    starts,
    stops,
    starts.flatMap(quaternionAt),
    starts.flatMap(spin),
    rates,
  );

  writeInstances(handle, 3, -9003, 'J2000', 120, 1);
  // Through the gaps of this one, and wherever a rate is needed, the one before it shows.
  writeInstances(handle, 3, -9007, 'J2000', 9, 1);
  writeInstances(handle, 3, -9007, 'IAU_MARS', 12, 0);

  const lengths = [3, 2, 4, 1, 2, 3, 1];
  const series = (): number[] => lengths.flatMap((length) => random.vector(length, 1));
  const packets = starts.map((start, i) => [
    (start + stops[i]) / 2,
    (stops[i] - start) / 2,
    ...lengths,
    ...series(),
  ]);
  call('ckw04b', handle, 1000, ints(-9004), 'ECLIPJ2000', ints(1), 'type 4');
  // ckw04a garbles every packet but the first of a call.
  packets.forEach((words, i) =>
    call('ckw04a', handle, ints(1), ints(words.length), words, starts[i]),
  );
  call('ckw04e', handle, 9000);

  const degrees = [7, 5, 3, 3];
  degrees.forEach((degree, subtype) => {
    const times = unevenTimes(16);
    const data = [times, times.flatMap((ticks) => packet(subtype, ticks))];
    const intervals = [0, 7, 8, 11].map((i) => times[i]);
    call(
      'ckw05',
      handle,
      ints(subtype),
      ints(degree),
      1200,
      8900,
      ints(-9050 - subtype),
      'J2000',
      ints(1),
      'type 5',
      ints(16),
      ...data,
      SECONDS_PER_TICK,
      ints(4),
      intervals,
    );
  });

  // The second piece ends early and leaves a gap, and the others are padded.
  const pieces = [
    unevenTimes(8, 800, 2500),
    unevenTimes(7, 3000, 1500),
    unevenTimes(6, 4900, 2100),
    unevenTimes(5, 7000, 2300),
  ];
  const data = pieces.flatMap((times, subtype) => times.flatMap((ticks) => packet(subtype, ticks)));
  for (const prefersLater of [0, 1]) {
    const layout = [
      ints(4),
      ints(...pieces.map(({ length }) => length)),
      ints(0, 1, 2, 3),
      ints(...degrees),
    ];
    call(
      'ckw06',
      handle,
      ints(-9060 - prefersLater),
      'J2000',
      ints(1),
      1100,
      9000,
      'type 6',
      ...layout,
      data,
      rates,
      pieces.flat(),
      [1000, 3000, 5000, 7000, 9000],
      ints(prefersLater),
    );
  }
});

write('pck', 'orientation.bpc', (handle) => {
  const day = 86400;
  const series = (count: number): number[] =>
    random.list(count, () => [9, 1, 0.1, 0.01].map((scale) => scale * random.uniform())).flat();
  call(
    'pckw02',
    handle,
    ints(3000),
    'ECLIPJ2000',
    0,
    3 * day,
    'type 2',
    day,
    ints(3),
    ints(3),
    series(9),
    0,
  );

  const records = [0, 1, 2].flatMap((i) => [
    (i + 0.5) * day,
    day / 2,
    ...series(3),
    ...series(3).map((rate) => rate / day),
  ]);
  call('pck03b', handle, 'type 3', ints(301), 'J2000', 0, 3 * day, ints(3));
  call('pck03a', handle, ints(3), records, [0, day, 2 * day]);
  call('pck03e', handle);

  call(
    'pckw20',
    handle,
    ints(499),
    'B1950',
    0,
    3 * day,
    'type 20',
    1,
    ints(3),
    ints(2),
    series(9),
    0.5,
    day,
    2451545,
    0,
  );
});
