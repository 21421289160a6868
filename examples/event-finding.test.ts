import { runExample } from '@fourspice/test-support';
import { expect, it } from 'vitest';

it("prints CSPICE's sunrises, sunsets and perigee", () => {
  expect(runExample('event-finding.ts').split('\n')).toEqual([
    'Sunrise 2024-04-01T13:33:34, sunset 2024-04-02T02:09:58',
    'Sunrise 2024-04-02T13:32:10, sunset 2024-04-03T02:10:47',
    'Sunrise 2024-04-03T13:30:47, sunset 2024-04-04T02:11:36',
    'Perigee 2024-04-07T17:51:20, 358849.735 km',
    '',
  ]);
});
