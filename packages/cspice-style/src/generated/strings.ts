// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { SpiceCell } from '../cells';
import type { InputArray, Logical, OutputArray } from '../types';

/**
 * Shortens each run of a character in a string to at most n.
 * @param outlen - buffer length for output
 */
export function cmprss_c(
  delim: string,
  n: number,
  input: string,
  outlen: number,
  output: Ref<string>,
): void {
  try {
    const delimArg = args.readCharacter(delim, 'delim');
    const nArg = args.readInt(n, 'n');
    const inputArg = args.readText(input, 'input');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(output, 'output');
    const result = internal.limitRuns(inputArg, delimArg, nArg);
    args.writeString(output, result, outlenArg);
  } catch (error) {
    internal.signal(error, 'cmprss_c');
  }
}

/**
 * The exact hexadecimal text for a double.
 * @param hxslen - buffer length for hxstr
 */
export function dp2hx_c(
  number: number,
  hxslen: number,
  hxstr: Ref<string>,
  hxssiz: Ref<number>,
): void {
  try {
    const numberArg = args.readDouble(number, 'number');
    const hxslenArg = internal.readBufferLength(hxslen, 'hxslen');
    args.checkRef(hxstr, 'hxstr');
    args.checkRef(hxssiz, 'hxssiz');
    const result = internal.doubleToHex(numberArg);
    args.writeString(hxstr, result, hxslenArg);
    hxssiz.value = result.length;
  } catch (error) {
    internal.signal(error, 'dp2hx_c');
  }
}

/**
 * The double that hexadecimal text stands for.
 * @param errmln - buffer length for errmsg
 */
export function hx2dp_c(
  string: string,
  errmln: number,
  number: Ref<number>,
  error: Ref<boolean>,
  errmsg: Ref<string>,
): void {
  try {
    const stringArg = args.readString(string, 'string');
    const errmlnArg = internal.readBufferLength(errmln, 'errmln');
    args.checkRef(number, 'number');
    args.checkRef(error, 'error');
    args.checkRef(errmsg, 'errmsg');
    const result = internal.hexToDouble(stringArg);
    number.value = result.value;
    error.value = result.problem !== '';
    args.writeString(errmsg, result.problem, errmlnArg);
  } catch (error) {
    internal.signal(error, 'hx2dp_c');
  }
}

/**
 * Takes a keyword, and the words after it up to a terminator, out of a string.
 * @param termlen - buffer length for terms
 * @param terms - nterms strings
 * @param worlen - buffer length for wordsq
 * @param sublen - buffer length for substr
 */
export function kxtrct_c(
  keywd: string,
  termlen: number,
  terms: InputArray<string>,
  nterms: number,
  worlen: number,
  sublen: number,
  wordsq: string | Ref<string>,
  found: Ref<boolean>,
  substr: Ref<string>,
): void {
  try {
    const keywdArg = args.readString(keywd, 'keywd');
    internal.readBufferLength(termlen, 'termlen');
    const ntermsArg = args.readInt(nterms, 'nterms');
    const worlenArg = args.readInt(worlen, 'worlen');
    const sublenArg = internal.readBufferLength(sublen, 'sublen');
    const wordsqArg = args.readSetting(wordsq, 'wordsq');
    const termsArg = args.readArray(terms, 'terms', internal.STRINGS, ntermsArg);
    args.checkRef(found, 'found');
    args.checkRef(substr, 'substr');
    const result = internal.extractKeyword(wordsqArg, keywdArg, termsArg);
    args.writeSetting(wordsq, 'wordsq', result.remainder, worlenArg);
    found.value = result.found;
    args.writeString(substr, result.value, sublenArg);
  } catch (error) {
    internal.signal(error, 'kxtrct_c');
  }
}

/**
 * Puts the ASCII letters of a string in lower case.
 * @param outlen - buffer length for out
 */
export function lcase_c(in_: string, outlen: number, out: Ref<string>): void {
  try {
    const inArg = args.readText(in_, 'in');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(out, 'out');
    const result = internal.toLowerAscii(inArg);
    args.writeString(out, result, outlenArg);
  } catch (error) {
    internal.signal(error, 'lcase_c');
  }
}

/**
 * Splits a list at a delimiter.
 * @param itemln - buffer length for items
 * @param items - output: strings
 */
