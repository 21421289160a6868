// What only Mice has, and so CSPICE cannot be asked about. The answers are from Mice's pages.

import { createContext, withContext } from '@fourspice/core';
import { failureOf } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import {
  cspice_badkpv,
  cspice_timdef_get,
  cspice_timdef_set,
  mice_bodc2n,
  mice_bodn2c,
  mice_dtpool,
} from '.';

const fresh = (run: () => void) => () => withContext(createContext(), run);

describe("Mice's own forms", () => {
  it(
    'get and set the defaults of time strings',
    fresh(() => {
      expect(cspice_timdef_get('SYSTEM')).toEqual(['UTC']);
      cspice_timdef_set('ZONE', 'PDT');
      expect([...cspice_timdef_get('ZONE'), ...cspice_timdef_get('SYSTEM')]).toEqual(['UTC-7', '']);
    }),
  );

  it(
    'blank every field of a body that is not found',
    fresh(() => {
      const bodies = [
        { name: 'EARTH', code: 399, found: true },
        { name: '', code: 0, found: false },
      ];
      expect(mice_bodc2n([399, 12345])).toEqual([bodies]);
      expect(mice_bodn2c(['EARTH', 'Vulcan'])).toEqual([bodies]);
    }),
  );

  it(
    'report a variable that is not in the pool',
    fresh(() => {
      expect(mice_dtpool('LOST')).toEqual([{ found: false, n: 0, type: 'X' }]);
      const { short } = failureOf(() => cspice_badkpv('test', 'LOST', '=', 1, 1, 'N'));
      expect(short).toBe('SPICE(VARIABLENOTFOUND)');
    }),
  );
});
