import { BLANK } from './blanks';

const WHITE_SPACE = /[ \t-\r]/g;

/**
 * Negative, zero or positive as `a` sorts before, with or after `b`: by code unit, with the shorter
 * padded with blanks as in Fortran, so that trailing blanks never matter.
 */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  const length = Math.max(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const left = i < a.length ? a.charCodeAt(i) : BLANK;
    const right = i < b.length ? b.charCodeAt(i) : BLANK;
    if (left !== right) return left - right;
  }
  return 0;
}

/** `text` with its ASCII letters in upper case, and all else as it is. SPICE: `ucase`. */
export function toUpperAscii(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** `text` with its ASCII letters in lower case, and all else as it is. SPICE: `lcase`. */
export function toLowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Whether two strings are the same apart from case and white space. SPICE: `eqstr`. */
export function areEquivalent(a: string, b: string): boolean {
  return (
    a === b || toUpperAscii(a.replace(WHITE_SPACE, '')) === toUpperAscii(b.replace(WHITE_SPACE, ''))
  );
}
