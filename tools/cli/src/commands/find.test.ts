import picocolors from 'picocolors';
import { describe, expect, it } from 'vitest';
import { run } from '../program';
import { fourspice } from '../run-for-test';

describe('fourspice find', () => {
  it("lists a year's solar eclipses at CSPICE's times", () => {
    const { out, err } = fourspice('find');
    expect(out).toMatch(/2024-04-08T17:34:43.262 +2024-04-08T18:59:57.859 +partial/);
    expect(out).toMatch(/2024-10-02T17:51:36.197 +2024-10-02T19:38:32.003 +partial/);
    expect(err).toBe('');
  });

  it('tells a total eclipse, in JSON', () => {
    const span = ['--start', '2025-03-01', '--end', '2025-04-01'];
    const { out } = fourspice(
      'find',
      'occultations',
      '--by',
      'EARTH',
      '--from',
      'MOON',
      ...span,
      '--json',
    );
    expect(JSON.parse(out).events).toMatchObject([
      { start: '2025-03-14T04:31:56.148', end: '2025-03-14T09:25:47.985', kind: 'full' },
    ]);
  });

  it('lists closest approaches with their distances', () => {
    const { out } = fourspice('find', 'closest', '--end', '2024 Mar 1');
    expect(out).toMatch(
      /2024-01-13T10:35:31.711 +362266.647\n2024-02-10T18:52:55.710 +358088.072\n$/,
    );
  });

  it('says so where there are none', () => {
    expect(fourspice('find', '--end', '2024 Jan 2').out).toContain(
      'None found at a step of 180 s.',
    );
  });

  it('shows a progress bar on a terminal, and erases it', () => {
    const written = [];
    run(['find', 'closest'], {
      out: () => undefined,
      err: (text) => written.push(text),
      colors: picocolors.createColors(false),
      isInteractive: true,
      exitCode: 0,
    });
    expect(written.slice(-2)).toEqual([`\r\u001b[K[${'#'.repeat(30)}] 100%`, '\r\u001b[K']);
    expect(written.length).toBeLessThanOrEqual(102);
  });

  it.each([
    [['--step', '0'], 2, 'positive number'],
    [['--step', '1e-9'], 1, 'SPICE(INVALIDSTEP)'],
    [['--end', '2020 Jan 1'], 1, 'is before --start'],
    [['--start', '2061 Jan 1'], 1, 'SPICE(SPKINSUFFDATA)'],
    [['NOWHERE'], 1, 'SPICE(IDCODENOTFOUND)'],
  ])('refuses %j', (argv, code, cause) => {
    const result = fourspice('find', 'eclipses', ...argv);
    expect(result).toMatchObject({ code, out: '', err: expect.stringContaining(cause) });
  });
});
