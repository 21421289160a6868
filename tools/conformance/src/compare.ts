import { parametersOf, routineNamed } from '@fourspice/catalog';
import { elementOf, type Values } from '@fourspice/catalog/drivers';
import { CLOSED_FORM, type Bound } from './bounds';
import type { Outcome, Suite } from './case';
import { stringify } from './json';

/** The worst differences seen. An output with an absolute bound counts towards `absolute`. */
export interface Differences {
  relative: number;
  absolute: number;
  readonly faults: string[];
}

function leaves(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [value];
  const entries = Object.entries(value);
  if (!Array.isArray(value)) entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.flatMap(([, part]) => leaves(part));
}

function largest(numbers: unknown[]): number {
  return numbers.reduce<number>(
    (most, x) => (Number.isFinite(x) ? Math.max(most, Math.abs(Number(x))) : most),
    0,
  );
}

function distance(found: unknown, wanted: unknown): number {
  if (found === wanted || Object.is(found, wanted)) return 0;
  const gap =
    typeof found === 'number' && typeof wanted === 'number' ? Math.abs(found - wanted) : NaN;
  return Number.isNaN(gap) ? Infinity : gap;
}

/** Trailing blanks mean nothing in Fortran, nor in any flavour's sets. */
function unpadded(leaf: unknown): unknown {
  return typeof leaf === 'string' ? leaf.replace(/ +$/, '') : leaf;
}

function isWithin(gap: number, scale: number, bound: Bound, worst: Differences): boolean {
  if (gap === 0) return true;
  if (gap <= (bound.relative ?? 0) * scale || bound.absolute === undefined) {
    worst.relative = Math.max(worst.relative, gap / scale);
    return gap <= (bound.relative ?? 0) * scale;
  }
  worst.absolute = Math.max(worst.absolute, gap);
  return gap <= bound.absolute;
}

function compareOutputs(
  suite: Suite,
  routine: string,
  found: Values,
  wanted: Values,
  isPadded: boolean,
  worst: Differences,
): string[] {
  const compared = parametersOf(routineNamed(routine)).filter(
    ({ name, type }) =>
      name in wanted &&
      !suite.ignore?.includes(name) &&
      !('meaning' in type && type.meaning === 'handle'),
  );
  const sharedScale = largest(
    compared.flatMap((p) => (elementOf(p) === 'double' ? leaves(wanted[p.name]) : [])),
  );
  return compared.flatMap((parameter) => {
    const { name } = parameter;
    if (!(name in found)) return [];
    const [ours, theirs] = [found, wanted].map((values) =>
      leaves(values[name]).map((leaf) =>
        isPadded || parameter.type.kind === 'cell' ? unpadded(leaf) : leaf,
      ),
    );
    const gap = theirs.reduce<number>(
      (most, leaf, i) => Math.max(most, distance(ours[i], leaf)),
      0,
    );
    const bound = suite.bounds?.[name] ?? suite.bound ?? CLOSED_FORM;
    const scale = suite.together ? sharedScale : largest(theirs);
    const agrees =
      ours.length === theirs.length &&
      (elementOf(parameter) === 'double' ? isWithin(gap, scale, bound, worst) : gap === 0);
    if (agrees) return [];
    return [
      `${name} is ${stringify(found[name])}, CSPICE's ${stringify(wanted[name])} (off by ${gap})`,
    ];
  });
}

/** How `found` falls short of CSPICE's outcome, if it does. */
export function compareOutcomes(
  suite: Suite,
  routine: string,
  found: Outcome,
  wanted: Outcome,
  isPadded: boolean,
  worst: Differences,
): string[] {
  if ('outputs' in found && 'outputs' in wanted) {
    return compareOutputs(suite, routine, found.outputs, wanted.outputs, isPadded, worst);
  }
  if ('error' in found && 'error' in wanted && found.error === wanted.error) return [];
  return [`gave ${stringify(found)}, CSPICE ${stringify(wanted)}`];
}
