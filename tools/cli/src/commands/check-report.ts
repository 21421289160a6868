import { FLAVOURS, type Flavour } from '@fourspice/catalog';
import { scanSource, type Status, type Trap } from '../scanner';
import type { Source, Unread } from './check-sources';

export interface CalledRoutine {
  readonly name: string;
  readonly flavour: Flavour;
  readonly status: Status;
  readonly calls: { file: string; line: number; traps: readonly Trap[] }[];
}

export interface Report {
  readonly files: number;
  readonly routines: CalledRoutine[];
  /** The line to paste, for each flavour that is called. */
  readonly imports: Partial<Record<Flavour, string>>;
  /** Fortran routines with NAIF's names that the sources define, whose calls are left out. */
  readonly ownRoutines: string[];
  readonly unread: Unread[];
}

function importsOf(routines: CalledRoutine[]): Report['imports'] {
  const imports: Report['imports'] = {};
  for (const flavour of FLAVOURS) {
    const ours = routines.filter(
      (routine) => routine.flavour === flavour && routine.status === 'available',
    );
    const names = ours.map(({ name }) => name).join(', ');
    if (names) imports[flavour] = `import { ${names} } from 'fourspice/${flavour}-style';`;
  }
  return imports;
}

export function reportOn(sources: Iterable<Source | Unread>): Report {
  const called = new Map<string, CalledRoutine>();
  const own = new Set<string>();
  const unread: Unread[] = [];
  let files = 0;
  for (const source of sources) {
    if ('reason' in source) {
      unread.push(source);
      continue;
    }
    files++;
    const { calls, definitions } = scanSource(source.text, source.language);
    for (const name of definitions) own.add(name);
    for (const { name, flavour, status, line, traps } of calls) {
      const key = `${flavour} ${name}`;
      const routine = called.get(key) ?? { name, flavour, status, calls: [] };
      routine.calls.push({ file: source.file, line, traps });
      called.set(key, routine);
    }
  }
  const routines = [...called.values()]
    .filter(({ name }) => !own.has(name))
    .sort(
      (a, b) =>
        FLAVOURS.indexOf(a.flavour) - FLAVOURS.indexOf(b.flavour) ||
        a.name.localeCompare(b.name, 'en'),
    );
  return { files, routines, imports: importsOf(routines), ownRoutines: [...own].sort(), unread };
}
