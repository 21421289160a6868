import { Code, listAt, textBefore, type Site } from './code';

/** Octal numbers, which open with a quote; strings; comments; and a `$` with what follows it. */
const NOT_CODE = /"[0-7]{1,22}(?![^"]*")|'[^']*'?|"[^"]*"?|;.*|(?<![\w$])\$.*/g;
const CALL = /(?<![\w$.])(cspice_\w+)[ \t]*(\(|,|(?=[&\n]|$|else\b))/g;

export function scanIdl(lines: readonly string[]): Site[] {
  let continues = false;
  const code = new Code(
    lines.map((line) => {
      const kept = line
        .replace(NOT_CODE, (text) => ({ ';': '', $: '$' })[text[0]] ?? '"')
        .trimEnd();
      // A blank line or a comment doesn't end a continued statement.
      if (kept !== '') continues = kept.endsWith('$');
      return continues ? `${kept.slice(0, -1)} `.toLowerCase() : `${kept}\n`.toLowerCase();
    }),
  );
  const { text } = code;
  const sites: Site[] = [];
  for (const { 0: whole, 1: name, 2: opener, index } of text.matchAll(CALL)) {
    const before = textBefore(text, index, '&\n');
    const startsStatement = /(^|:|\b(then|else|do|repeat|begin))$/.test(before.slice(-10));
    if (opener !== '(' && !startsStatement) continue;
    const list = opener
      ? listAt(text, index + whole.length, opener === '(' ? ')' : '&\n')?.items
      : [];
    // What follows ELSE belongs to another call.
    const isWhole = !list?.some((item) => /\belse\b/.test(item));
    sites.push({ name, line: code.lineAt(index), arguments: isWhole ? list : undefined });
  }
  return sites;
}
