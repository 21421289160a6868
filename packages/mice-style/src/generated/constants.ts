// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';

/** The number π. */
export function cspice_pi(): number {
  return core.PI;
}
