export {
  blankBuffer,
  firstNonBlank,
  isWhiteSpace,
  lastKeptIndex,
  lastNonBlank,
  limitRuns,
} from './blanks';
export { areEquivalent, toLowerAscii, toUpperAscii } from './comparison';
export { parseDouble, parseInteger } from './decimal-numbers';
export { doubleToHex, hexToDouble } from './hexadecimal';
export {
  replaceMarker,
  replaceMarkerWithCardinal,
  replaceMarkerWithDouble,
  replaceMarkerWithLogical,
  replaceMarkerWithOrdinal,
} from './markers';
export {
  indexOfAny,
  indexOfOther,
  indexOfText,
  lastIndexOfAny,
  lastIndexOfOther,
  lastIndexOfText,
} from './positions';
export { scanDecimal, scanNumber, scanQuoted, scanSigned, scanUnsigned } from './tokens';
export { matchesPattern, matchesPatternInAnyCase } from './wildcards';
export { extractKeyword, splitFirstWord, splitList, wordAt } from './words';
