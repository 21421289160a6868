// The inputs of the examples on NAIF's Mice pages give the figures that those pages print.

import { readFileSync } from 'node:fs';
import { expectClose, hasTestData, printed, testDataPath } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import * as mice from '.';

const { column, columns } = mice;
const radians = (angles) => angles.map((angle) => angle * mice.cspice_rpd());
const degrees = (angles) => angles.map((angle) => angle * mice.cspice_dpr());

const RADIUS = [1, 1, Math.SQRT2, Math.SQRT2, 1, 0];
const LON = radians([0, 90, 180, 180, 180, 33]);
const LAT = radians([0, 0, 45, -45, 90, 0]);

describe("NAIF's Mice pages", () => {
  it('cspice_cyllat converts a table of points', () => {
    const [radius, lon, lat] = mice.cspice_cyllat([1, 1, 1, 1, 0, 0], LON, [0, 0, 1, -1, 1, 0]);
    expect(printed(radius, 3)).toBe('1.000 1.000 1.414 1.414 1.000 0.000');
    expect(printed(degrees(lon), 3)).toBe('0.000 90.000 180.000 180.000 180.000 33.000');
    expect(printed(degrees(lat), 3)).toBe('0.000 0.000 45.000 -45.000 90.000 0.000');
  });

  it('cspice_latcyl converts a table of points, and one alone', () => {
    const [r, clon, z] = mice.cspice_latcyl(RADIUS, LON, LAT);
    expect(printed(r, 3)).toBe('1.000 1.000 1.000 1.000 0.000 0.000');
    expect(printed(degrees(clon), 3)).toBe('0.000 90.000 180.000 180.000 180.000 33.000');
    expect(printed(z, 3)).toBe('0.000 0.000 1.000 -1.000 1.000 0.000');
    const one = mice.cspice_latcyl(100, ...radians([45, -12.5]));
    expect(printed([one[0], one[1] * mice.cspice_dpr(), one[2]], 11)).toBe(
      '97.62960071199 45.00000000000 -21.64396139381',
    );
  });

  it('cspice_latsph converts a table of points', () => {
    const [rho, colat, slon] = mice.cspice_latsph(RADIUS, LON, LAT);
    expect(printed(rho, 4)).toBe('1.0000 1.0000 1.4142 1.4142 1.0000 0.0000');
    expect(printed(degrees(colat), 4)).toBe('90.0000 90.0000 45.0000 135.0000 0.0000 90.0000');
    expect(printed(degrees(slon), 4)).toBe('0.0000 90.0000 180.0000 180.0000 180.0000 33.0000');
  });

  it('cspice_unorm and cspice_vhat give the same one at a time and vectorized', () => {
    const seta = columns([5, 12, 0], [1e-7, 2e-7, 2e-7]);
    const [units, magnitudes] = mice.cspice_unorm(seta);
    expect(
      [0, 1].map((i) =>
        printed(
          units.map((row) => row[i]),
          8,
        ),
      ),
    ).toEqual(['0.38461538 0.92307692 0.00000000', '0.33333333 0.66666667 0.66666667']);
    expect(printed(magnitudes, 8)).toBe('13.00000000 0.00000030');
    expect(mice.cspice_vhat(seta)).toEqual([units]);
    for (const i of [1, 2]) {
      expect(mice.cspice_unorm(column(seta, i))).toEqual([column(units, i), magnitudes[i - 1]]);
      expect(mice.cspice_vhat(column(seta, i))).toEqual([column(units, i)]);
    }
  });

  it('cspice_vprojg gives the projections, with their signs of zero', () => {
    const seta = [
      [6, 6, 6, 0],
      [6, 6, 6, 0],
      [6, 6, 0, 0],
      [6, 0, 0, 0],
    ];
    const setb = [
      [2, 0, 0, 0],
      [-3, 0, 0, 0],
      [0, 7, 0, 0],
      [0, 0, 9, 0],
    ];
    expect(seta.map((a, i) => printed(mice.cspice_vprojg(a, setb[i])[0], 1))).toEqual([
      '6.0 0.0 0.0 0.0',
      '6.0 -0.0 -0.0 -0.0',
      '0.0 6.0 0.0 0.0',
      '0.0 0.0 0.0 0.0',
    ]);
  });

  it('cspice_pltvol gives the volume of a pyramid to its last digit', () => {
    const vrtces = columns([0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]);
    const plates = columns([1, 4, 3], [1, 2, 4], [1, 3, 2], [2, 3, 4]);
    expect(mice.cspice_pltvol(vrtces, plates)).toEqual([1.66666666666666657e-1]);
  });

  it.skipIf(!hasTestData)('cspice_pltvol and cspice_pltar measure Apophis as CSPICE does', () => {
    const text = readFileSync(testDataPath('cases', 'apophis.obj'), 'utf8');
    const [vrtces, plates] = [/^v (.*)$/gm, /^f (.*)$/gm].map((pattern) =>
      columns(...[...text.matchAll(pattern)].map((line) => line[1].split(' ').map(Number))),
    );
    const [, volume, area] = /pltvol (\S+) and pltar (\S+)\.$/m.exec(text).map(Number);
    expectClose(mice.cspice_pltvol(vrtces, plates), [volume]);
    expectClose(mice.cspice_pltar(vrtces, plates), [area]);
  });
});
