// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Vector } from '../types';

/**
 * The name of the body that has an ID code.
 * @param code - integer, or n of them
 */
export function cspice_bodc2n(code: number): [name: string, found: boolean];
/** The name of the body that has an ID code. Vectorized over code. */
export function cspice_bodc2n(code: Vector): [name: string[], found: boolean[]];
export function cspice_bodc2n(code: unknown): unknown[] {
  if (args.isVectorized(code, 0)) return bodc2nVectorized(code);
  try {
    const codeArg = args.readInt(code, 'code');
    const result = core.bodyName(core.currentContext(), codeArg);
    return [result !== undefined ? result : '', result !== undefined];
  } catch (error) {
    throw args.raise(error, 'cspice_bodc2n');
  }
}

function bodc2nVectorized(code: unknown): unknown[] {
  let at = -1;
  try {
    const codeRows = args.readRow(code, 'code');
    const length = codeRows.length;
    const nameRows: string[] = [];
    const foundRows: boolean[] = [];
    for (at = 0; at < length; at++) {
      const codeArg = args.readInt(codeRows[at], 'code');
      const result = core.bodyName(core.currentContext(), codeArg);
      nameRows.push(result !== undefined ? result : '');
      foundRows.push(result !== undefined);
    }
    return [nameRows, foundRows];
  } catch (error) {
    throw args.raise(error, 'cspice_bodc2n', at);
  }
}

/**
 * The name of the body that has an ID code.
 * @param code - integer, or n of them
 */
export function mice_bodc2n(code: number): [name: { name: string; code: number; found: boolean }];
/** The name of the body that has an ID code. Vectorized over code. */
export function mice_bodc2n(code: Vector): [name: { name: string; code: number; found: boolean }[]];
export function mice_bodc2n(code: unknown): unknown[] {
  if (args.isVectorized(code, 0)) return bodc2nStructures(code);
  try {
    const codeArg = args.readInt(code, 'code');
    const result = core.bodyName(core.currentContext(), codeArg);
    return [
      {
        name: result !== undefined ? result : '',
        code: result !== undefined ? codeArg : 0,
        found: result !== undefined,
      },
    ];
  } catch (error) {
    throw args.raise(error, 'mice_bodc2n');
  }
}

