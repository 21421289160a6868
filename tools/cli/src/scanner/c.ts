import { Code, listAt, textBefore, type Site } from './code';
import { vocabularyOf } from './vocabulary';

/** Comments, raw strings, strings, numbers (for the apostrophes of `1'000`) and characters. */
const NOT_CODE =
  /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?(?:\)\1"|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\b\d[\w']*|'(?:\\.|[^'\\\n]){1,10}'/g;
const CALL = /\b([a-z][a-z\d]*_c?|SPICE[A-Z_]+)\s*\(/g;
const WORDS_BEFORE_CALLS = new Set([
  'return',
  'else',
  'do',
  'co_return',
  'throw',
  'not',
  'and',
  'or',
]);

function blanked(text: string): string {
  return /^\d/.test(text) ? text : (/^["']/.test(text) ? '"' : '').padEnd(text.length);
}

/** Blanks the lines that `#if 0` has switched off. */
function withoutDeadBranches(text: string): string {
  let depth = 0;
  return text.replace(/[^\n]+/g, (line) => {
    const directive = /^\s*#\s*(if\s+0\s*$|if|el|endif)/.exec(line)?.[1];
    if (depth === 0) {
      if (directive && /^if\s/.test(directive)) depth = 1;
      return line;
    }
    if (directive?.startsWith('if')) depth++;
    else if (directive === 'endif' || (directive === 'el' && depth === 1)) depth--;
    return ' '.repeat(line.length);
  });
}

/** Whether `before` makes the name after it a declaration, or a member of something else. */
function isNoCall(before: string): boolean {
  if (before.endsWith('.') || before.endsWith('->')) return true;
  if (/^#\s*define\s+\w/.test(before)) return false;
  const word = /\w+$/.exec(before.slice(-20))?.[0];
  return word !== undefined && !WORDS_BEFORE_CALLS.has(word);
}

export function scanC(lines: readonly string[]): Site[] {
  const code = new Code(
    lines.map((line) => (line.endsWith('\\') ? line.slice(0, -1) : `${line}\n`)),
  );
  const text = withoutDeadBranches(code.text.replace(NOT_CODE, blanked));
  const sites: Site[] = [];
  for (const { 0: whole, 1: word, index } of text.matchAll(CALL)) {
    const isEntryPoint = word.endsWith('_');
    const name = isEntryPoint ? word.slice(0, -1).toUpperCase() : word;
    if (!vocabularyOf(isEntryPoint ? 'spicelib' : 'cspice').has(name)) continue;
    if (isNoCall(textBefore(text, index, '\n'))) continue;
    const list = listAt(text, index + whole.length)?.items;
    // A prototype may have its type on the line before, but it still names those of its arguments.
    if (/^(void$|(Const)?Spice[A-Z]\w+[\s*]+\w)/.test(list?.[0] ?? '')) continue;
    sites.push({ name, line: code.lineAt(index), arguments: list, isEntryPoint });
  }
  return sites;
}
