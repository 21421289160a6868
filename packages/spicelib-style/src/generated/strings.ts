// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, InputArray, Logical, OutputArray } from '../types';

/** Shortens each run of a character in a string to at most n. */
export function CMPRSS(
  DELIM: Input<string>,
  N: Input<number>,
  INPUT: Input<string>,
  OUTPUT: Ref<string>,
): void {
  try {
    const delimArg = args.readCharacter(DELIM, 'DELIM');
    const nArg = args.readInt(N, 'N');
    const inputArg = args.readString(INPUT, 'INPUT');
    args.checkRef(OUTPUT, 'OUTPUT');
    const result = internal.limitRuns(inputArg, delimArg, nArg);
    args.writeString(OUTPUT, result);
  } catch (error) {
    internal.signal(error, 'CMPRSS');
  }
}

/** The exact hexadecimal text for a double. */
export function DP2HX(NUMBER: Input<number>, HXSTR: Ref<string>, HXSSIZ: Ref<number>): void {
  try {
    const numberArg = args.readDouble(NUMBER, 'NUMBER');
    args.checkRef(HXSTR, 'HXSTR');
    args.checkRef(HXSSIZ, 'HXSSIZ');
    const result = internal.doubleToHex(numberArg);
    args.writeString(HXSTR, result);
    HXSSIZ.value = result.length;
  } catch (error) {
    internal.signal(error, 'DP2HX');
  }
}

/** The double that hexadecimal text stands for. */
export function HX2DP(
  STRING: Input<string>,
  NUMBER: Ref<number>,
  ERROR: Ref<boolean>,
  ERRMSG: Ref<string>,
): void {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    args.checkRef(NUMBER, 'NUMBER');
    args.checkRef(ERROR, 'ERROR');
    args.checkRef(ERRMSG, 'ERRMSG');
    const result = internal.hexToDouble(stringArg);
    NUMBER.value = result.value;
    ERROR.value = result.problem !== '';
    args.writeString(ERRMSG, result.problem);
  } catch (error) {
    internal.signal(error, 'HX2DP');
  }
}

/** The decimal text for an integer. */
export function INTSTR(NUMBER: Input<number>, STRING: Ref<string>): void {
  try {
    const numberArg = args.readInt(NUMBER, 'NUMBER');
    args.checkRef(STRING, 'STRING');
    const result = String(numberArg);
    args.writeString(STRING, result);
  } catch (error) {
    internal.signal(error, 'INTSTR');
  }
}

/**
 * Takes a keyword, and the words after it up to a terminator, out of a string.
 * @param TERMS - nterms strings
 */
export function KXTRCT(
  KEYWD: Input<string>,
  TERMS: InputArray<string>,
  NTERMS: Input<number>,
  WORDSQ: string | Ref<string>,
  FOUND: Ref<boolean>,
  SUBSTR: Ref<string>,
): void {
  try {
    const keywdArg = args.readString(KEYWD, 'KEYWD');
    const ntermsArg = args.readInt(NTERMS, 'NTERMS');
    const wordsqArg = args.readSetting(WORDSQ, 'WORDSQ');
    const termsArg = args.readArray(TERMS, 'TERMS', internal.STRINGS, ntermsArg);
    args.checkRef(FOUND, 'FOUND');
    args.checkRef(SUBSTR, 'SUBSTR');
    const result = internal.extractKeyword(wordsqArg, keywdArg, termsArg);
    args.writeSetting(WORDSQ, 'WORDSQ', result.remainder);
    FOUND.value = result.found;
    args.writeString(SUBSTR, result.value);
  } catch (error) {
    internal.signal(error, 'KXTRCT');
  }
}

/** Puts the ASCII letters of a string in lower case. */
export function LCASE(IN: Input<string>, OUT: Ref<string>): void {
  try {
    const inArg = args.readString(IN, 'IN');
    args.checkRef(OUT, 'OUT');
    const result = internal.toLowerAscii(inArg);
    args.writeString(OUT, result);
  } catch (error) {
    internal.signal(error, 'LCASE');
  }
}