export function lparse_c(
  list: string,
  delim: string,
  nmax: number,
  itemln: number,
  n: Ref<number>,
  items: OutputArray<string>,
): void {
  try {
    const listArg = args.readText(list, 'list');
    const delimArg = args.readString(delim, 'delim');
    const nmaxArg = args.readInt(nmax, 'nmax');
    const itemlnArg = internal.readBufferLength(itemln, 'itemln');
    args.checkRef(n, 'n');
    args.checkArray(items, 'items', 0);
    const result = internal.splitList(listArg, delimArg.charAt(0), nmaxArg);
    n.value = result.length;
    args.writeStrings(items, 'items', result, itemlnArg);
  } catch (error) {
    internal.signal(error, 'lparse_c');
  }
}

/**
 * Splits a list at any of some delimiters.
 * @param itemln - buffer length for items
 * @param items - output: strings
 */
export function lparsm_c(
  list: string,
  delims: string,
  nmax: number,
  itemln: number,
  n: Ref<number>,
  items: OutputArray<string>,
): void {
  try {
    const listArg = args.readText(list, 'list');
    const delimsArg = args.readString(delims, 'delims');
    const nmaxArg = args.readInt(nmax, 'nmax');
    const itemlnArg = internal.readBufferLength(itemln, 'itemln');
    args.checkRef(n, 'n');
    args.checkArray(items, 'items', 0);
    const result = internal.splitList(listArg, delimsArg, nmaxArg);
    n.value = result.length;
    args.writeStrings(items, 'items', result, itemlnArg);
  } catch (error) {
    internal.signal(error, 'lparsm_c');
  }
}

/**
 * Splits a list at any of some delimiters, into a set.
 * @param set - output: cell of strings
 */
export function lparss_c(list: string, delims: string, set: SpiceCell<string>): void {
  if (internal.mustReturn()) return;
  try {
    const listArg = args.readText(list, 'list');
    const delimsArg = args.readString(delims, 'delims');
    const setOut = args.readCell(set, 'set', 'string');
    internal.splitListIntoSet(listArg, delimsArg, setOut);
    internal.fitItems(setOut);
    args.writeCell(set, setOut);
  } catch (error) {
    internal.signal(error, 'lparss_c');
  }
}

/**
 * The first word of a string, and the rest.
 * @param nexlen - buffer length for next
 * @param reslen - buffer length for rest
 */
export function nextwd_c(
  string: string,
  nexlen: number,
  reslen: number,
  next: Ref<string>,
  rest: Ref<string>,
): void {
  try {
    const stringArg = args.readText(string, 'string');
    const nexlenArg = internal.readBufferLength(nexlen, 'nexlen');
    const reslenArg = internal.readBufferLength(reslen, 'reslen');
    args.checkRef(next, 'next');
    args.checkRef(rest, 'rest');
    const result = internal.splitFirstWord(stringArg);
    args.writeString(next, result.next, nexlenArg);
    args.writeString(rest, result.rest, reslenArg);
  } catch (error) {
    internal.signal(error, 'nextwd_c');
  }
}

/**
 * The nth word of a string, and where it starts.
 * @param nth - index counted from 0
 * @param worlen - buffer length for word
 * @param loc - output: index counted from 0
 */
export function nthwd_c(
  string: string,
  nth: number,
  worlen: number,
  word: Ref<string>,
  loc: Ref<number>,
): void {
  try {
    const stringArg = args.readText(string, 'string');
    const nthArg = args.readInt(nth, 'nth');
    const worlenArg = internal.readBufferLength(worlen, 'worlen');
    args.checkRef(word, 'word');
    args.checkRef(loc, 'loc');
    const result = internal.wordAt(stringArg, nthArg);
    args.writeString(word, result.word, worlenArg);
    loc.value = result.start;
  } catch (error) {
    internal.signal(error, 'nthwd_c');
  }
}

/** Reads a double from text. */
export function prsdp_c(string: string, dpval: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const stringArg = args.readString(string, 'string');
    args.checkRef(dpval, 'dpval');
    const result = internal.parseDouble(stringArg);
    dpval.value = result;
  } catch (error) {
    internal.signal(error, 'prsdp_c');
  }
}

/** Reads an integer from text, dropping any fraction. */
export function prsint_c(string: string, intval: Ref<number>): void {
  if (internal.mustReturn()) return;
  try {
    const stringArg = args.readString(string, 'string');
    args.checkRef(intval, 'intval');
    const result = internal.parseInteger(stringArg);
    intval.value = result;
  } catch (error) {
    internal.signal(error, 'prsint_c');
  }
}

