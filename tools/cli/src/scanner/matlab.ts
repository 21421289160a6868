import { Code, listAt, textBefore, type Site, type Use } from './code';

/** Strings, comments and `...`. An apostrophe right after a value transposes it. */
const NOT_CODE = /(?<![\w)\]}'".])'[^']*(?:''[^']*)*'|"[^"]*"|[%#].*|\.\.\..*|^\s*!.*/g;
const CALL = /(?<![\w.])((?:cspice|mice)_\w+)([ \t]*\()?/g;

function read(lines: readonly string[]): Code {
  let commentDepth = 0;
  return new Code(
    lines.map((line) => {
      const brace = /^[%#]([{}])$/.exec(line.trim())?.[1];
      if (brace) commentDepth = Math.max(0, commentDepth + (brace === '{' ? 1 : -1));
      if (commentDepth > 0 || /^\s*%/.test(line)) return '';
      const kept = line.replace(NOT_CODE, (text) =>
        /^['"]/.test(text) ? '"' : text[0] === '.' ? '...' : '',
      );
      return kept.endsWith('...') ? `${kept.slice(0, -3)} ` : `${kept}\n`;
    }),
  );
}

function useOf(before: string, after: string): Use {
  const isNested = before.split(/[([{]/).length > before.split(/[)\]}]/).length;
  if (isNested || !/^[ \t]*([;,\n]|$)/.test(after)) return 'expression';
  if (/(^|[;,]|\b(try|else|otherwise))$/.test(before)) return 'statement';
  if (/]\s*=$/.test(before)) return 'bracketed';
  return /[^=~<>]=$/.test(before) ? 'assigned' : 'expression';
}

export function scanMatlab(lines: readonly string[]): Site[] {
  const code = read(lines);
  const { text } = code;
  const sites: Site[] = [];
  for (const { 0: whole, 1: name, 2: opener, index } of text.matchAll(CALL)) {
    const before = textBefore(text, index, '\n');
    if (/^function\b/.test(before)) continue;
    const start = index + whole.length;
    const list = opener ? listAt(text, start) : undefined;
    const end = list ? list.end + 1 : start;
    const isHandle = before.endsWith('@');
    sites.push({
      name,
      line: code.lineAt(index),
      arguments: list?.items,
      use: isHandle ? 'expression' : useOf(before, text.slice(end, end + 200)),
      isBare: !opener && !isHandle,
    });
  }
  return sites;
}
