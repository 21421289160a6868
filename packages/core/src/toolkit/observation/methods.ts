// SPICE chooses a routine's algorithm and surface model by one string of clauses.

import { SpiceError, type ShortMessage } from '../../errors/spice-error';
import type { Context } from '../../kernels/context';
import { keywordOf } from '../../observation/names';
import { recentlyResolved } from '../../observation/recent';
import type { SubPointKind } from '../../observation/sub-points';
import type { Shadow } from '../../observation/terminator';

interface Method {
  kind: SubPointKind | undefined;
  curve: 'TANGENT' | 'GUIDED' | undefined;
  shadow: Shadow | undefined;
}

const CLAUSES = new Map<string, Partial<Method>>([
  ['NEARPOINT', { kind: 'nearest' }],
  ['NADIR', { kind: 'nearest' }],
  ['INTERCEPT', { kind: 'intercept' }],
  ['TANGENT', { curve: 'TANGENT' }],
  ['GUIDED', { curve: 'GUIDED' }],
  ['UMBRAL', { shadow: 'umbral' }],
  ['PENUMBRAL', { shadow: 'penumbral' }],
]);

export function refusePlateModel(text: string): void {
  if (!/(^|\/)DSK(\/|$)/.test(keywordOf(text))) return;
  throw new SpiceError(
    'SPICE(NOTSUPPORTED)',
    `"${text}" asks for a DSK, and Fourspice does not read plate models. Use ELLIPSOID.`,
  );
}

export function badMethod(text: string, example: string, short: ShortMessage): SpiceError {
  return new SpiceError(
    short,
    `the method "${text}" does not suit this routine. Try "${example}".`,
  );
}

export const parseMethod = recentlyResolved((_: Context, text: string, example: string): Method => {
  refusePlateModel(text);
  const method: Method = { kind: undefined, curve: undefined, shadow: undefined };
  const words = keywordOf(text).split(/[/:]/);
  const others = words.filter((word) => word !== 'ELLIPSOID');
  if (others.length !== words.length - 1) throw badMethod(text, example, 'SPICE(BADMETHODSYNTAX)');
  for (const word of others) {
    const clause = CLAUSES.get(word);
    const isNew = clause && Object.keys(clause).every((key) => !method[key as keyof Method]);
    if (!isNew) throw badMethod(text, example, 'SPICE(BADMETHODSYNTAX)');
    Object.assign(method, clause);
  }
  return method;
});

/** For a routine whose method names the surface and nothing else. */
export function requireEllipsoid(context: Context, text: string): void {
  const { kind, curve, shadow } = parseMethod(context, text, 'ELLIPSOID');
  if (kind ?? curve ?? shadow) throw badMethod(text, 'ELLIPSOID', 'SPICE(INVALIDMETHOD)');
}

/** For a routine that takes that one word, and fails with `short` at any other. */
export function requireEllipsoidWord(text: string, short: ShortMessage): void {
  refusePlateModel(text);
  if (keywordOf(text) !== 'ELLIPSOID') throw badMethod(text, 'ELLIPSOID', short);
}

export function subPointKind(context: Context, text: string): SubPointKind {
  const { kind } = parseMethod(context, text, 'NEAR POINT/ELLIPSOID');
  if (kind) return kind;
  throw badMethod(text, 'NEAR POINT/ELLIPSOID', 'SPICE(INVALIDSUBTYPE)');
}