/**
 * Replaces a marker with a string.
 * @param outlen - buffer length for out
 */
export function repmc_c(
  in_: string,
  marker: string,
  value: string,
  outlen: number,
  out: Ref<string>,
): void {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readText(value, 'value');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(out, 'out');
    const result = internal.replaceMarker(inArg, markerArg, valueArg);
    args.writeString(out, result, outlenArg);
  } catch (error) {
    internal.signal(error, 'repmc_c');
  }
}

/**
 * Replaces a marker with an integer in words.
 * @param outlen - buffer length for out
 */
export function repmct_c(
  in_: string,
  marker: string,
  value: number,
  rtcase: string,
  outlen: number,
  out: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readInt(value, 'value');
    const rtcaseArg = args.readCharacter(rtcase, 'rtcase');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(out, 'out');
    const result = internal.replaceMarkerWithCardinal(inArg, markerArg, valueArg, rtcaseArg);
    args.writeString(out, result, outlenArg);
  } catch (error) {
    internal.signal(error, 'repmct_c');
  }
}

/**
 * Replaces a marker with a double in scientific notation.
 * @param outlen - buffer length for out
 */
export function repmd_c(
  in_: string,
  marker: string,
  value: number,
  sigdig: number,
  outlen: number,
  out: Ref<string>,
): void {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readDouble(value, 'value');
    const sigdigArg = args.readInt(sigdig, 'sigdig');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(out, 'out');
    const result = internal.replaceMarkerWithDouble(inArg, markerArg, valueArg, sigdigArg);
    args.writeString(out, result, outlenArg);
  } catch (error) {
    internal.signal(error, 'repmd_c');
  }
}

/**
 * Replaces a marker with a double, with an exponent or without.
 * @param outlen - buffer length for out
 */
export function repmf_c(
  in_: string,
  marker: string,
  value: number,
  sigdig: number,
  format: string,
  outlen: number,
  out: Ref<string>,
): void {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readDouble(value, 'value');
    const sigdigArg = args.readInt(sigdig, 'sigdig');
    const formatArg = args.readCharacter(format, 'format');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(out, 'out');
    const result = internal.replaceMarkerWithDouble(
      inArg,
      markerArg,
      valueArg,
      sigdigArg,
      formatArg,
    );
    args.writeString(out, result, outlenArg);
  } catch (error) {
    internal.signal(error, 'repmf_c');
  }
}

/**
 * Replaces a marker with an integer.
 * @param outlen - buffer length for out
 */
export function repmi_c(
  in_: string,
  marker: string,
  value: number,
  outlen: number,
  out: Ref<string>,
): void {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readInt(value, 'value');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(out, 'out');
    const result = internal.replaceMarker(inArg, markerArg, valueArg);
    args.writeString(out, result, outlenArg);
  } catch (error) {
    internal.signal(error, 'repmi_c');
  }
}

/**
 * Replaces a marker with the word for a logical value.
 * @param outlen - buffer length for out
 */
export function repml_c(
  in_: string,
  marker: string,
  value: Logical,
  rtcase: string,
  outlen: number,
  out: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readBoolean(value, 'value');
    const rtcaseArg = args.readCharacter(rtcase, 'rtcase');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(out, 'out');
    const result = internal.replaceMarkerWithLogical(inArg, markerArg, valueArg, rtcaseArg);
    args.writeString(out, result, outlenArg);
  } catch (error) {
    internal.signal(error, 'repml_c');
  }
}

/**
 * Replaces a marker with an ordinal number in words.
 * @param outlen - buffer length for out
 */
export function repmot_c(
  in_: string,
  marker: string,
  value: number,
  rtcase: string,
  outlen: number,
  out: Ref<string>,
): void {
  if (internal.mustReturn()) return;
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readInt(value, 'value');
    const rtcaseArg = args.readCharacter(rtcase, 'rtcase');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(out, 'out');
    const result = internal.replaceMarkerWithOrdinal(inArg, markerArg, valueArg, rtcaseArg);
    args.writeString(out, result, outlenArg);
  } catch (error) {
    internal.signal(error, 'repmot_c');
  }
}

/**
 * Puts the ASCII letters of a string in upper case.
 * @param outlen - buffer length for out
 */
