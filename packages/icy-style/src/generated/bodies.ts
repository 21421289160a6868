// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input } from '../types';

/**
 * The name of the body that has an ID code.
 * @param code - integer, or n of them
 */
export function cspice_bodc2n(
  code: Input<number | ArrayLike<number>>,
  name: Ref<string | string[]>,
  found: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(code, 0)) return bodc2nVectorized(code, name, found);
  try {
    const codeArg = args.readInt(code, 'code');
    args.checkRef(name, 'name');
    args.checkRef(found, 'found');
    const result = core.bodyName(core.currentContext(), codeArg);
    name.value = result !== undefined ? result : '';
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_bodc2n');
  }
}

function bodc2nVectorized(
  code: Input<number | ArrayLike<number>>,
  name: Ref<string | string[]>,
  found: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    args.checkRef(name, 'name');
    args.checkRef(found, 'found');
    const codeList = args.readList(code, 'code');
    const length = codeList.length;
    const nameList: string[] = [];
    const foundList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const codeArg = args.readInt(codeList[at], 'code');
      const result = core.bodyName(core.currentContext(), codeArg);
      nameList.push(result !== undefined ? result : '');
      foundList.push(result !== undefined);
    }
    name.value = nameList;
    found.value = foundList;
  } catch (error) {
    throw args.raise(error, 'cspice_bodc2n', at);
  }
}
