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
export { exactDigits, exponentText, fixedDigits, hasMinus, significantDigits } from './digits';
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
export { parseFormat, type Descriptor, type Dialect, type Edit } from './printing/edit-descriptors';
export { INTEGER_BITS, integerDigits, writesInteger } from './printing/integer-descriptors';
export { formatError, mismatchError, Output } from './printing/output';
export {
  floatText,
  justified,
  parsePrintf,
  printfFloat,
  printfInteger,
  printfText,
  unescaped,
  withStars,
  type Conversion,
} from './printing/printf';
export { writeRecords } from './printing/records';
export { printedValues, type Printed } from './printing/values';