/**
 * Splits a list at a delimiter.
 * @param ITEMS - output: strings
 */
export function LPARSE(
  LIST: Input<string>,
  DELIM: Input<string>,
  NMAX: Input<number>,
  N: Ref<number>,
  ITEMS: OutputArray<string>,
): void {
  try {
    const listArg = args.readString(LIST, 'LIST');
    const delimArg = args.readVerbatim(DELIM, 'DELIM');
    const nmaxArg = args.readInt(NMAX, 'NMAX');
    args.checkRef(N, 'N');
    args.checkArray(ITEMS, 'ITEMS', 0);
    const result = internal.splitList(listArg, delimArg.charAt(0), nmaxArg);
    N.value = result.length;
    args.writeStrings(ITEMS, 'ITEMS', result);
  } catch (error) {
    internal.signal(error, 'LPARSE');
  }
}

/**
 * Splits a list at any of some delimiters.
 * @param ITEMS - output: strings
 */
export function LPARSM(
  LIST: Input<string>,
  DELIMS: Input<string>,
  NMAX: Input<number>,
  N: Ref<number>,
  ITEMS: OutputArray<string>,
): void {
  try {
    const listArg = args.readString(LIST, 'LIST');
    const delimsArg = args.readVerbatim(DELIMS, 'DELIMS');
    const nmaxArg = args.readInt(NMAX, 'NMAX');
    args.checkRef(N, 'N');
    args.checkArray(ITEMS, 'ITEMS', 0);
    const result = internal.splitList(listArg, delimsArg, nmaxArg);
    N.value = result.length;
    args.writeStrings(ITEMS, 'ITEMS', result);
  } catch (error) {
    internal.signal(error, 'LPARSM');
  }
}

/**
 * Splits a list at any of some delimiters, into a set.
 * @param SET - output: cell of strings
 */
export function LPARSS(LIST: Input<string>, DELIMS: Input<string>, SET: OutputArray<string>): void {
  if (internal.mustReturn()) return;
  try {
    const listArg = args.readString(LIST, 'LIST');
    const delimsArg = args.readVerbatim(DELIMS, 'DELIMS');
    const setOut = args.readCell(SET, 'SET', 'string');
    internal.splitListIntoSet(listArg, delimsArg, setOut);
    internal.fitItems(setOut);
    args.writeCell(SET, setOut);
  } catch (error) {
    internal.signal(error, 'LPARSS');
  }
}

/** The first word of a string, and the rest. */
export function NEXTWD(STRING: Input<string>, NEXT: Ref<string>, REST: Ref<string>): void {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    args.checkRef(NEXT, 'NEXT');
    args.checkRef(REST, 'REST');
    const result = internal.splitFirstWord(stringArg);
    args.writeString(NEXT, result.next);
    args.writeString(REST, result.rest);
  } catch (error) {
    internal.signal(error, 'NEXTWD');
  }
}

/**
 * The nth word of a string, and where it starts.
 * @param NTH - index counted from 1
 * @param LOC - output: index counted from 1
 */
export function NTHWD(
  STRING: Input<string>,
  NTH: Input<number>,
  WORD: Ref<string>,
  LOC: Ref<number>,
): void {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const nthArg = args.readInt(NTH, 'NTH') - 1;
    args.checkRef(WORD, 'WORD');
    args.checkRef(LOC, 'LOC');
    const result = internal.wordAt(stringArg, nthArg);
    args.writeString(WORD, result.word);
    LOC.value = result.start + 1;
  } catch (error) {
    internal.signal(error, 'NTHWD');
  }
}

/** Reads a double from text. */
export function PRSDP(STRING: Input<string>, DPVAL: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const stringArg = args.readString(STRING, 'STRING');
    args.checkRef(DPVAL, 'DPVAL');
    const result = internal.parseDouble(stringArg);
    DPVAL.value = result;
  } catch (error) {
    internal.signal(error, 'PRSDP');
  }
}

