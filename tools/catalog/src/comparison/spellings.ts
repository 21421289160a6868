import { formsOf } from '../forms';
import { lackingNames } from '../lacking';
import { ROUTINES } from '../lookup';
import { FLAVOURS, type Routine } from '../schema';

const MOST_SUGGESTIONS = 3;
const LONGEST_NAME = 40;

/** A name without any flavour's prefix or suffix. Fortran's linker symbols end in `_`. */
function stem(spelling: string): string {
  return spelling
    .trim()
    .toLowerCase()
    .replace(/^(cspice|mice)_|_c?$/g, '');
}

const byStem = new Map(
  ROUTINES.flatMap((routine) =>
    [routine, ...FLAVOURS.flatMap((flavour) => formsOf(routine, flavour))].map(
      ({ name }) => [stem(name), routine] as const,
    ),
  ),
);

/** The routine that some flavour spells so, in either case: `spkezr_c`, `CARDI`, `mice_spkezr`. */
export function findRoutine(spelling: string): Routine | undefined {
  return byStem.get(stem(spelling));
}

/** Whether NAIF has a routine of that spelling, and no flavour of ours does. */
export function isLacking(spelling: string): boolean {
  const names = findRoutine(spelling) ? [] : FLAVOURS.flatMap(lackingNames);
  return names.some((name) => stem(name) === stem(spelling));
}

/** How many letters must be added, dropped, changed or swapped to turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const costs = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  costs[0] = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      costs[i][j] = Math.min(
        costs[i - 1][j] + 1,
        costs[i][j - 1] + 1,
        costs[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? costs[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return costs[a.length][b.length];
}

/** The few routines that `spelling` most nearly names, if any is near. */
export function nearMisses(spelling: string): Routine[] {
  const wanted = stem(spelling).slice(0, LONGEST_NAME);
  const distances = ROUTINES.map(({ name }) => editDistance(wanted, name));
  const least = Math.min(...distances);
  if (least > (wanted.length > 4 ? 2 : 1)) return [];
  return ROUTINES.filter((_, i) => distances[i] === least).slice(0, MOST_SUGGESTIONS);
}

/** The routines whose name or summary has the words of `query`, the best match first. */
export function searchRoutines(query: string): Routine[] {
  const wanted = stem(query);
  const words = wanted.split(/\s+/);
  const tests: ((routine: Routine) => boolean)[] = [
    (routine) => routine === byStem.get(wanted),
    ({ name }) => name.startsWith(wanted),
    ({ name }) => name.includes(wanted),
    ({ summary }) => words.every((word) => summary.toLowerCase().includes(word)),
  ];
  return [...new Set(tests.flatMap((test) => ROUTINES.filter(test)))];
}
