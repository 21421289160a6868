import { writeFileSync } from 'node:fs';
import { FAMILIES } from '@fourspice/catalog';
import { repositoryPath } from '@fourspice/test-support/paths';
import { format, resolveConfig } from 'prettier';
import {
  CLOSED_FORM,
  EVENT_TIME,
  GEOMETRIC_STATE,
  ITERATIVE,
  ROTATING_OR_CORRECTED,
  type Bound,
} from './bounds';
import { suiteName, type Suite } from './case';
import type { Differences } from './compare';

/** What a live run found for one suite. */
export interface Finding extends Differences {
  readonly suite: Suite;
  readonly cases: number;
}

const KINDS = {
  'Closed forms, away from singular points': CLOSED_FORM,
  'Geometric states in an inertial frame': GEOMETRIC_STATE,
  'Rotating frames, aberration corrections': ROTATING_OR_CORRECTED,
  'Iterative geometry': ITERATIVE,
  'Event times, in seconds': EVENT_TIME,
};

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

function describeBound({ relative, absolute }: Bound): string {
  return [relative?.toExponential(), absolute && `${absolute.toExponential()} absolute`]
    .filter(Boolean)
    .join(', or ');
}

function worst(findings: readonly Finding[], kind: 'relative' | 'absolute'): string {
  const found = findings.reduce((most, finding) => (finding[kind] > most[kind] ? finding : most));
  if (found[kind] === 0) return kind === 'relative' ? '0' : '';
  return `${found[kind].toExponential(1)} (\`${found.suite.routine}\`)`;
}

function familyRows(findings: readonly Finding[]): string[][] {
  return FAMILIES.map(({ name, routines }) => {
    const own = findings.filter(({ suite }) =>
      routines.some((routine) => routine.name === suite.routine),
    );
    const cases = own.reduce((sum, finding) => sum + finding.cases, 0);
    return [name, cases.toLocaleString('en'), worst(own, 'relative'), worst(own, 'absolute')];
  });
}

/** One row for each reason, with the routines that it applies to. */
function looserRows(findings: readonly Finding[]): string[][] {
  const byReason = new Map<string, { routines: Set<string>; bounds: Set<string> }>();
  for (const { suite } of findings) {
    for (const bound of [suite.bound, ...Object.values(suite.bounds ?? {})]) {
      if (!bound?.reason) continue;
      const entry = byReason.get(bound.reason) ?? { routines: new Set(), bounds: new Set() };
      entry.routines.add(`\`${suite.routine}\``);
      entry.bounds.add(describeBound(bound));
      byReason.set(bound.reason, entry);
    }
  }
  return [...byReason].map(([reason, { routines, bounds }]) => [
    [...routines].join(', '),
    [...bounds].join('; '),
    reason,
  ]);
}

export async function writeAccuracyPage(
  findings: readonly Finding[],
  command: string,
): Promise<void> {
  const failed = findings.find(({ faults }) => faults.length > 0);
  if (failed)
    throw new Error(`${suiteName(failed.suite)} is outside its bound, so the page stays as it is.`);
  const text = `# Accuracy

CSPICE N0067 is the reference. Integers, strings, flags and short error names are equal, but for
the [differences](differences.md). Other numbers are within these bounds, relative to an output's
largest element:

${table(
  ['Kind', 'Bound'],
  Object.entries(KINDS).map(([kind, bound]) => [kind, describeBound(bound)]),
)}

## Measured

The worst difference from CSPICE in any flavour, on random inputs and on the edge and error cases.
An output that has an absolute bound counts in the last column, in its own unit. Random inputs keep
away from singular points, such as nearly parallel vectors and grazing rays, near which any two
implementations drift apart; the edge cases visit those. On real mission kernels CSPICE is given
correctly rounded clock and rotation coefficients, so that its reading of decimals hides no fault.

${table(['Family', 'Cases', 'Worst relative', 'Worst absolute'], familyRows(findings))}

This page is written by \`${command}\`.

## Looser bounds

${table(['Routines', 'Bound', 'Reason'], looserRows(findings))}
`;
  const path = repositoryPath('docs/accuracy.md');
  writeFileSync(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
}
