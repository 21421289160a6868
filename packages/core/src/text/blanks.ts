// To SPICE a blank is the space character alone, so `trim` would take too much.

export const BLANK = 32;

/** Far above any real buffer, and low enough that its blanks cannot fill the heap. */
const LONGEST_BUFFER = 2 ** 24;

/** The index of the first character that is no blank, or -1. SPICE: `frstnb`. */
export function firstNonBlank(text: string): number {
  return text.search(/[^ ]/);
}

/** The index of the last character that is no blank, or -1. SPICE: `lastnb`. */
export function lastNonBlank(text: string): number {
  let index = text.length - 1;
  while (index >= 0 && text.charCodeAt(index) === BLANK) index--;
  return index;
}

/** Like `lastNonBlank`, but 0 for a blank string, which Fortran can't cut to nothing. SPICE: `rtrim`. */
export function lastKeptIndex(text: string): number {
  return Math.max(0, lastNonBlank(text));
}

/** What a C buffer of `size` holds when it is full of blanks. */
export function blankBuffer(size: number): string {
  return ' '.repeat(Math.min(size, LONGEST_BUFFER) - 1);
}

export function withoutPadding(text: string): string {
  return text.slice(0, lastNonBlank(text) + 1);
}

export function withoutOuterBlanks(text: string): string {
  return withoutPadding(text.slice(Math.max(0, firstNonBlank(text))));
}

/** Whether `text` has nothing but blanks, tabs and line or page breaks. SPICE: `iswhsp`. */
export function isWhiteSpace(text: string): boolean {
  return !/[^ \t-\r]/.test(text);
}

/** `text` with each run of `character` cut to at most `limit` of them. SPICE: `cmprss`. */
export function limitRuns(text: string, character: string, limit: number): string {
  let result = '';
  let run = 0;
  for (const next of text) {
    run = next === character ? run + 1 : 0;
    if (run === 0 || run <= limit) result += next;
  }
  return result;
}
