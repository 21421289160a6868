// Each search gives -1 for no match, and takes a `start` outside the text to be just outside it.

function searchCharacters(
  text: string,
  characters: string,
  among: boolean,
  start: number,
  step: 1 | -1,
): number {
  if (characters === '') return -1;
  const first = step > 0 ? Math.max(start, 0) : Math.min(start, text.length - 1);
  for (let i = first; i >= 0 && i < text.length; i += step) {
    if (characters.includes(text[i]) === among) return i;
  }
  return -1;
}

/** The first index from `start` on of one of `characters`. SPICE: `cpos`. */
export function indexOfAny(text: string, characters: string, start: number): number {
  return searchCharacters(text, characters, true, start, 1);
}

/** The last index up to `start` of one of `characters`. SPICE: `cposr`. */
export function lastIndexOfAny(text: string, characters: string, start: number): number {
  return searchCharacters(text, characters, true, start, -1);
}

/** The first index from `start` on of what is not among `characters`. SPICE: `ncpos`. */
export function indexOfOther(text: string, characters: string, start: number): number {
  return searchCharacters(text, characters, false, start, 1);
}

/** The last index up to `start` of what is not among `characters`. SPICE: `ncposr`. */
export function lastIndexOfOther(text: string, characters: string, start: number): number {
  return searchCharacters(text, characters, false, start, -1);
}

/** The first index from `start` on at which `part` begins. SPICE: `pos`. */
export function indexOfText(text: string, part: string, start: number): number {
  return part === '' ? -1 : text.indexOf(part, start);
}

/** The last index up to `start` at which `part` begins. SPICE: `posr`. */
export function lastIndexOfText(text: string, part: string, start: number): number {
  return part === '' || start < 0 ? -1 : text.lastIndexOf(part, start);
}