/** Reads an integer from text, dropping any fraction. */
export function PRSINT(STRING: Input<string>, INTVAL: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const stringArg = args.readString(STRING, 'STRING');
    args.checkRef(INTVAL, 'INTVAL');
    const result = internal.parseInteger(stringArg);
    INTVAL.value = result;
  } catch (error) {
    internal.signal(error, 'PRSINT');
  }
}

/** Replaces a marker with a string. */
export function REPMC(
  IN: Input<string>,
  MARKER: Input<string>,
  VALUE: Input<string>,
  OUT: Ref<string>,
): void {
  try {
    const inArg = args.readString(IN, 'IN');
    const markerArg = args.readString(MARKER, 'MARKER');
    const valueArg = args.readString(VALUE, 'VALUE');
    args.checkRef(OUT, 'OUT');
    const result = internal.replaceMarker(inArg, markerArg, valueArg);
    args.writeString(OUT, result);
  } catch (error) {
    internal.signal(error, 'REPMC');
  }
}

/** Replaces a marker with an integer in words. */
export function REPMCT(
  IN: Input<string>,
  MARKER: Input<string>,
  VALUE: Input<number>,
  RTCASE: Input<string>,
  OUT: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const inArg = args.readString(IN, 'IN');
    const markerArg = args.readString(MARKER, 'MARKER');
    const valueArg = args.readInt(VALUE, 'VALUE');
    const rtcaseArg = args.readCharacter(RTCASE, 'RTCASE');
    args.checkRef(OUT, 'OUT');
    const result = internal.replaceMarkerWithCardinal(inArg, markerArg, valueArg, rtcaseArg);
    args.writeString(OUT, result);
  } catch (error) {
    internal.signal(error, 'REPMCT');
  }
}

/** Replaces a marker with a double in scientific notation. */
export function REPMD(
  IN: Input<string>,
  MARKER: Input<string>,
  VALUE: Input<number>,
  SIGDIG: Input<number>,
  OUT: Ref<string>,
): void {
  try {
    const inArg = args.readString(IN, 'IN');
    const markerArg = args.readString(MARKER, 'MARKER');
    const valueArg = args.readDouble(VALUE, 'VALUE');
    const sigdigArg = args.readInt(SIGDIG, 'SIGDIG');
    args.checkRef(OUT, 'OUT');
    const result = internal.replaceMarkerWithDouble(inArg, markerArg, valueArg, sigdigArg);
    args.writeString(OUT, result);
  } catch (error) {
    internal.signal(error, 'REPMD');
  }
}

/** Replaces a marker with a double, with an exponent or without. */
export function REPMF(
  IN: Input<string>,
  MARKER: Input<string>,
  VALUE: Input<number>,
  SIGDIG: Input<number>,
  FORMAT: Input<string>,
  OUT: Ref<string>,
): void {
  try {
    const inArg = args.readString(IN, 'IN');
    const markerArg = args.readString(MARKER, 'MARKER');
    const valueArg = args.readDouble(VALUE, 'VALUE');
    const sigdigArg = args.readInt(SIGDIG, 'SIGDIG');
    const formatArg = args.readCharacter(FORMAT, 'FORMAT');
    args.checkRef(OUT, 'OUT');
    const result = internal.replaceMarkerWithDouble(
      inArg,
      markerArg,
      valueArg,
      sigdigArg,
      formatArg,
    );
    args.writeString(OUT, result);
  } catch (error) {
    internal.signal(error, 'REPMF');
  }
}

