import { runExample } from '@fourspice/test-support';
import { expect, it } from 'vitest';

it('workers.js finds the perigee of 2016 Nov 14, which is published as 356,509 km', () => {
  expect(runExample('workers.js', '2', '1000000')).toMatch(/^356509 km/);
});
