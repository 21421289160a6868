import { FAMILIES } from './families';
import { formsOf, type Form } from './forms';
import type { Flavour, Routine } from './schema';

export const ROUTINES: readonly Routine[] = FAMILIES.flatMap(({ routines }) => routines);

const byName = new Map(ROUTINES.map((routine) => [routine.name, routine]));

/** The routine of that plain lower-case name, such as `spkezr`. */
export function routineNamed(name: string): Routine {
  const routine = byName.get(name);
  if (!routine) throw new Error(`The catalog has no routine named ${name}.`);
  return routine;
}

/** Every function that the catalog gives a facade. */
export function allForms(flavour: Flavour): Form[] {
  return ROUTINES.flatMap((routine) => formsOf(routine, flavour));
}
