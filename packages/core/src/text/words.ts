// A word is a run of characters that are not blanks.

import { withoutOuterBlanks, withoutPadding } from './blanks';

const WORDS = /[^ ]+/g;

/** The word at `index` and where it starts; empty and -1 where there is none. SPICE: `nthwd`. */
export function wordAt(text: string, index: number): { word: string; start: number } {
  let seen = 0;
  for (const match of text.matchAll(WORDS)) {
    if (seen++ === index) return { word: match[0], start: match.index };
  }
  return { word: '', start: -1 };
}

/** The first word, and what follows it. SPICE: `nextwd`. */
export function splitFirstWord(text: string): { next: string; rest: string } {
  const { word, start } = wordAt(text, 0);
  return { next: word, rest: withoutOuterBlanks(text.slice(Math.max(start, 0) + word.length)) };
}

/**
 * The first `limit` items between any of the `delimiters`, without their outer blanks. Blanks
 * delimit only where no other delimiter is beside them. SPICE: `lparse`, `lparsm`.
 */
export function splitList(list: string, delimiters: string, limit = Infinity): string[] {
  const items: string[] = [];
  for (let start = 0, end = 0; end <= list.length; end++) {
    if (end < list.length && (list[end] === ' ' || !delimiters.includes(list[end]))) continue;
    const field = withoutOuterBlanks(list.slice(start, end));
    for (const item of delimiters.includes(' ') ? field.split(/ +/) : [field]) items.push(item);
    start = end + 1;
  }
  return items.slice(0, Math.max(limit, 0));
}

/**
 * Takes `keyword`, and the words after it up to one of the `terminators`, out of `text`.
 * SPICE: `kxtrct`.
 */
export function extractKeyword(
  text: string,
  keyword: string,
  terminators: Iterable<string>,
): { found: boolean; value: string; remainder: string } {
  const key = withoutOuterBlanks(keyword);
  const start = key === '' ? -1 : ` ${text} `.indexOf(` ${key} `);
  if (start < 0) return { found: false, value: '', remainder: withoutPadding(text) };
  const after = text.slice(start + key.length);
  const stops = new Set(Array.from(terminators, withoutPadding));
  const stop = [...after.matchAll(WORDS)].find(([word]) => stops.has(word));
  const taken = withoutPadding(after.slice(0, stop?.index));
  return {
    found: true,
    value: withoutOuterBlanks(taken),
    remainder: withoutPadding(text.slice(0, start) + after.slice(taken.length)),
  };
}
