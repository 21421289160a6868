// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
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
    const codeList = args.readList(code, 'code', 'code');
    const length = codeList.length;
    internal.checkEach(codeList, 'code', internal.INTEGERS, 0);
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

/**
 * The name of a body, or its ID code as a string where it has none.
 * @param code - integer, or n of them
 */
export function cspice_bodc2s(
  code: Input<number | ArrayLike<number>>,
  name: Ref<string | string[]>,
): void {
  if (args.isVectorized(code, 0)) return bodc2sVectorized(code, name);
  try {
    const codeArg = args.readInt(code, 'code');
    args.checkRef(name, 'name');
    const result = internal.bodyNameOrCode(core.currentContext(), codeArg);
    name.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_bodc2s');
  }
}

function bodc2sVectorized(
  code: Input<number | ArrayLike<number>>,
  name: Ref<string | string[]>,
): void {
  let at = -1;
  try {
    args.checkRef(name, 'name');
    const codeList = args.readList(code, 'code', 'code');
    const length = codeList.length;
    internal.checkEach(codeList, 'code', internal.INTEGERS, 0);
    const nameList: string[] = [];
    for (at = 0; at < length; at++) {
      const codeArg = args.readInt(codeList[at], 'code');
      const result = internal.bodyNameOrCode(core.currentContext(), codeArg);
      nameList.push(result);
    }
    name.value = nameList;
  } catch (error) {
    throw args.raise(error, 'cspice_bodc2s', at);
  }
}

/**
 * The ID code of the body that has a name.
 * @param name - string, or n of them
 */
export function cspice_bodn2c(
  name: Input<string | readonly string[]>,
  code: Ref<number | number[]>,
  found: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(name, 0)) return bodn2cVectorized(name, code, found);
  try {
    const nameArg = args.readString(name, 'name');
    args.checkRef(code, 'code');
    args.checkRef(found, 'found');
    const result = internal.bodyCodeOfName(core.currentContext(), nameArg);
    code.value = result !== undefined ? result : 0;
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_bodn2c');
  }
}

function bodn2cVectorized(
  name: Input<string | readonly string[]>,
  code: Ref<number | number[]>,
  found: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    args.checkRef(code, 'code');
    args.checkRef(found, 'found');
    const nameList = args.readList(name, 'name', 'name');
    const length = nameList.length;
    internal.checkEach(nameList, 'name', internal.STRINGS, 0);
    const codeList: number[] = [];
    const foundList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const nameArg = args.readString(nameList[at], 'name');
      const result = internal.bodyCodeOfName(core.currentContext(), nameArg);
      codeList.push(result !== undefined ? result : 0);
      foundList.push(result !== undefined);
    }
    code.value = codeList;
    found.value = foundList;
  } catch (error) {
    throw args.raise(error, 'cspice_bodn2c', at);
  }
}

/**
 * The ID code of a body given by its name, or by its code as a string.
 * @param name - string, or n of them
 */
export function cspice_bods2c(
  name: Input<string | readonly string[]>,
  code: Ref<number | number[]>,
  found: Ref<boolean | boolean[]>,
): void {
  if (args.isVectorized(name, 0)) return bods2cVectorized(name, code, found);
  try {
    const nameArg = args.readString(name, 'name');
    args.checkRef(code, 'code');
    args.checkRef(found, 'found');
    const result = core.bodyCode(core.currentContext(), nameArg);
    code.value = result !== undefined ? result : 0;
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_bods2c');
  }
}

function bods2cVectorized(
  name: Input<string | readonly string[]>,
  code: Ref<number | number[]>,
  found: Ref<boolean | boolean[]>,
): void {
  let at = -1;
  try {
    args.checkRef(code, 'code');
    args.checkRef(found, 'found');
    const nameList = args.readList(name, 'name', 'name');
    const length = nameList.length;
    internal.checkEach(nameList, 'name', internal.STRINGS, 0);
    const codeList: number[] = [];
    const foundList: boolean[] = [];
    for (at = 0; at < length; at++) {
      const nameArg = args.readString(nameList[at], 'name');
      const result = core.bodyCode(core.currentContext(), nameArg);
      codeList.push(result !== undefined ? result : 0);
      foundList.push(result !== undefined);
    }
    code.value = codeList;
    found.value = foundList;
  } catch (error) {
    throw args.raise(error, 'cspice_bods2c', at);
  }
}

/** Gives a body a name. */
export function cspice_boddef(name: Input<string>, code: Input<number>): void {
  try {
    const nameArg = args.readString(name, 'name');
    const codeArg = args.readInt(code, 'code');
    core.defineBody(core.currentContext(), nameArg, codeArg);
  } catch (error) {
    throw args.raise(error, 'cspice_boddef');
  }
}

