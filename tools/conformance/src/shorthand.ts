import { isInput, routineNamed } from '@fourspice/catalog';
import type { Values } from '@fourspice/catalog/drivers';
import type { Script, Suite } from './case';
import type { Random } from './random';

/** A call's inputs in C's order, without sizes and buffer lengths; or anything that `Case` allows. */
export type Row = readonly unknown[] | Values | Script;

type Options = Omit<Suite, 'routine' | 'random' | 'cases'>;

function named(routine: string, row: Row): Values | Script {
  if (!Array.isArray(row)) return row as Values | Script;
  const inputs = routineNamed(routine).parameters.filter(
    (parameter) =>
      isInput(parameter) &&
      parameter.type.kind !== 'workspace' &&
      !['size', 'stringLength'].includes(parameter.role?.is ?? ''),
  );
  return Object.fromEntries(row.map((value, i) => [inputs[i].name, value]));
}

/** A suite for each of the blank-separated `routines`, which take the same inputs. */
export function each(
  routines: string,
  draw: ((random: Random) => Row) | undefined,
  rows: readonly Row[] = [],
  options: Options = {},
): Suite[] {
  return routines.split(' ').map((routine) => ({
    routine,
    random: draw && ((random) => named(routine, draw(random))),
    cases: rows.map((row) => named(routine, row)),
    samples: 2,
    ...options,
  }));
}