function bodc2nStructures(code: unknown): unknown[] {
  let at = -1;
  try {
    const codeRows = args.readRow(code, 'code');
    const length = codeRows.length;
    const structures = [];
    for (at = 0; at < length; at++) {
      const codeArg = args.readInt(codeRows[at], 'code');
      const result = core.bodyName(core.currentContext(), codeArg);
      structures.push({
        name: result !== undefined ? result : '',
        code: result !== undefined ? codeArg : 0,
        found: result !== undefined,
      });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_bodc2n', at);
  }
}

/**
 * The name of a body, or its ID code as a string where it has none.
 * @param code - integer, or n of them
 */
export function cspice_bodc2s(code: number): [name: string];
/** The name of a body, or its ID code as a string where it has none. Vectorized over code. */
export function cspice_bodc2s(code: Vector): [name: string[]];
export function cspice_bodc2s(code: unknown): unknown[] {
  if (args.isVectorized(code, 0)) return bodc2sVectorized(code);
  try {
    const codeArg = args.readInt(code, 'code');
    const result = internal.bodyNameOrCode(core.currentContext(), codeArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_bodc2s');
  }
}

function bodc2sVectorized(code: unknown): unknown[] {
  let at = -1;
  try {
    const codeRows = args.readRow(code, 'code');
    const length = codeRows.length;
    const nameRows: string[] = [];
    for (at = 0; at < length; at++) {
      const codeArg = args.readInt(codeRows[at], 'code');
      const result = internal.bodyNameOrCode(core.currentContext(), codeArg);
      nameRows.push(result);
    }
    return [nameRows];
  } catch (error) {
    throw args.raise(error, 'cspice_bodc2s', at);
  }
}

/**
 * The ID code of the body that has a name.
 * @param name - string, or n of them
 */
export function cspice_bodn2c(name: string): [code: number, found: boolean];
/** The ID code of the body that has a name. Vectorized over name. */
export function cspice_bodn2c(name: readonly string[]): [code: number[], found: boolean[]];
export function cspice_bodn2c(name: unknown): unknown[] {
  if (args.isVectorized(name, 0)) return bodn2cVectorized(name);
  try {
    const nameArg = args.readString(name, 'name');
    const result = internal.bodyCodeOfName(core.currentContext(), nameArg);
    return [result !== undefined ? result : 0, result !== undefined];
  } catch (error) {
    throw args.raise(error, 'cspice_bodn2c');
  }
}

function bodn2cVectorized(name: unknown): unknown[] {
  let at = -1;
  try {
    const nameRows = args.readList(name, 'name');
    const length = nameRows.length;
    internal.checkEach(nameRows, 'name', internal.STRINGS, 1);
    const codeRows = new Float64Array(length);
    const foundRows: boolean[] = [];
    for (at = 0; at < length; at++) {
      const nameArg = args.readString(nameRows[at], 'name');
      const result = internal.bodyCodeOfName(core.currentContext(), nameArg);
      codeRows[at] = result !== undefined ? result : 0;
      foundRows.push(result !== undefined);
    }
    return [args.asRow(codeRows, false), foundRows];
  } catch (error) {
    throw args.raise(error, 'cspice_bodn2c', at);
  }
}

/**
 * The ID code of the body that has a name.
 * @param name - string, or n of them
 */
export function mice_bodn2c(name: string): [code: { name: string; code: number; found: boolean }];
/** The ID code of the body that has a name. Vectorized over name. */
export function mice_bodn2c(
  name: readonly string[],
): [code: { name: string; code: number; found: boolean }[]];
export function mice_bodn2c(name: unknown): unknown[] {
  if (args.isVectorized(name, 0)) return bodn2cStructures(name);
  try {
    const nameArg = args.readString(name, 'name');
    const result = internal.bodyCodeOfName(core.currentContext(), nameArg);
    return [
      {
        name: result !== undefined ? nameArg : '',
        code: result !== undefined ? result : 0,
        found: result !== undefined,
      },
    ];
  } catch (error) {
    throw args.raise(error, 'mice_bodn2c');
  }
}

function bodn2cStructures(name: unknown): unknown[] {
  let at = -1;
  try {
    const nameRows = args.readList(name, 'name');
    const length = nameRows.length;
    internal.checkEach(nameRows, 'name', internal.STRINGS, 1);
    const structures = [];
    for (at = 0; at < length; at++) {
      const nameArg = args.readString(nameRows[at], 'name');
      const result = internal.bodyCodeOfName(core.currentContext(), nameArg);
      structures.push({
        name: result !== undefined ? nameArg : '',
        code: result !== undefined ? result : 0,
        found: result !== undefined,
      });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_bodn2c', at);
  }
}

/**
 * The ID code of a body given by its name, or by its code as a string.
 * @param name - string, or n of them
 */
export function cspice_bods2c(name: string): [code: number, found: boolean];
/** The ID code of a body given by its name, or by its code as a string. Vectorized over name. */
export function cspice_bods2c(name: readonly string[]): [code: number[], found: boolean[]];
export function cspice_bods2c(name: unknown): unknown[] {
  if (args.isVectorized(name, 0)) return bods2cVectorized(name);
  try {
    const nameArg = args.readString(name, 'name');
    const result = core.bodyCode(core.currentContext(), nameArg);
    return [result !== undefined ? result : 0, result !== undefined];
  } catch (error) {
    throw args.raise(error, 'cspice_bods2c');
  }
}

function bods2cVectorized(name: unknown): unknown[] {
  let at = -1;
  try {
    const nameRows = args.readList(name, 'name');
    const length = nameRows.length;
    internal.checkEach(nameRows, 'name', internal.STRINGS, 1);
    const codeRows = new Float64Array(length);
    const foundRows: boolean[] = [];
    for (at = 0; at < length; at++) {
      const nameArg = args.readString(nameRows[at], 'name');
      const result = core.bodyCode(core.currentContext(), nameArg);
      codeRows[at] = result !== undefined ? result : 0;
      foundRows.push(result !== undefined);
    }
    return [args.asRow(codeRows, false), foundRows];
  } catch (error) {
    throw args.raise(error, 'cspice_bods2c', at);
  }
}

/**
 * The ID code of a body given by its name, or by its code as a string.
 * @param name - string, or n of them
 */
export function mice_bods2c(name: string): [code: { name: string; code: number; found: boolean }];
/** The ID code of a body given by its name, or by its code as a string. Vectorized over name. */
export function mice_bods2c(
  name: readonly string[],
): [code: { name: string; code: number; found: boolean }[]];
export function mice_bods2c(name: unknown): unknown[] {
  if (args.isVectorized(name, 0)) return bods2cStructures(name);
  try {
    const nameArg = args.readString(name, 'name');
    const result = core.bodyCode(core.currentContext(), nameArg);
    return [
      {
        name: result !== undefined ? nameArg : '',
        code: result !== undefined ? result : 0,
        found: result !== undefined,
      },
    ];
  } catch (error) {
    throw args.raise(error, 'mice_bods2c');
  }
}

function bods2cStructures(name: unknown): unknown[] {
  let at = -1;
  try {
    const nameRows = args.readList(name, 'name');
    const length = nameRows.length;
    internal.checkEach(nameRows, 'name', internal.STRINGS, 1);
    const structures = [];
    for (at = 0; at < length; at++) {
      const nameArg = args.readString(nameRows[at], 'name');
      const result = core.bodyCode(core.currentContext(), nameArg);
      structures.push({
        name: result !== undefined ? nameArg : '',
        code: result !== undefined ? result : 0,
        found: result !== undefined,
      });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_bods2c', at);
  }
}

/** Gives a body a name. */
export function cspice_boddef(name: string, code: number): void {
  try {
    const nameArg = args.readString(name, 'name');
    const codeArg = args.readInt(code, 'code');
    core.defineBody(core.currentContext(), nameArg, codeArg);
  } catch (error) {
    throw args.raise(error, 'cspice_boddef');
  }
}

/** Whether the kernel pool has a constant of a body. */
export function cspice_bodfnd(body: number, item: string): [bodfnd: boolean] {
  try {
    const bodyArg = args.readInt(body, 'body');
    const itemArg = args.readString(item, 'item');
    const result = core.hasBodyConstant(core.currentContext(), bodyArg, itemArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_bodfnd');
  }
}

/**
 * The values of a constant, such as RADII, of a body given by name.
 * @returns values: doubles
 */
export function cspice_bodvrd(bodynm: string, item: string, maxn: number): [values: number[]] {
  try {
    const bodynmArg = args.readString(bodynm, 'bodynm');
    const itemArg = args.readString(item, 'item');
    const maxnArg = args.readInt(maxn, 'maxn');
    const result = internal.boundedBodyConstant(core.currentContext(), bodynmArg, itemArg, maxnArg);
    return [internal.toVector(result)];
  } catch (error) {
    throw args.raise(error, 'cspice_bodvrd');
  }
}

/**
 * The values of a constant, such as RADII, of a body given by ID code.
 * @returns values: doubles
 */
export function cspice_bodvcd(bodyid: number, item: string, maxn: number): [values: number[]] {
  try {
    const bodyidArg = args.readInt(bodyid, 'bodyid');
    const itemArg = args.readString(item, 'item');
    const maxnArg = args.readInt(maxn, 'maxn');
    const result = internal.boundedBodyConstant(core.currentContext(), bodyidArg, itemArg, maxnArg);
    return [internal.toVector(result)];
  } catch (error) {
    throw args.raise(error, 'cspice_bodvcd');
  }
}

/** The name of a surface of a body given by ID code, or its own code as a string. */
export function cspice_srfc2s(code: number, bodyid: number): [srfstr: string, isname: boolean] {
  try {
    const codeArg = args.readInt(code, 'code');
    const bodyidArg = args.readInt(bodyid, 'bodyid');
    const result = core.surfaceName(core.currentContext(), codeArg, bodyidArg);
    return [result ?? String(codeArg), result !== undefined];
  } catch (error) {
    throw args.raise(error, 'cspice_srfc2s');
  }
}

/** The name of a surface of a body given by name, or its own code as a string. */
export function cspice_srfcss(code: number, bodstr: string): [srfstr: string, isname: boolean] {
  try {
    const codeArg = args.readInt(code, 'code');
    const bodstrArg = args.readString(bodstr, 'bodstr');
    const result = core.surfaceName(core.currentContext(), codeArg, bodstrArg);
    return [result ?? String(codeArg), result !== undefined];
  } catch (error) {
    throw args.raise(error, 'cspice_srfcss');
  }
}

/** The ID code of a surface of a body given by name. */
export function cspice_srfs2c(srfstr: string, bodstr: string): [code: number, found: boolean] {
  try {
    const srfstrArg = args.readString(srfstr, 'srfstr');
    const bodstrArg = args.readString(bodstr, 'bodstr');
    const result = core.surfaceCode(core.currentContext(), srfstrArg, bodstrArg);
    return [result !== undefined ? result : 0, result !== undefined];
  } catch (error) {
    throw args.raise(error, 'cspice_srfs2c');
  }
}

/** The ID code of a surface of a body given by ID code. */
export function cspice_srfscc(srfstr: string, bodyid: number): [code: number, found: boolean] {
  try {
    const srfstrArg = args.readString(srfstr, 'srfstr');
    const bodyidArg = args.readInt(bodyid, 'bodyid');
    const result = core.surfaceCode(core.currentContext(), srfstrArg, bodyidArg);
    return [result !== undefined ? result : 0, result !== undefined];
  } catch (error) {
    throw args.raise(error, 'cspice_srfscc');
  }
}
