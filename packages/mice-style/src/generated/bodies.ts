// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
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
      { name: result !== undefined ? result : '', code: codeArg, found: result !== undefined },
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
        code: codeArg,
        found: result !== undefined,
      });
    }
    return [structures];
  } catch (error) {
    throw args.raise(error, 'mice_bodc2n', at);
  }
}
