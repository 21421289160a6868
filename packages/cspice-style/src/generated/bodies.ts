// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { OutputArray } from '../types';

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

/**
 * The name of a body, or its ID code as a string where it has none.
 * @param namlen - buffer length for name
 */
export function bodc2s_c(code: number, namlen: number, name: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const codeArg = args.readInt(code, 'code');
    const namlenArg = internal.readBufferLength(namlen, 'namlen');
    args.checkRef(name, 'name');
    const result = internal.bodyNameOrCode(core.currentContext(), codeArg);
    args.writeString(name, result, namlenArg);
  } catch (error) {
    internal.signal(error, 'bodc2s_c');
  }
}

/** The ID code of the body that has a name. */
export function bodn2c_c(name: string, code: Ref<number>, found: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    args.checkRef(code, 'code');
    args.checkRef(found, 'found');
    const result = internal.bodyCodeOfName(core.currentContext(), nameArg);
    if (result !== undefined) {
      code.value = result;
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'bodn2c_c');
  }
}

/** The ID code of a body given by its name, or by its code as a string. */
export function bods2c_c(name: string, code: Ref<number>, found: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    args.checkRef(code, 'code');
    args.checkRef(found, 'found');
    const result = core.bodyCode(core.currentContext(), nameArg);
    if (result !== undefined) {
      code.value = result;
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'bods2c_c');
  }
}

/** Gives a body a name. */
export function boddef_c(name: string, code: number): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(name, 'name');
    const codeArg = args.readInt(code, 'code');
    core.defineBody(core.currentContext(), nameArg, codeArg);
  } catch (error) {
    internal.signal(error, 'boddef_c');
  }
}

/** Whether the kernel pool has a constant of a body. */
export function bodfnd_c(body: number, item: string): boolean {
  if (internal.mustReturn()) return false;
  try {
    const bodyArg = args.readInt(body, 'body');
    const itemArg = args.readString(item, 'item');
    return core.hasBodyConstant(core.currentContext(), bodyArg, itemArg);
  } catch (error) {
    internal.signal(error, 'bodfnd_c');
    return false;
  }
}

/**
 * The values of a constant, such as RADII, of a body given by name.
 * @param values - output: doubles
 */
export function bodvrd_c(
  bodynm: string,
  item: string,
  maxn: number,
  dim: Ref<number>,
  values: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodynmArg = args.readString(bodynm, 'bodynm');
    const itemArg = args.readString(item, 'item');
    const maxnArg = args.readInt(maxn, 'maxn');
    args.checkRef(dim, 'dim');
    args.checkArray(values, 'values', 0);
    const result = internal.boundedBodyConstant(core.currentContext(), bodynmArg, itemArg, maxnArg);
    dim.value = result.length;
    args.writeArray(values, 'values', result);
  } catch (error) {
    internal.signal(error, 'bodvrd_c');
  }
}

/**
 * The values of a constant, such as RADII, of a body given by ID code.
 * @param values - output: doubles
 */
export function bodvcd_c(
  bodyid: number,
  item: string,
  maxn: number,
  dim: Ref<number>,
  values: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyidArg = args.readInt(bodyid, 'bodyid');
    const itemArg = args.readString(item, 'item');
    const maxnArg = args.readInt(maxn, 'maxn');
    args.checkRef(dim, 'dim');
    args.checkArray(values, 'values', 0);
    const result = internal.boundedBodyConstant(core.currentContext(), bodyidArg, itemArg, maxnArg);
    dim.value = result.length;
    args.writeArray(values, 'values', result);
  } catch (error) {
    internal.signal(error, 'bodvcd_c');
  }
}

/**
 * The values of a body's constant, however many. NAIF now recommends bodvcd.
 * @param values - output: doubles
 */
export function bodvar_c(body: number, item: string, dim: Ref<number>, values: OutputArray): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readInt(body, 'body');
    const itemArg = args.readString(item, 'item');
    args.checkRef(dim, 'dim');
    args.checkArray(values, 'values', 0);
    const result = core.bodyConstant(core.currentContext(), bodyArg, itemArg);
    dim.value = result.length;
    args.writeArray(values, 'values', result);
  } catch (error) {
    internal.signal(error, 'bodvar_c');
  }
}

/**
 * The name of a surface of a body given by ID code, or its own code as a string.
 * @param srflen - buffer length for srfstr
 */
export function srfc2s_c(
  code: number,
  bodyid: number,
  srflen: number,
  srfstr: Ref<string>,
  isname: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const codeArg = args.readInt(code, 'code');
    const bodyidArg = args.readInt(bodyid, 'bodyid');
    const srflenArg = internal.readBufferLength(srflen, 'srflen');
    args.checkRef(srfstr, 'srfstr');
    args.checkRef(isname, 'isname');
    const result = core.surfaceName(core.currentContext(), codeArg, bodyidArg);
    args.writeString(srfstr, result ?? String(codeArg), srflenArg);
    isname.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'srfc2s_c');
  }
}

/**
 * The name of a surface of a body given by name, or its own code as a string.
 * @param srflen - buffer length for srfstr
 */
export function srfcss_c(
  code: number,
  bodstr: string,
  srflen: number,
  srfstr: Ref<string>,
  isname: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const codeArg = args.readInt(code, 'code');
    const bodstrArg = args.readString(bodstr, 'bodstr');
    const srflenArg = internal.readBufferLength(srflen, 'srflen');
    args.checkRef(srfstr, 'srfstr');
    args.checkRef(isname, 'isname');
    const result = core.surfaceName(core.currentContext(), codeArg, bodstrArg);
    args.writeString(srfstr, result ?? String(codeArg), srflenArg);
    isname.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'srfcss_c');
  }
}

/** The ID code of a surface of a body given by name. */
export function srfs2c_c(
  srfstr: string,
  bodstr: string,
  code: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const srfstrArg = args.readString(srfstr, 'srfstr');
    const bodstrArg = args.readString(bodstr, 'bodstr');
    args.checkRef(code, 'code');
    args.checkRef(found, 'found');
    const result = core.surfaceCode(core.currentContext(), srfstrArg, bodstrArg);
    if (result !== undefined) {
      code.value = result;
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'srfs2c_c');
  }
}

/** The ID code of a surface of a body given by ID code. */
export function srfscc_c(
  srfstr: string,
  bodyid: number,
  code: Ref<number>,
  found: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const srfstrArg = args.readString(srfstr, 'srfstr');
    const bodyidArg = args.readInt(bodyid, 'bodyid');
    args.checkRef(code, 'code');
    args.checkRef(found, 'found');
    const result = core.surfaceCode(core.currentContext(), srfstrArg, bodyidArg);
    if (result !== undefined) {
      code.value = result;
    }
    found.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'srfscc_c');
  }
}