/** Replaces a marker with an integer. */
export function REPMI(
  IN: Input<string>,
  MARKER: Input<string>,
  VALUE: Input<number>,
  OUT: Ref<string>,
): void {
  try {
    const inArg = args.readString(IN, 'IN');
    const markerArg = args.readString(MARKER, 'MARKER');
    const valueArg = args.readInt(VALUE, 'VALUE');
    args.checkRef(OUT, 'OUT');
    const result = internal.replaceMarker(inArg, markerArg, valueArg);
    args.writeString(OUT, result);
  } catch (error) {
    internal.signal(error, 'REPMI');
  }
}

/** Replaces a marker with the word for a logical value. */
export function REPML(
  IN: Input<string>,
  MARKER: Input<string>,
  VALUE: Input<Logical>,
  RTCASE: Input<string>,
  OUT: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const inArg = args.readString(IN, 'IN');
    const markerArg = args.readString(MARKER, 'MARKER');
    const valueArg = args.readBoolean(VALUE, 'VALUE');
    const rtcaseArg = args.readCharacter(RTCASE, 'RTCASE');
    args.checkRef(OUT, 'OUT');
    const result = internal.replaceMarkerWithLogical(inArg, markerArg, valueArg, rtcaseArg);
    args.writeString(OUT, result);
  } catch (error) {
    internal.signal(error, 'REPML');
  }
}

/** Replaces a marker with an ordinal number in words. */
export function REPMOT(
  IN: Input<string>,
  MARKER: Input<string>,
  VALUE: Input<number>,
  RTCASE: Input<string>,
  OUT: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const inArg = args.readString(IN, 'IN');
    const markerArg = args.readString(MARKER, 'MARKER');
    const valueArg = args.readInt(VALUE, 'VALUE');
    const rtcaseArg = args.readCharacter(RTCASE, 'RTCASE');
    args.checkRef(OUT, 'OUT');
    const result = internal.replaceMarkerWithOrdinal(inArg, markerArg, valueArg, rtcaseArg);
    args.writeString(OUT, result);
  } catch (error) {
    internal.signal(error, 'REPMOT');
  }
}

/** Puts the ASCII letters of a string in upper case. */
export function UCASE(IN: Input<string>, OUT: Ref<string>): void {
  try {
    const inArg = args.readString(IN, 'IN');
    args.checkRef(OUT, 'OUT');
    const result = internal.toUpperAscii(inArg);
    args.writeString(OUT, result);
  } catch (error) {
    internal.signal(error, 'UCASE');
  }
}

/**
 * Finds the first of some characters in a string.
 * @param START - index counted from 1
 * @returns cpos: index counted from 1
 */
export function CPOS(STR: Input<string>, CHARS: Input<string>, START: Input<number>): number {
  try {
    const strArg = args.readVerbatim(STR, 'STR');
    const charsArg = args.readVerbatim(CHARS, 'CHARS');
    const startArg = args.readInt(START, 'START') - 1;
    const result = internal.indexOfAny(strArg, charsArg, startArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'CPOS');
    return 0;
  }
}

/**
 * Finds the last of some characters in a string.
 * @param START - index counted from 1
 * @returns cposr: index counted from 1
 */
export function CPOSR(STR: Input<string>, CHARS: Input<string>, START: Input<number>): number {
  try {
    const strArg = args.readVerbatim(STR, 'STR');
    const charsArg = args.readVerbatim(CHARS, 'CHARS');
    const startArg = args.readInt(START, 'START') - 1;
    const result = internal.lastIndexOfAny(strArg, charsArg, startArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'CPOSR');
    return 0;
  }
}

/** Whether two strings are the same but for case and white space. */
export function EQSTR(A: Input<string>, B: Input<string>): boolean {
  try {
    const aArg = args.readString(A, 'A');
    const bArg = args.readString(B, 'B');
    return internal.areEquivalent(aArg, bArg);
  } catch (error) {
    internal.signal(error, 'EQSTR');
    return false;
  }
}

/**
 * Finds the first character of a string that is not a blank.
 * @returns frstnb: index counted from 1
 */
export function FRSTNB(STRING: Input<string>): number {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const result = internal.firstNonBlank(stringArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'FRSTNB');
    return 0;
  }
}

