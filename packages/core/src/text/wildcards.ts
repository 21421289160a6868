import { toUpperAscii } from './comparison';

/**
 * Whether `text` fits `pattern`, apart from blanks at either end. `anyText` in the pattern stands
 * for any run of characters, and `anyCharacter` for one. SPICE: `matchw`.
 */
export function matchesPattern(
  text: string,
  pattern: string,
  anyText = '*',
  anyCharacter = '%',
): boolean {
  const subject = text.trim();
  const template = pattern.trim();
  // Only the latest wildcard is ever widened, so no pattern takes exponential time.
  let wildcard = -1;
  let resume = 0;
  let t = 0;
  for (let s = 0; s < subject.length;) {
    if (template[t] === anyText) {
      wildcard = t++;
      resume = s;
    } else if (template[t] === subject[s] || template[t] === anyCharacter) {
      s++;
      t++;
    } else if (wildcard < 0) {
      return false;
    } else {
      t = wildcard + 1;
      s = ++resume;
    }
  }
  while (template[t] === anyText) t++;
  return t === template.length;
}

/** Like `matchesPattern`, in any case. SPICE: `matchi`. */
export function matchesPatternInAnyCase(
  text: string,
  pattern: string,
  anyText: string,
  anyCharacter: string,
): boolean {
  return matchesPattern(
    toUpperAscii(text),
    toUpperAscii(pattern),
    toUpperAscii(anyText),
    toUpperAscii(anyCharacter),
  );
}
