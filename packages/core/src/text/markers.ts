import { SpiceError } from '../errors/spice-error';
import { withoutOuterBlanks, withoutPadding } from './blanks';
import { positionalText, scientificText } from './decimal-numbers';
import { cardinalWords, ordinalWords } from './number-words';

/**
 * `text` with `value` in place of the first `marker`. Outer blanks of both are dropped, but a blank
 * value stays one blank. SPICE: `repmc`, `repmi`.
 */
export function replaceMarker(text: string, marker: string, value: string | number): string {
  const key = withoutOuterBlanks(marker);
  const replacement = withoutOuterBlanks(String(value)) || ' ';
  return withoutPadding(key === '' ? text : text.replace(key, () => replacement));
}

/** Puts in a number to so many `digits`, with an exponent in format `E`. SPICE: `repmd`, `repmf`. */
export function replaceMarkerWithDouble(
  text: string,
  marker: string,
  value: number,
  digits: number,
  format = 'E',
): string {
  const write = format.toUpperCase() === 'E' ? scientificText : positionalText;
  return replaceMarker(text, marker, write(value, digits));
}

function inCase(words: string, letterCase: string): string {
  switch (letterCase.toUpperCase()) {
    case 'U':
      return words.toUpperCase();
    case 'L':
      return words;
    case 'C':
      return words[0].toUpperCase() + words.slice(1);
    default:
      throw new SpiceError(
        'SPICE(INVALIDCASE)',
        `The case is '${letterCase}'; it must be U (upper), L (lower) or C (capitalized).`,
      );
  }
}

/** Puts in `true` or `false`. SPICE: `repml`. */
export function replaceMarkerWithLogical(
  text: string,
  marker: string,
  value: boolean,
  letterCase: string,
): string {
  return replaceMarker(text, marker, inCase(String(value), letterCase));
}

/** Puts in an integer in words. SPICE: `repmct`. */
export function replaceMarkerWithCardinal(
  text: string,
  marker: string,
  value: number,
  letterCase: string,
): string {
  return replaceMarker(text, marker, inCase(cardinalWords(value), letterCase));
}

/** Puts in an ordinal number in words. SPICE: `repmot`. */
export function replaceMarkerWithOrdinal(
  text: string,
  marker: string,
  value: number,
  letterCase: string,
): string {
  return replaceMarker(text, marker, inCase(ordinalWords(value), letterCase));
}
