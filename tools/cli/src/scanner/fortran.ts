import { listAt, type Code, type Site } from './code';
import { vocabularyOf } from './vocabulary';

const TYPE = String.raw`(?:DOUBLEPRECISION|DOUBLECOMPLEX|REAL|INTEGER|LOGICAL|COMPLEX|CHARACTER)(?:\*\d+|\*?\((?:[^()]|\([^()]{0,80}\)){0,200}\))?`;
const HEADER = new RegExp(
  String.raw`^(?:RECURSIVE|PURE|IMPURE|ELEMENTAL|${TYPE}){0,4}(?:SUBROUTINE|FUNCTION|ENTRY)(\w+)(?:\([^=]*)?$`,
);
const DECLARATION = new RegExp(String.raw`^(?:${TYPE}|DIMENSION|COMMON|TYPE\(\w+\))`);
const UNIT_END = /^END(?:(SUBROUTINE|FUNCTION)\w*|(?:PROGRAM|MODULE)\w*)?$/;
/** `CALL NAME`, which may follow a label or an `IF`, or else `NAME(`. */
const REFERENCE = /(?<=^|^\d{1,5}|\))CALL(\w+)(\(|$)|(?<![\w%])([A-Z]\w*)\(/g;

/** The arrays that a statement declares; undefined where it is no declaration. */
function declaredArrays(statement: string): string[] | undefined {
  const type = DECLARATION.exec(statement)?.[0];
  if (!type) return undefined;
  const colons = statement.indexOf('::');
  if (colons < 0 && statement.includes('=', type.length)) return undefined;
  const entities = statement.slice(colons < 0 ? type.length : colons + 2);
  const areAllArrays = statement.slice(0, Math.max(0, colons)).includes('DIMENSION');
  const names = areAllArrays ? /(?<=^|,)\w+/g : /(?<=^|[,/])\w+(?=\()/g;
  return entities.match(names) ?? [];
}

/** `POS(1)` is an element and `POS(S, T, 1)` a call; only a function of NAIF's can be the latter. */
function isFunctionCall(name: string, list: readonly string[] | undefined): boolean {
  const { form, isFunction } = vocabularyOf('spicelib').get(name) ?? {};
  if (!isFunction || !list || list.some((item) => /^[^(]*:/.test(item))) return false;
  return !form || form.arguments.length === list.length;
}

/** The calls in a Fortran source, and the routines with NAIF's names that it defines itself. */
export function scanFortran(code: Code): { sites: Site[]; definitions: string[] } {
  const vocabulary = vocabularyOf('spicelib');
  const sites: Site[] = [];
  const definitions: string[] = [];
  let arrays = new Set<string>();
  let hostArrays = new Set<string>();
  let isInInterface = false;
  for (const { 0: statement, index: start } of code.text.matchAll(/[^\n]+/g)) {
    const unlabelled = statement.replace(/^\d+/, '');
    if (/^(END|ABSTRACT)?INTERFACE[^=]*$/.test(unlabelled))
      isInInterface = !unlabelled.startsWith('END');
    if (isInInterface) continue;
    const defined = HEADER.exec(unlabelled)?.[1];
    const declared = declaredArrays(unlabelled);
    const end = UNIT_END.exec(unlabelled);
    if (defined) {
      if (vocabulary.has(defined)) definitions.push(defined);
    } else if (declared) declared.forEach((name) => arrays.add(name));
    else if (unlabelled === 'CONTAINS' && hostArrays.size === 0)
      [hostArrays, arrays] = [arrays, new Set()];
    else if (end) [hostArrays, arrays] = [end[1] ? hostArrays : new Set(), new Set()];
    else {
      for (const { 0: whole, 1: called, 2: opener, 3: used, index } of statement.matchAll(
        REFERENCE,
      )) {
        const name = called ?? used;
        if (!vocabulary.has(name)) continue;
        const list = opener === '' ? [] : listAt(statement, index + whole.length)?.items;
        const isArray = arrays.has(name) || hostArrays.has(name);
        if (called || (!isArray && isFunctionCall(name, list))) {
          sites.push({
            name,
            line: code.lineAt(start + index + whole.indexOf(name)),
            arguments: list,
          });
        }
      }
    }
  }
  return { sites, definitions };
}
