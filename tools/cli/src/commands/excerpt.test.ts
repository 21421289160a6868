import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryPath, temporaryFolder } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import { fourspice } from '../run-for-test';

const sample = (name) => repositoryPath('tools/cli/kernels', name);
const cut = (output, ...more) =>
  fourspice(
    'excerpt',
    sample('de421-excerpt.bsp'),
    output,
    '-b',
    'MOON',
    '-b',
    '399',
    '--start',
    '2017-03-01',
    '--end',
    '2017-04-01',
    ...more,
  );

describe('fourspice excerpt', () => {
  it('keeps the bodies with their centre, and gives the same positions', () => {
    const output = join(temporaryFolder(), 'march.bsp');
    const { segments } = JSON.parse(cut(output, '--json').out);
    expect(segments.map(({ body }) => body).sort()).toEqual([3, 301, 399]);
    const kernels = ['-k', sample('leapseconds.tls'), '-k', output];
    expect(fourspice('locate', ...kernels).out).toContain('-55658.44323296');
    expect(fourspice('locate', ...kernels, '--at', '2017-04-02').code).toBe(1);
  });

  it('replaces a file only when forced', () => {
    const output = join(temporaryFolder(), 'mine.bsp');
    writeFileSync(output, 'precious');
    expect([cut(output).code, readFileSync(output, 'utf8')]).toEqual([1, 'precious']);
    expect(cut(output, '--force').out).toMatch(/MOON \(301\) +2017-03-01/);
  });
});
