import { temporaryFolder } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import { inChild } from './in-child';

const MEGABYTE = 2 ** 20;

// The child has 256 descriptors, so one leaked in each cycle would soon stop it.
it('leaks nothing in ten thousand cycles of load, use and unload', () => {
  const growth = inChild(({ mice }) => {
    const names = [
      'tools/cli/kernels/leapseconds.tls',
      'tools/conformance/kernels/orientation.bpc',
      'tools/cli/kernels/de421-excerpt.bsp',
    ];
    const memoryAfter = (cycles) => {
      for (let i = 0; i < cycles; i++) {
        for (const name of names) mice.cspice_furnsh(name);
        mice.cspice_spkpos('MOON', 100, 'ITRF93', 'NONE', 'EARTH');
        for (const name of names) mice.cspice_unload(name);
      }
      // Buffers are freed by the collection after the one that finds them dead.
      globalThis.gc();
      globalThis.gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    };
    const warm = memoryAfter(2000);
    return memoryAfter(10_000) - warm;
  });
  expect(growth).toBeLessThan(MEGABYTE);
});

it('reads from 5,000 loaded kernels with 256 file descriptors', () => {
  const outcome = inChild(({ fs, core, mice }, folder) => {
    const bodies = Array.from({ length: 5000 }, (_, i) => 10_000 + i);
    for (const body of bodies) {
      const draft = core.createKernelDraft('SPK');
      const states = Float64Array.of(body, 0, 0, 0, 0, 0, body, 0, 0, 0, 0, 0);
      core.addSpkSegment(
        core.currentContext(),
        draft,
        { name: 'At rest', body, center: 0, frame: 'J2000', start: 0, end: 1 },
        { type: 8, degree: 1, firstEpoch: 0, step: 1, states },
      );
      fs.writeFileSync(`${folder}/${body}.bsp`, core.draftBytes(draft));
      mice.cspice_furnsh(`${folder}/${body}.bsp`);
    }
    const [loaded] = mice.cspice_ktotal('ALL');
    const found = bodies.filter((body) => mice.cspice_spkgeo(body, 0, 'J2000', 0)[0][0] === body);
    for (const body of bodies) mice.cspice_unload(`${folder}/${body}.bsp`);
    return { loaded, found: found.length, left: mice.cspice_ktotal('ALL')[0] };
  }, temporaryFolder());
  expect(outcome).toEqual({ loaded: 5000, found: 5000, left: 0 });
});