/**
 * Finds the last character of a string that is not a blank.
 * @returns lastnb: index counted from 1
 */
export function LASTNB(STRING: Input<string>): number {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const result = internal.lastNonBlank(stringArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'LASTNB');
    return 0;
  }
}

/**
 * Finds the end of a decimal number that has no exponent.
 * @param FIRST - index counted from 1
 * @param LAST - output: index counted from 1
 */
export function LX4DEC(
  STRING: Input<string>,
  FIRST: Input<number>,
  LAST: Ref<number>,
  NCHAR: Ref<number>,
): void {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const firstArg = args.readInt(FIRST, 'FIRST') - 1;
    args.checkRef(LAST, 'LAST');
    args.checkRef(NCHAR, 'NCHAR');
    const result = internal.scanDecimal(stringArg, firstArg);
    LAST.value = result.last + 1;
    NCHAR.value = result.length;
  } catch (error) {
    internal.signal(error, 'LX4DEC');
  }
}

/**
 * Finds the end of a number.
 * @param FIRST - index counted from 1
 * @param LAST - output: index counted from 1
 */
export function LX4NUM(
  STRING: Input<string>,
  FIRST: Input<number>,
  LAST: Ref<number>,
  NCHAR: Ref<number>,
): void {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const firstArg = args.readInt(FIRST, 'FIRST') - 1;
    args.checkRef(LAST, 'LAST');
    args.checkRef(NCHAR, 'NCHAR');
    const result = internal.scanNumber(stringArg, firstArg);
    LAST.value = result.last + 1;
    NCHAR.value = result.length;
  } catch (error) {
    internal.signal(error, 'LX4NUM');
  }
}

/**
 * Finds the end of an integer that may have a sign.
 * @param FIRST - index counted from 1
 * @param LAST - output: index counted from 1
 */
export function LX4SGN(
  STRING: Input<string>,
  FIRST: Input<number>,
  LAST: Ref<number>,
  NCHAR: Ref<number>,
): void {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const firstArg = args.readInt(FIRST, 'FIRST') - 1;
    args.checkRef(LAST, 'LAST');
    args.checkRef(NCHAR, 'NCHAR');
    const result = internal.scanSigned(stringArg, firstArg);
    LAST.value = result.last + 1;
    NCHAR.value = result.length;
  } catch (error) {
    internal.signal(error, 'LX4SGN');
  }
}

/**
 * Finds the end of an unsigned integer.
 * @param FIRST - index counted from 1
 * @param LAST - output: index counted from 1
 */
export function LX4UNS(
  STRING: Input<string>,
  FIRST: Input<number>,
  LAST: Ref<number>,
  NCHAR: Ref<number>,
): void {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const firstArg = args.readInt(FIRST, 'FIRST') - 1;
    args.checkRef(LAST, 'LAST');
    args.checkRef(NCHAR, 'NCHAR');
    const result = internal.scanUnsigned(stringArg, firstArg);
    LAST.value = result.last + 1;
    NCHAR.value = result.length;
  } catch (error) {
    internal.signal(error, 'LX4UNS');
  }
}

/**
 * Finds the end of a quoted string.
 * @param FIRST - index counted from 1
 * @param LAST - output: index counted from 1
 */
export function LXQSTR(
  STRING: Input<string>,
  QCHAR: Input<string>,
  FIRST: Input<number>,
  LAST: Ref<number>,
  NCHAR: Ref<number>,
): void {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const qcharArg = args.readCharacter(QCHAR, 'QCHAR');
    const firstArg = args.readInt(FIRST, 'FIRST') - 1;
    args.checkRef(LAST, 'LAST');
    args.checkRef(NCHAR, 'NCHAR');
    const result = internal.scanQuoted(stringArg, qcharArg, firstArg);
    LAST.value = result.last + 1;
    NCHAR.value = result.length;
  } catch (error) {
    internal.signal(error, 'LXQSTR');
  }
}

