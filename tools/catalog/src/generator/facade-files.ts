import { formsOf, type Form } from '../forms';
import type { Family, Flavour } from '../schema';
import { icyFunction } from './icy-function';
import { inPlaceFunction } from './in-place-function';
import { miceFunction } from './mice-function';
import { ModuleScope } from './module-scope';

const NOTICE =
  '// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.';

const WRITERS: Record<Flavour, (form: Form, scope: ModuleScope) => string> = {
  cspice: inPlaceFunction,
  spicelib: inPlaceFunction,
  icy: icyFunction,
  mice: miceFunction,
};

const NAMESPACES = {
  core: '@fourspice/core',
  internal: '@fourspice/core/internal',
  args: '../arguments',
};

const TYPES = {
  '@fourspice/core/internal': 'Ref ScalarFunction TestFunction',
  '../cells': 'Cell SpiceCell',
  '../types':
    'Ellipse Input InputArray InputRows Logical Matrix OutputArray OutputRows Plane RowLike Rows SpiceEllipse SpicePlane Vector',
};

function imports(source: string): string[] {
  const code = source.replace(/\/\*\*[^]*?\*\/|'[^'\n]*'/g, '');
  const uses = (pattern: string): boolean => new RegExp(`(?<![\\w.])${pattern}`).test(code);
  const namespaces = Object.entries(NAMESPACES)
    .filter(([name]) => uses(`${name}\\.`))
    .map(([name, path]) => `import * as ${name} from '${path}';`);
  const types = Object.entries(TYPES).flatMap(([path, names]) => {
    const used = names.split(' ').filter((name) => uses(`${name}\\b`));
    return used.length > 0 ? [`import type { ${used.join(', ')} } from '${path}';`] : [];
  });
  return [...namespaces, ...types];
}

/** The unformatted source of one family in one flavour. */
export function familySource(family: Family, flavour: Flavour): string {
  const scope = new ModuleScope();
  const constants = (family.constants ?? [])
    .filter(({ names }) => names[flavour])
    .map(
      ({ names, summary, value }) =>
        `/** ${summary} */\nexport const ${names[flavour]} = ${JSON.stringify(value)};`,
    );
  const functions = family.routines
    .flatMap((routine) => formsOf(routine, flavour))
    .filter(({ isByHand }) => !isByHand)
    .map((form) => WRITERS[flavour](form, scope).replace(/\{\s*\n\s*\n/g, '{\n'));
  const code = [scope.declarations().join('\n'), ...constants, ...functions].join('\n\n');
  return [NOTICE, imports(code).join('\n'), code.trim() || 'export {};'].join('\n\n');
}

export function indexSource(families: readonly Family[]): string {
  return `${NOTICE}\n\n${families.map(({ name }) => `export * from './${name}';`).join('\n')}`;
}
