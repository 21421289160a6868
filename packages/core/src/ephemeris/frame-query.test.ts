import { expectClose, failureOf, repositoryPath } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import {
  createContext,
  frameQuery,
  loadKernel,
  loadPoolLines,
  rotationBetween,
  setPoolNumbers,
  stateTransformBetween,
} from '..';

const matrix = new Float64Array(9);

function frame(name, id, frameClass) {
  return [
    `FRAME_${name} = ${id}`,
    `FRAME_${id}_NAME = '${name}'`,
    `FRAME_${id}_CLASS = ${frameClass}`,
    `FRAME_${id}_CLASS_ID = ${id}`,
    `FRAME_${id}_CENTER = 399`,
  ];
}

function turned(name, id, parent, degrees) {
  const items = [
    `RELATIVE = '${parent}'`,
    "SPEC = 'ANGLES'",
    `ANGLES = (${degrees} 0 0)`,
    'AXES = (3 1 3)',
    "UNITS = 'DEGREES'",
  ];
  return [...frame(name, id, 4), ...items.map((item) => `TKFRAME_${id}_${item}`)];
}

const CLOCK = [
  'SCLK_DATA_TYPE_9 = 1',
  'SCLK01_N_FIELDS_9 = 2',
  'SCLK01_MODULI_9 = (1E9 100)',
  'SCLK01_OFFSETS_9 = (0 0)',
  'SCLK01_OUTPUT_DELIM_9 = 1',
  'SCLK_PARTITION_START_9 = 0',
  'SCLK_PARTITION_END_9 = 1E11',
  'SCLK01_COEFFICIENTS_9 = (0 0 1)',
];

function contextWith(lines, ...kernels) {
  const context = createContext();
  loadPoolLines(context, lines);
  for (const name of kernels)
    loadKernel(context, repositoryPath('tools/conformance/kernels', name));
  return context;
}

it('follows a change to the pool after it was made', () => {
  const context = contextWith(turned('A', 5001, 'J2000', 0));
  const query = frameQuery(context, 'A', 'J2000');
  expectClose(query.rotation(0, matrix), [1, 0, 0, 0, 1, 0, 0, 0, 1]);
  setPoolNumbers(context, 'TKFRAME_5001_ANGLES', [90, 0, 0]);
  expectClose(query.rotation(0, matrix), [0, 1, 0, -1, 0, 0, 0, 0, 1]);
});

it('needs no data above the ancestor that two frames share', () => {
  const context = contextWith([
    ...turned('A', 5001, 'ITRF93', 100),
    ...turned('B', 5002, 'ITRF93', 10),
  ]);
  expectClose(rotationBetween(context, 'A', 'B', 0, matrix), [0, 1, 0, -1, 0, 0, 0, 0, 1]);
});

it('goes through a chain of thousands of frames', () => {
  const links = Array.from({ length: 3600 }, (_, i) =>
    turned(`F${i}`, 5001 + i, i ? `F${i - 1}` : 'J2000', 0.025),
  );
  expectClose(
    rotationBetween(contextWith(links.flat()), 'F3599', 'J2000', 0, matrix),
    [0, 1, 0, -1, 0, 0, 0, 0, 1],
    1e-10,
  );
});

describe('a failure', () => {
  const longOf = (context, from, et) =>
    failureOf(() => stateTransformBetween(context, from, 'J2000', et, new Float64Array(36))).long;

  it('names frames that are defined in a circle', () => {
    const context = contextWith([...turned('A', 5001, 'B', 1), ...turned('B', 5002, 'A', 1)]);
    expect(longOf(context, 'A', 0)).toMatch(/circle: A \(5001\), B \(5002\), A \(5001\)/);
  });

  it('says what a binary PCK does cover', () => {
    expect(longOf(contextWith(['X = 1'], 'orientation.bpc'), 'ITRF93', -43200)).toMatch(
      /ITRF93 at 2000-01-01 TDB\. .*orientation\.bpc covers it from 2000-01-01 12:00:00.* to 2000-01-04 12:00:00/,
    );
  });

  it('names the link that has no pointing, and why', () => {
    const lines = [...frame('BUS', -9003, 3), ...turned('CAMERA', 5001, 'BUS', 1)];
    expect(longOf(contextWith(lines), 'CAMERA', 50)).toMatch(
      /stops at BUS \(-9003\): no loaded CK has pointing for -9003\./,
    );
    expect(longOf(contextWith(lines, 'pointing.bc'), 'CAMERA', 50)).toMatch(/needs the clock -9\./);
    expect(longOf(contextWith([...lines, ...CLOCK], 'pointing.bc'), 'CAMERA', 500)).toMatch(
      /pointing\.bc covers it from 2000-01-01 12:00:10.* to 2000-01-01 12:01:30/,
    );
  });

  it('refuses an epoch that is NaN', () => {
    expect(
      failureOf(() => rotationBetween(createContext(), 'J2000', 'B1950', NaN, matrix)).short,
    ).toBe('SPICE(INVALIDEPOCH)');
  });
});
