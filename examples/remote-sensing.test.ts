import { runExample } from '@fourspice/test-support';
import { expect, it } from 'vitest';

it("prints CSPICE's intercepts and illumination angles", () => {
  expect(runExample('remote-sensing.ts').split('\n')).toEqual([
    '(degrees)  longitude   latitude      phase  incidence   emission',
    'boresight    -2.6747    -5.9136    82.5902    82.5246     0.5166',
    'corner 1     38.3394    17.7374    82.4355   122.0452    47.2761',
    'corner 2     39.8391   -29.9360    82.4449   119.4420    46.4492',
    'corner 3    -46.8510   -26.1113    82.7445    44.8105    46.6684',
    'corner 4    -41.6835    21.3206    82.7351    47.8986    47.4957',
    '',
  ]);
});
