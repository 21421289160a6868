// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input } from '../types';

/** The name of the body that has an ID code. */
export function BODC2N(CODE: Input<number>, NAME: Ref<string>, FOUND: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const codeArg = args.readInt(CODE, 'CODE');
    args.checkRef(NAME, 'NAME');
    args.checkRef(FOUND, 'FOUND');
    const result = core.bodyName(core.currentContext(), codeArg);
    if (result !== undefined) {
      args.writeString(NAME, result);
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'BODC2N');
  }
}
