// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, OutputArray } from '../types';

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

/** The name of a body, or its ID code as a string where it has none. */
export function BODC2S(CODE: Input<number>, NAME: Ref<string>): void {
  if (internal.mustReturn()) return;
  try {
    const codeArg = args.readInt(CODE, 'CODE');
    args.checkRef(NAME, 'NAME');
    const result = internal.bodyNameOrCode(core.currentContext(), codeArg);
    args.writeString(NAME, result);
  } catch (error) {
    internal.signal(error, 'BODC2S');
  }
}

/** The ID code of the body that has a name. */
export function BODN2C(NAME: Input<string>, CODE: Ref<number>, FOUND: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    args.checkRef(CODE, 'CODE');
    args.checkRef(FOUND, 'FOUND');
    const result = internal.bodyCodeOfName(core.currentContext(), nameArg);
    if (result !== undefined) {
      CODE.value = result;
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'BODN2C');
  }
}

/** The ID code of a body given by its name, or by its code as a string. */
export function BODS2C(NAME: Input<string>, CODE: Ref<number>, FOUND: Ref<boolean>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    args.checkRef(CODE, 'CODE');
    args.checkRef(FOUND, 'FOUND');
    const result = core.bodyCode(core.currentContext(), nameArg);
    if (result !== undefined) {
      CODE.value = result;
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'BODS2C');
  }
}

/** Gives a body a name. */
export function BODDEF(NAME: Input<string>, CODE: Input<number>): void {
  if (internal.mustReturn()) return;
  try {
    const nameArg = args.readString(NAME, 'NAME');
    const codeArg = args.readInt(CODE, 'CODE');
    core.defineBody(core.currentContext(), nameArg, codeArg);
  } catch (error) {
    internal.signal(error, 'BODDEF');
  }
}

/** Whether the kernel pool has a constant of a body. */
export function BODFND(BODY: Input<number>, ITEM: Input<string>): boolean {
  if (internal.mustReturn()) return false;
  try {
    const bodyArg = args.readInt(BODY, 'BODY');
    const itemArg = args.readString(ITEM, 'ITEM');
    return core.hasBodyConstant(core.currentContext(), bodyArg, itemArg);
  } catch (error) {
    internal.signal(error, 'BODFND');
    return false;
  }
}

/**
 * The values of a constant, such as RADII, of a body given by name.
 * @param VALUES - output: doubles
 */
export function BODVRD(
  BODYNM: Input<string>,
  ITEM: Input<string>,
  MAXN: Input<number>,
  DIM: Ref<number>,
  VALUES: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodynmArg = args.readString(BODYNM, 'BODYNM');
    const itemArg = args.readString(ITEM, 'ITEM');
    const maxnArg = args.readInt(MAXN, 'MAXN');
    args.checkRef(DIM, 'DIM');
    args.checkArray(VALUES, 'VALUES', 0);
    const result = internal.boundedBodyConstant(core.currentContext(), bodynmArg, itemArg, maxnArg);
    DIM.value = result.length;
    args.writeArray(VALUES, 'VALUES', result);
  } catch (error) {
    internal.signal(error, 'BODVRD');
  }
}

/**
 * The values of a constant, such as RADII, of a body given by ID code.
 * @param VALUES - output: doubles
 */
export function BODVCD(
  BODYID: Input<number>,
  ITEM: Input<string>,
  MAXN: Input<number>,
  DIM: Ref<number>,
  VALUES: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyidArg = args.readInt(BODYID, 'BODYID');
    const itemArg = args.readString(ITEM, 'ITEM');
    const maxnArg = args.readInt(MAXN, 'MAXN');
    args.checkRef(DIM, 'DIM');
    args.checkArray(VALUES, 'VALUES', 0);
    const result = internal.boundedBodyConstant(core.currentContext(), bodyidArg, itemArg, maxnArg);
    DIM.value = result.length;
    args.writeArray(VALUES, 'VALUES', result);
  } catch (error) {
    internal.signal(error, 'BODVCD');
  }
}

/**
 * The values of a body's constant, however many. NAIF now recommends bodvcd.
 * @param VALUES - output: doubles
 */
export function BODVAR(
  BODY: Input<number>,
  ITEM: Input<string>,
  DIM: Ref<number>,
  VALUES: OutputArray,
): void {
  if (internal.mustReturn()) return;
  try {
    const bodyArg = args.readInt(BODY, 'BODY');
    const itemArg = args.readString(ITEM, 'ITEM');
    args.checkRef(DIM, 'DIM');
    args.checkArray(VALUES, 'VALUES', 0);
    const result = core.bodyConstant(core.currentContext(), bodyArg, itemArg);
    DIM.value = result.length;
    args.writeArray(VALUES, 'VALUES', result);
  } catch (error) {
    internal.signal(error, 'BODVAR');
  }
}

/** The name of a surface of a body given by ID code, or its own code as a string. */
export function SRFC2S(
  CODE: Input<number>,
  BODYID: Input<number>,
  SRFSTR: Ref<string>,
  ISNAME: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const codeArg = args.readInt(CODE, 'CODE');
    const bodyidArg = args.readInt(BODYID, 'BODYID');
    args.checkRef(SRFSTR, 'SRFSTR');
    args.checkRef(ISNAME, 'ISNAME');
    const result = core.surfaceName(core.currentContext(), codeArg, bodyidArg);
    args.writeString(SRFSTR, result ?? String(codeArg));
    ISNAME.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'SRFC2S');
  }
}

/** The name of a surface of a body given by name, or its own code as a string. */
export function SRFCSS(
  CODE: Input<number>,
  BODSTR: Input<string>,
  SRFSTR: Ref<string>,
  ISNAME: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const codeArg = args.readInt(CODE, 'CODE');
    const bodstrArg = args.readString(BODSTR, 'BODSTR');
    args.checkRef(SRFSTR, 'SRFSTR');
    args.checkRef(ISNAME, 'ISNAME');
    const result = core.surfaceName(core.currentContext(), codeArg, bodstrArg);
    args.writeString(SRFSTR, result ?? String(codeArg));
    ISNAME.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'SRFCSS');
  }
}

/** The ID code of a surface of a body given by name. */
export function SRFS2C(
  SRFSTR: Input<string>,
  BODSTR: Input<string>,
  CODE: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const srfstrArg = args.readString(SRFSTR, 'SRFSTR');
    const bodstrArg = args.readString(BODSTR, 'BODSTR');
    args.checkRef(CODE, 'CODE');
    args.checkRef(FOUND, 'FOUND');
    const result = core.surfaceCode(core.currentContext(), srfstrArg, bodstrArg);
    if (result !== undefined) {
      CODE.value = result;
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'SRFS2C');
  }
}

/** The ID code of a surface of a body given by ID code. */
export function SRFSCC(
  SRFSTR: Input<string>,
  BODYID: Input<number>,
  CODE: Ref<number>,
  FOUND: Ref<boolean>,
): void {
  if (internal.mustReturn()) return;
  try {
    const srfstrArg = args.readString(SRFSTR, 'SRFSTR');
    const bodyidArg = args.readInt(BODYID, 'BODYID');
    args.checkRef(CODE, 'CODE');
    args.checkRef(FOUND, 'FOUND');
    const result = core.surfaceCode(core.currentContext(), srfstrArg, bodyidArg);
    if (result !== undefined) {
      CODE.value = result;
    }
    FOUND.value = result !== undefined;
  } catch (error) {
    internal.signal(error, 'SRFSCC');
  }
}