export function ucase_c(in_: string, outlen: number, out: Ref<string>): void {
  try {
    const inArg = args.readText(in_, 'in');
    const outlenArg = internal.readBufferLength(outlen, 'outlen');
    args.checkRef(out, 'out');
    const result = internal.toUpperAscii(inArg);
    args.writeString(out, result, outlenArg);
  } catch (error) {
    internal.signal(error, 'ucase_c');
  }
}

/**
 * Finds the first of some characters in a string.
 * @param start - index counted from 0
 * @returns cpos: index counted from 0
 */
export function cpos_c(str: string, chars: string, start: number): number {
  try {
    const strArg = args.readText(str, 'str');
    const charsArg = args.readText(chars, 'chars');
    const startArg = args.readInt(start, 'start');
    return internal.indexOfAny(strArg, charsArg, startArg);
  } catch (error) {
    internal.signal(error, 'cpos_c');
    return -1;
  }
}

/**
 * Finds the last of some characters in a string.
 * @param start - index counted from 0
 * @returns cposr: index counted from 0
 */
export function cposr_c(str: string, chars: string, start: number): number {
  try {
    const strArg = args.readText(str, 'str');
    const charsArg = args.readText(chars, 'chars');
    const startArg = args.readInt(start, 'start');
    return internal.lastIndexOfAny(strArg, charsArg, startArg);
  } catch (error) {
    internal.signal(error, 'cposr_c');
    return -1;
  }
}

/** Whether two strings are the same but for case and white space. */
export function eqstr_c(a: string, b: string): boolean {
  try {
    const aArg = args.readText(a, 'a');
    const bArg = args.readText(b, 'b');
    return internal.areEquivalent(aArg, bArg);
  } catch (error) {
    internal.signal(error, 'eqstr_c');
    return false;
  }
}

/** Whether a string is all white space. */
export function iswhsp_c(string: string): boolean {
  try {
    const stringArg = args.readText(string, 'string');
    return internal.isWhiteSpace(stringArg);
  } catch (error) {
    internal.signal(error, 'iswhsp_c');
    return false;
  }
}

/**
 * Finds the last character of a string that is not a blank.
 * @returns lastnb: index counted from 0
 */
export function lastnb_c(string: string): number {
  try {
    const stringArg = args.readText(string, 'string');
    return internal.lastNonBlank(stringArg);
  } catch (error) {
    internal.signal(error, 'lastnb_c');
    return -1;
  }
}

/**
 * Finds the end of a decimal number that has no exponent.
 * @param first - index counted from 0
 * @param last - output: index counted from 0
 */
export function lx4dec_c(
  string: string,
  first: number,
  last: Ref<number>,
  nchar: Ref<number>,
): void {
  try {
    const stringArg = args.readText(string, 'string');
    const firstArg = args.readInt(first, 'first');
    args.checkRef(last, 'last');
    args.checkRef(nchar, 'nchar');
    const result = internal.scanDecimal(stringArg, firstArg);
    last.value = result.last;
    nchar.value = result.length;
  } catch (error) {
    internal.signal(error, 'lx4dec_c');
  }
}

/**
 * Finds the end of a number.
 * @param first - index counted from 0
 * @param last - output: index counted from 0
 */
export function lx4num_c(
  string: string,
  first: number,
  last: Ref<number>,
  nchar: Ref<number>,
): void {
  try {
    const stringArg = args.readText(string, 'string');
    const firstArg = args.readInt(first, 'first');
    args.checkRef(last, 'last');
    args.checkRef(nchar, 'nchar');
    const result = internal.scanNumber(stringArg, firstArg);
    last.value = result.last;
    nchar.value = result.length;
  } catch (error) {
    internal.signal(error, 'lx4num_c');
  }
}

/**
 * Finds the end of an integer that may have a sign.
 * @param first - index counted from 0
 * @param last - output: index counted from 0
 */
export function lx4sgn_c(
  string: string,
  first: number,
  last: Ref<number>,
  nchar: Ref<number>,
): void {
  try {
    const stringArg = args.readText(string, 'string');
    const firstArg = args.readInt(first, 'first');
    args.checkRef(last, 'last');
    args.checkRef(nchar, 'nchar');
    const result = internal.scanSigned(stringArg, firstArg);
    last.value = result.last;
    nchar.value = result.length;
  } catch (error) {
    internal.signal(error, 'lx4sgn_c');
  }
}

/**
 * Finds the end of an unsigned integer.
 * @param first - index counted from 0
 * @param last - output: index counted from 0
 */
