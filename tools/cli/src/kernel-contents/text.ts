import { getPoolNumbers, getPoolStrings, poolVariableNames, type Context } from '@fourspice/core';
import { describeEpoch } from '@fourspice/core/internal';
import { namedBody, namedFrame, type Named } from './names';

export interface TextContents {
  readonly variables: readonly string[];
  readonly leapSeconds?: { readonly taiMinusUtc: number; readonly since: string };
  readonly constantsFor: readonly Named[];
  readonly bodyNames: readonly Named[];
  readonly frames: readonly Named[];
  readonly instruments: readonly Named[];
  readonly clocks: readonly Named[];
}

function leapSeconds(own: Context): TextContents['leapSeconds'] {
  const [taiMinusUtc, epoch] = getPoolNumbers(own, 'DELTET/DELTA_AT')?.slice(-2) ?? [];
  if (epoch === undefined) return undefined;
  return { taiMinusUtc, since: describeEpoch(epoch).replace(' TDB', '') };
}

function bodyNames(own: Context): Named[] {
  const names = getPoolStrings(own, 'NAIF_BODY_NAME') ?? [];
  return (getPoolNumbers(own, 'NAIF_BODY_CODE') ?? []).map((id, i) => ({ id, name: names[i] }));
}

/** What the pool of `own` defines, with the names that `context` knows. */
export function textContents(own: Context, context: Context): TextContents {
  const variables = poolVariableNames(own);
  const ids = (pattern: RegExp): number[] => [
    ...new Set(variables.flatMap((name) => pattern.exec(name)?.[1] ?? []).map(Number)),
  ];
  const bodies = (list: number[]): Named[] => list.map((id) => namedBody(context, id));
  return {
    variables,
    leapSeconds: leapSeconds(own),
    constantsFor: bodies(ids(/^BODY(-?\d+)_/)),
    bodyNames: bodyNames(own),
    frames: ids(/^FRAME_(-?\d+)_NAME$/).map((id) => namedFrame(own, id)),
    instruments: bodies(ids(/^INS(-?\d+)_/)),
    // A clock's variables carry its ID with the sign changed.
    clocks: bodies(ids(/^SCLK_DATA_TYPE_(-?\d+)$/).map((id) => -id)),
  };
}
