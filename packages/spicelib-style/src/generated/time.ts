// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input } from '../types';

/** Reads a time string as TDB seconds past J2000. */
export function STR2ET(TIMSTR: Input<string>, ET: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const timstrArg = args.readString(TIMSTR, 'TIMSTR');
    args.checkRef(ET, 'ET');
    const result = core.parseTime(core.currentContext(), timstrArg);
    ET.value = result;
  } catch (error) {
    internal.signal(error, 'STR2ET');
  }
}