export function lx4uns_c(
  string: string,
  first: number,
  last: Ref<number>,
  nchar: Ref<number>,
): void {
  try {
    const stringArg = args.readText(string, 'string');
    const firstArg = args.readInt(first, 'first');
    args.checkRef(last, 'last');
    args.checkRef(nchar, 'nchar');
    const result = internal.scanUnsigned(stringArg, firstArg);
    last.value = result.last;
    nchar.value = result.length;
  } catch (error) {
    internal.signal(error, 'lx4uns_c');
  }
}

/**
 * Finds the end of a quoted string.
 * @param first - index counted from 0
 * @param last - output: index counted from 0
 */
export function lxqstr_c(
  string: string,
  qchar: string,
  first: number,
  last: Ref<number>,
  nchar: Ref<number>,
): void {
  try {
    const stringArg = args.readText(string, 'string');
    const qcharArg = args.readCharacter(qchar, 'qchar');
    const firstArg = args.readInt(first, 'first');
    args.checkRef(last, 'last');
    args.checkRef(nchar, 'nchar');
    const result = internal.scanQuoted(stringArg, qcharArg, firstArg);
    last.value = result.last;
    nchar.value = result.length;
  } catch (error) {
    internal.signal(error, 'lxqstr_c');
  }
}

/** Whether a string fits a template with wildcards, in any case. */
export function matchi_c(string: string, templ: string, wstr: string, wchr: string): boolean {
  try {
    const stringArg = args.readString(string, 'string');
    const templArg = args.readString(templ, 'templ');
    const wstrArg = args.readCharacter(wstr, 'wstr');
    const wchrArg = args.readCharacter(wchr, 'wchr');
    return internal.matchesPatternInAnyCase(stringArg, templArg, wstrArg, wchrArg);
  } catch (error) {
    internal.signal(error, 'matchi_c');
    return false;
  }
}

/** Whether a string fits a template with wildcards. */
export function matchw_c(string: string, templ: string, wstr: string, wchr: string): boolean {
  try {
    const stringArg = args.readString(string, 'string');
    const templArg = args.readString(templ, 'templ');
    const wstrArg = args.readCharacter(wstr, 'wstr');
    const wchrArg = args.readCharacter(wchr, 'wchr');
    return internal.matchesPattern(stringArg, templArg, wstrArg, wchrArg);
  } catch (error) {
    internal.signal(error, 'matchw_c');
    return false;
  }
}

/**
 * Finds the first character of a string that is not among some characters.
 * @param start - index counted from 0
 * @returns ncpos: index counted from 0
 */
export function ncpos_c(str: string, chars: string, start: number): number {
  try {
    const strArg = args.readText(str, 'str');
    const charsArg = args.readText(chars, 'chars');
    const startArg = args.readInt(start, 'start');
    return internal.indexOfOther(strArg, charsArg, startArg);
  } catch (error) {
    internal.signal(error, 'ncpos_c');
    return -1;
  }
}

/**
 * Finds the last character of a string that is not among some characters.
 * @param start - index counted from 0
 * @returns ncposr: index counted from 0
 */
export function ncposr_c(str: string, chars: string, start: number): number {
  try {
    const strArg = args.readText(str, 'str');
    const charsArg = args.readText(chars, 'chars');
    const startArg = args.readInt(start, 'start');
    return internal.lastIndexOfOther(strArg, charsArg, startArg);
  } catch (error) {
    internal.signal(error, 'ncposr_c');
    return -1;
  }
}

/**
 * Finds the first occurrence of one string in another.
 * @param start - index counted from 0
 * @returns pos: index counted from 0
 */
export function pos_c(str: string, substr: string, start: number): number {
  try {
    const strArg = args.readText(str, 'str');
    const substrArg = args.readText(substr, 'substr');
    const startArg = args.readInt(start, 'start');
    return internal.indexOfText(strArg, substrArg, startArg);
  } catch (error) {
    internal.signal(error, 'pos_c');
    return -1;
  }
}

/**
 * Finds the last occurrence of one string in another.
 * @param start - index counted from 0
 * @returns posr: index counted from 0
 */
export function posr_c(str: string, substr: string, start: number): number {
  try {
    const strArg = args.readText(str, 'str');
    const substrArg = args.readText(substr, 'substr');
    const startArg = args.readInt(start, 'start');
    return internal.lastIndexOfText(strArg, substrArg, startArg);
  } catch (error) {
    internal.signal(error, 'posr_c');
    return -1;
  }
}
