// The figures on NAIF's Mice pages whose examples load kernels.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { failureOf, repositoryPath, temporaryFolder } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import * as mice from '.';

const MOON = ['-55658.44323296', '-379226.32931475', '-126505.93063865'];

function withKernel(path, test) {
  mice.withContext(mice.createContext(), () => {
    mice.cspice_furnsh(path);
    test();
  });
}

const withSamples = (test) => () =>
  withKernel(repositoryPath('tools/cli/kernels/samples.tm'), test);
const printed = (values) => values.map((value) => value.toFixed(8));
const degrees = (radians) => radians * mice.cspice_dpr();
const moonAt = (et) => mice.cspice_spkpos('MOON', et, 'J2000', 'NONE', 'EARTH')[0];

it(
  "cspice_latcyl converts the Moon's position",
  withSamples(() => {
    const pos = moonAt(mice.cspice_str2et('2017 Mar 20')[0]);
    const [radius, lon, lat] = mice.cspice_reclat(pos);
    const [r, clon, z] = mice.cspice_latcyl(radius, lon, lat);
    expect(printed(pos)).toEqual(MOON);
    expect(printed([radius, degrees(lon), degrees(lat)])).toEqual([
      '403626.33912495',
      '-98.34959789',
      '-18.26566077',
    ]);
    expect(printed([r, degrees(clon), z])).toEqual(['383289.01777726', '-98.34959789', MOON[2]]);
    expect(printed(mice.cspice_cylrec(r, clon, z)[0])).toEqual(MOON);
  }),
);

it(
  "cspice_cyllat converts the Moon's position",
  withSamples(() => {
    const [r, clon, z] = mice.cspice_reccyl(moonAt(mice.cspice_str2et('2017 Mar 20')[0]));
    const [radius, lon, lat] = mice.cspice_cyllat(r, clon, z);
    expect(printed([r, degrees(clon), z])).toEqual(['383289.01777726', '261.65040211', MOON[2]]);
    expect(printed([radius, degrees(lon), degrees(lat)])).toEqual([
      '403626.33912495',
      '261.65040211',
      '-18.26566077',
    ]);
    expect(printed(mice.cspice_latrec(radius, lon, lat)[0])).toEqual(MOON);
  }),
);

it(
  "cspice_latsph brings the Moon's positions back to within the page's round-off",
  withSamples(() => {
    // The page prints one platform's round-off, in units of 1e-14. CSPICE on another gives other
    // digits, so what can be reproduced is that each is under one such unit.
    const pos = moonAt([0, 2, 4].map((days) => days * mice.cspice_spd()));
    const [rectan] = mice.cspice_sphrec(...mice.cspice_latsph(...mice.cspice_reclat(pos)));
    const differences = pos.flatMap((row, i) =>
      row.map((x, j) => Math.abs((rectan[i][j] - x) / x)),
    );
    expect(Math.max(...differences)).toBeLessThan(1e-14);
  }),
);

describe('cspice_kplfrm', () => {
  const instruments = ['CPT', 'BSTAR', 'ASTAR', 'LIDAR', 'LWIR', 'NIR', 'UVVIS', 'HIRES'];
  const frames = [
    ...instruments.map((name, i) => [-40008 + i, `CLEM_${name}`, 4]),
    [-40000, 'CLEM_SC_BUS', 3],
    [31000, 'MOON_PA', 4],
    [31001, 'MOON_ME', 4],
    [31002, 'MOON_PA_DE403', 2],
    [31003, 'MOON_ME_DE403', 4],
  ];

  function withFrames(test) {
    const path = join(temporaryFolder(), 'frames.tf');
    const lines = frames
      .toReversed()
      .map(
        ([id, name, kind]) =>
          `FRAME_${name} = ${id}\nFRAME_${id}_NAME = '${name}'\nFRAME_${id}_CLASS = ${kind}`,
      );
    writeFileSync(path, ['KPL/FK', '\\begindata', ...lines, ''].join('\n'));
    withKernel(path, test);
  }

  it("lists the page's 13 frames by class", () => {
    withFrames(() => {
      const listed = (kind) =>
        mice.cspice_kplfrm(kind, 1000)[0].map((id) => [id, ...mice.cspice_frmnam(id)]);
      const classes = [1, 2, 3, 4, 5, 6];
      expect(classes.map((kind) => listed(kind).length)).toEqual([0, 1, 1, 11, 0, 0]);
      for (const kind of [...classes, mice.SPICE_FRMTYP_ALL]) {
        const expected = frames.filter((frame) => kind < 0 || frame[2] === kind);
        expect(listed(kind)).toEqual(expected.map(([id, name]) => [id, name]));
      }
    });
  });

  it("signals the page's exceptions", () => {
    withFrames(() => {
      const shortOf = (...list) => failureOf(() => mice.cspice_kplfrm(...list)).short;
      expect([shortOf(7, 99), shortOf(4, 10), shortOf(4), shortOf('4', 99)]).toEqual([
        'SPICE(BADFRAMECLASS)',
        'SPICE(SETTOOSMALL)',
        'MICE(BADARG)',
        'MICE(BADARG)',
      ]);
    });
  });
});