/** Whether a string fits a template with wildcards, in any case. */
export function MATCHI(
  STRING: Input<string>,
  TEMPL: Input<string>,
  WSTR: Input<string>,
  WCHR: Input<string>,
): boolean {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const templArg = args.readString(TEMPL, 'TEMPL');
    const wstrArg = args.readCharacter(WSTR, 'WSTR');
    const wchrArg = args.readCharacter(WCHR, 'WCHR');
    return internal.matchesPatternInAnyCase(stringArg, templArg, wstrArg, wchrArg);
  } catch (error) {
    internal.signal(error, 'MATCHI');
    return false;
  }
}

/** Whether a string fits a template with wildcards. */
export function MATCHW(
  STRING: Input<string>,
  TEMPL: Input<string>,
  WSTR: Input<string>,
  WCHR: Input<string>,
): boolean {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const templArg = args.readString(TEMPL, 'TEMPL');
    const wstrArg = args.readCharacter(WSTR, 'WSTR');
    const wchrArg = args.readCharacter(WCHR, 'WCHR');
    return internal.matchesPattern(stringArg, templArg, wstrArg, wchrArg);
  } catch (error) {
    internal.signal(error, 'MATCHW');
    return false;
  }
}

/**
 * Finds the first character of a string that is not among some characters.
 * @param START - index counted from 1
 * @returns ncpos: index counted from 1
 */
export function NCPOS(STR: Input<string>, CHARS: Input<string>, START: Input<number>): number {
  try {
    const strArg = args.readVerbatim(STR, 'STR');
    const charsArg = args.readVerbatim(CHARS, 'CHARS');
    const startArg = args.readInt(START, 'START') - 1;
    const result = internal.indexOfOther(strArg, charsArg, startArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'NCPOS');
    return 0;
  }
}

/**
 * Finds the last character of a string that is not among some characters.
 * @param START - index counted from 1
 * @returns ncposr: index counted from 1
 */
export function NCPOSR(STR: Input<string>, CHARS: Input<string>, START: Input<number>): number {
  try {
    const strArg = args.readVerbatim(STR, 'STR');
    const charsArg = args.readVerbatim(CHARS, 'CHARS');
    const startArg = args.readInt(START, 'START') - 1;
    const result = internal.lastIndexOfOther(strArg, charsArg, startArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'NCPOSR');
    return 0;
  }
}

/**
 * Finds the first occurrence of one string in another.
 * @param START - index counted from 1
 * @returns pos: index counted from 1
 */
export function POS(STR: Input<string>, SUBSTR: Input<string>, START: Input<number>): number {
  try {
    const strArg = args.readVerbatim(STR, 'STR');
    const substrArg = args.readVerbatim(SUBSTR, 'SUBSTR');
    const startArg = args.readInt(START, 'START') - 1;
    const result = internal.indexOfText(strArg, substrArg, startArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'POS');
    return 0;
  }
}

/**
 * Finds the last occurrence of one string in another.
 * @param START - index counted from 1
 * @returns posr: index counted from 1
 */
export function POSR(STR: Input<string>, SUBSTR: Input<string>, START: Input<number>): number {
  try {
    const strArg = args.readVerbatim(STR, 'STR');
    const substrArg = args.readVerbatim(SUBSTR, 'SUBSTR');
    const startArg = args.readInt(START, 'START') - 1;
    const result = internal.lastIndexOfText(strArg, substrArg, startArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'POSR');
    return 0;
  }
}

/**
 * The length of a string without its trailing blanks, but at least 1.
 * @returns rtrim: index counted from 1
 */
export function RTRIM(STRING: Input<string>): number {
  try {
    const stringArg = args.readString(STRING, 'STRING');
    const result = internal.lastKeptIndex(stringArg);
    return result + 1;
  } catch (error) {
    internal.signal(error, 'RTRIM');
    return 0;
  }
}
