// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';

/**
 * The name of the body that has an ID code.
 * @param namlen - buffer length for name
 */
export function bodc2n_c(
  code: number,
  namlen: number,
  name: Ref<string>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const codeArg = args.readInt(code, 'code');
    const namlenArg = internal.readBufferLength(namlen, 'namlen');
    args.checkRef(name, 'name');
    args.checkRef(found, 'found');
    const result = core.bodyName(core.currentContext(), codeArg);
    if (result !== undefined) {
      args.writeString(name, result, namlenArg);
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'bodc2n_c');
  }
}
