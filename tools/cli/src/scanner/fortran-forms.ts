// Fortran's two source forms, read as one statement to a line, in upper case and without blanks.

import { Code } from './code';

const LAST_COLUMN = 72;

/** Takes strings and comments out of a statement, a line at a time. */
class Statement {
  /** The quote of a string that goes on in the next line. */
  quote = '';

  read(line: string): string {
    let code = '';
    for (const character of line) {
      if (this.quote) {
        if (character === this.quote) this.quote = '';
      } else if (character === '!') break;
      else if (character === "'" || character === '"') {
        this.quote = character;
        code += "'";
      } else code += character === ';' ? '\n' : character.trim();
    }
    return code.toUpperCase();
  }
}

export function readFreeForm(lines: readonly string[]): Code {
  const statement = new Statement();
  return new Code(
    lines.map((whole) => {
      const line = whole.trim();
      if (line === '' || /^[!#]/.test(line)) return '';
      const code = statement.read(line.replace(/^&/, ''));
      if ((statement.quote ? line : code).endsWith('&')) return code.replace(/&$/, '');
      statement.quote = '';
      return `${code}\n`;
    }),
  );
}

/** Compilers can be told to read past column 72, so only a card's number is dropped there. */
function withoutCardNumber(line: string): string {
  return /^([\w ]{0,6}\d\d|&)\s*$/.test(line.slice(LAST_COLUMN))
    ? line.slice(0, LAST_COLUMN)
    : line;
}

export function readFixedForm(lines: readonly string[]): Code {
  // Statements that start among the label's columns show free form under a fixed form's extension.
  if (lines.some((line) => /^ {0,4}(program|module|subroutine|implicit|end)\b/i.test(line))) {
    return readFreeForm(lines);
  }
  const statement = new Statement();
  return new Code(
    lines.map(withoutCardNumber).map((line) => {
      const marker = /^(?: {5}[^\s0]| {0,5}\t[1-9])/.exec(line)?.[0];
      if (marker) return statement.read(line.slice(marker.length));
      if (/^(?:[CD*#]|\s*(?:!|$))/i.test(line)) return '';
      statement.quote = '';
      return `\n${statement.read(line)}`;
    }),
  );
}
