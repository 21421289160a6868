import { INDEX_BASES, type Argument, type Form } from './forms';
import type { Extent, Flavour, ValueType } from './schema';

const NOUNS = { double: 'double', int: 'integer', boolean: 'logical', string: 'string' };

function shape(flavour: Flavour, width: Extent, count: Extent): string {
  return flavour === 'cspice' || flavour === 'icy' ? `[${count}][${width}]` : `(${width},${count})`;
}

function describeType(type: ValueType, flavour: Flavour): string {
  const base = `counted from ${INDEX_BASES[flavour]}`;
  switch (type.kind) {
    case 'scalar':
      if (type.meaning === 'index') return `index ${base}`;
      return type.meaning === 'character' ? 'character' : NOUNS[type.element];
    case 'array': {
      const things = type.meaning === 'indices' ? `indices ${base}` : `${NOUNS[type.element]}s`;
      return type.length === undefined ? things : `${type.length} ${things}`;
    }
    case 'matrix':
      return `${type.rows} by ${type.columns} matrix`;
    case 'vectors':
      return `list of vectors, ${shape(flavour, type.width, type.count ?? 'n')}`;
    case 'cell': {
      if (type.meaning === 'window') return 'window';
      const holder = flavour === 'mice' ? 'array' : 'cell';
      return type.element === 'any' ? holder : `${holder} of ${NOUNS[type.element]}s`;
    }
    case 'callback':
      return 'function';
    case 'workspace':
      return 'workspace, which is left alone';
    default:
      return type.kind;
  }
}

/** What an argument is, in a few words: "3 by 3 matrix", "index counted from 1". */
export function describeArgument({ parameter }: Argument, form: Form): string {
  const { role, type, name } = parameter;
  if (role?.is === 'stringLength') return `buffer length for ${role.of}`;
  if (role?.is === 'room') return `room for ${role.of}`;
  if (role?.is === 'count') return `count of ${role.of}`;
  const vectorized = form.vectorized.includes(name) ? ', or n of them' : '';
  return describeType(type, form.flavour) + vectorized;
}