/** Whether the kernel pool has a constant of a body. */
export function cspice_bodfnd(body: Input<number>, item: Input<string>): boolean {
  try {
    const bodyArg = args.readInt(body, 'body');
    const itemArg = args.readString(item, 'item');
    return core.hasBodyConstant(core.currentContext(), bodyArg, itemArg);
  } catch (error) {
    throw args.raise(error, 'cspice_bodfnd');
  }
}

/**
 * The values of a constant, such as RADII, of a body given by name.
 * @param values - output: doubles
 */
export function cspice_bodvrd(
  bodynm: Input<string>,
  item: Input<string>,
  maxn: Input<number>,
  values: Ref<number[]>,
): void {
  try {
    const bodynmArg = args.readString(bodynm, 'bodynm');
    const itemArg = args.readString(item, 'item');
    const maxnArg = args.readInt(maxn, 'maxn');
    args.checkRef(values, 'values');
    const result = internal.boundedBodyConstant(core.currentContext(), bodynmArg, itemArg, maxnArg);
    values.value = internal.toVector(result);
  } catch (error) {
    throw args.raise(error, 'cspice_bodvrd');
  }
}

/**
 * The values of a constant, such as RADII, of a body given by ID code.
 * @param values - output: doubles
 */
export function cspice_bodvcd(
  bodyid: Input<number>,
  item: Input<string>,
  maxn: Input<number>,
  values: Ref<number[]>,
): void {
  try {
    const bodyidArg = args.readInt(bodyid, 'bodyid');
    const itemArg = args.readString(item, 'item');
    const maxnArg = args.readInt(maxn, 'maxn');
    args.checkRef(values, 'values');
    const result = internal.boundedBodyConstant(core.currentContext(), bodyidArg, itemArg, maxnArg);
    values.value = internal.toVector(result);
  } catch (error) {
    throw args.raise(error, 'cspice_bodvcd');
  }
}

/**
 * The values of a body's constant, however many. NAIF now recommends bodvcd.
 * @param values - output: doubles
 */
export function cspice_bodvar(
  body: Input<number>,
  item: Input<string>,
  values: Ref<number[]>,
): void {
  try {
    const bodyArg = args.readInt(body, 'body');
    const itemArg = args.readString(item, 'item');
    args.checkRef(values, 'values');
    const result = core.bodyConstant(core.currentContext(), bodyArg, itemArg);
    values.value = internal.toVector(result);
  } catch (error) {
    throw args.raise(error, 'cspice_bodvar');
  }
}

/** The name of a surface of a body given by ID code, or its own code as a string. */
export function cspice_srfc2s(
  code: Input<number>,
  bodyid: Input<number>,
  srfstr: Ref<string>,
  isname: Ref<boolean>,
): void {
  try {
    const codeArg = args.readInt(code, 'code');
    const bodyidArg = args.readInt(bodyid, 'bodyid');
    args.checkRef(srfstr, 'srfstr');
    args.checkRef(isname, 'isname');
    const result = core.surfaceName(core.currentContext(), codeArg, bodyidArg);
    srfstr.value = result ?? String(codeArg);
    isname.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_srfc2s');
  }
}

/** The name of a surface of a body given by name, or its own code as a string. */
export function cspice_srfcss(
  code: Input<number>,
  bodstr: Input<string>,
  srfstr: Ref<string>,
  isname: Ref<boolean>,
): void {
  try {
    const codeArg = args.readInt(code, 'code');
    const bodstrArg = args.readString(bodstr, 'bodstr');
    args.checkRef(srfstr, 'srfstr');
    args.checkRef(isname, 'isname');
    const result = core.surfaceName(core.currentContext(), codeArg, bodstrArg);
    srfstr.value = result ?? String(codeArg);
    isname.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_srfcss');
  }
}

/** The ID code of a surface of a body given by name. */
export function cspice_srfs2c(
  srfstr: Input<string>,
  bodstr: Input<string>,
  code: Ref<number>,
  found: Ref<boolean>,
): void {
  try {
    const srfstrArg = args.readString(srfstr, 'srfstr');
    const bodstrArg = args.readString(bodstr, 'bodstr');
    args.checkRef(code, 'code');
    args.checkRef(found, 'found');
    const result = core.surfaceCode(core.currentContext(), srfstrArg, bodstrArg);
    code.value = result !== undefined ? result : 0;
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_srfs2c');
  }
}

/** The ID code of a surface of a body given by ID code. */
export function cspice_srfscc(
  srfstr: Input<string>,
  bodyid: Input<number>,
  code: Ref<number>,
  found: Ref<boolean>,
): void {
  try {
    const srfstrArg = args.readString(srfstr, 'srfstr');
    const bodyidArg = args.readInt(bodyid, 'bodyid');
    args.checkRef(code, 'code');
    args.checkRef(found, 'found');
    const result = core.surfaceCode(core.currentContext(), srfstrArg, bodyidArg);
    code.value = result !== undefined ? result : 0;
    found.value = result !== undefined;
  } catch (error) {
    throw args.raise(error, 'cspice_srfscc');
  }
}
