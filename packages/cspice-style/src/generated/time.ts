// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';

/** Reads a time string as TDB seconds past J2000. */
export function str2et_c(timstr: string, et: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const timstrArg = args.readString(timstr, 'timstr');
    args.checkRef(et, 'et');
    const result = core.parseTime(core.currentContext(), timstrArg);
    et.value = result;
  } catch (error) {
    internal.signal(error, 'str2et_c');
  }
}
