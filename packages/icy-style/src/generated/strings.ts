// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input, Logical } from '../types';

/** Shortens each run of a character in a string to at most n. */
export function cspice_cmprss(
  delim: Input<string>,
  n: Input<number>,
  input: Input<string>,
  output: Ref<string>,
): void {
  try {
    const delimArg = args.readCharacter(delim, 'delim');
    const nArg = args.readInt(n, 'n');
    const inputArg = args.readText(input, 'input');
    args.checkRef(output, 'output');
    const result = internal.limitRuns(inputArg, delimArg, nArg);
    output.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_cmprss');
  }
}

/** The exact hexadecimal text for a double. */
export function cspice_dp2hx(number: Input<number>, hxstr: Ref<string>, hxssiz: Ref<number>): void {
  try {
    const numberArg = args.readDouble(number, 'number');
    args.checkRef(hxstr, 'hxstr');
    args.checkRef(hxssiz, 'hxssiz');
    const result = internal.doubleToHex(numberArg);
    hxstr.value = result;
    hxssiz.value = result.length;
  } catch (error) {
    throw args.raise(error, 'cspice_dp2hx');
  }
}

/** The double that hexadecimal text stands for. */
export function cspice_hx2dp(
  string: Input<string>,
  number: Ref<number>,
  error: Ref<boolean>,
  errmsg: Ref<string>,
): void {
  try {
    const stringArg = args.readString(string, 'string');
    args.checkRef(number, 'number');
    args.checkRef(error, 'error');
    args.checkRef(errmsg, 'errmsg');
    const result = internal.hexToDouble(stringArg);
    number.value = result.value;
    error.value = result.problem !== '';
    errmsg.value = result.problem;
  } catch (error) {
    throw args.raise(error, 'cspice_hx2dp');
  }
}

/** Puts the ASCII letters of a string in lower case. */
export function cspice_lcase(in_: Input<string>, out: Ref<string>): void {
  try {
    const inArg = args.readText(in_, 'in');
    args.checkRef(out, 'out');
    const result = internal.toLowerAscii(inArg);
    out.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_lcase');
  }
}

/**
 * Splits a list at a delimiter.
 * @param itemln - buffer length for items
 * @param items - output: strings
 */
export function cspice_lparse(
  list: Input<string>,
  delim: Input<string>,
  nmax: Input<number>,
  itemln: Input<number>,
  n: Ref<number>,
  items: Ref<string[]>,
): void {
  try {
    const listArg = args.readText(list, 'list');
    const delimArg = args.readString(delim, 'delim');
    const nmaxArg = args.readInt(nmax, 'nmax');
    const itemlnArg = internal.readBufferLength(itemln, 'itemln');
    args.checkRef(n, 'n');
    args.checkRef(items, 'items');
    const result = internal.splitList(listArg, delimArg.charAt(0), nmaxArg);
    n.value = result.length;
    items.value = Array.from(result, (text) => text.slice(0, itemlnArg - 1));
  } catch (error) {
    throw args.raise(error, 'cspice_lparse');
  }
}

/**
 * Splits a list at any of some delimiters.
 * @param itemln - buffer length for items
 * @param items - output: strings
 */
export function cspice_lparsm(
  list: Input<string>,
  delims: Input<string>,
  nmax: Input<number>,
  itemln: Input<number>,
  n: Ref<number>,
  items: Ref<string[]>,
): void {
  try {
    const listArg = args.readText(list, 'list');
    const delimsArg = args.readString(delims, 'delims');
    const nmaxArg = args.readInt(nmax, 'nmax');
    const itemlnArg = internal.readBufferLength(itemln, 'itemln');
    args.checkRef(n, 'n');
    args.checkRef(items, 'items');
    const result = internal.splitList(listArg, delimsArg, nmaxArg);
    n.value = result.length;
    items.value = Array.from(result, (text) => text.slice(0, itemlnArg - 1));
  } catch (error) {
    throw args.raise(error, 'cspice_lparsm');
  }
}

/** The first word of a string, and the rest. */
export function cspice_nextwd(string: Input<string>, next: Ref<string>, rest: Ref<string>): void {
  try {
    const stringArg = args.readText(string, 'string');
    args.checkRef(next, 'next');
    args.checkRef(rest, 'rest');
    const result = internal.splitFirstWord(stringArg);
    next.value = result.next;
    rest.value = result.rest;
  } catch (error) {
    throw args.raise(error, 'cspice_nextwd');
  }
}

/**
 * The nth word of a string, and where it starts.
 * @param nth - index counted from 0
 * @param loc - output: index counted from 0
 */
export function cspice_nthwd(
  string: Input<string>,
  nth: Input<number>,
  word: Ref<string>,
  loc: Ref<number>,
): void {
  try {
    const stringArg = args.readText(string, 'string');
    const nthArg = args.readInt(nth, 'nth');
    args.checkRef(word, 'word');
    args.checkRef(loc, 'loc');
    const result = internal.wordAt(stringArg, nthArg);
    word.value = result.word;
    loc.value = result.start;
  } catch (error) {
    throw args.raise(error, 'cspice_nthwd');
  }
}

/** Reads a double from text. */
export function cspice_prsdp(string: Input<string>, dpval: Ref<number>): void {
  try {
    const stringArg = args.readString(string, 'string');
    args.checkRef(dpval, 'dpval');
    const result = internal.parseDouble(stringArg);
    dpval.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_prsdp');
  }
}

/** Reads an integer from text, dropping any fraction. */
export function cspice_prsint(string: Input<string>, intval: Ref<number>): void {
  try {
    const stringArg = args.readString(string, 'string');
    args.checkRef(intval, 'intval');
    const result = internal.parseInteger(stringArg);
    intval.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_prsint');
  }
}

/** Replaces a marker with a string. */
export function cspice_repmc(
  in_: Input<string>,
  marker: Input<string>,
  value: Input<string>,
  out: Ref<string>,
): void {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readText(value, 'value');
    args.checkRef(out, 'out');
    const result = internal.replaceMarker(inArg, markerArg, valueArg);
    out.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_repmc');
  }
}

/** Replaces a marker with an integer in words. */
export function cspice_repmct(
  in_: Input<string>,
  marker: Input<string>,
  value: Input<number>,
  rtcase: Input<string>,
  out: Ref<string>,
): void {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readInt(value, 'value');
    const rtcaseArg = args.readCharacter(rtcase, 'rtcase');
    args.checkRef(out, 'out');
    const result = internal.replaceMarkerWithCardinal(inArg, markerArg, valueArg, rtcaseArg);
    out.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_repmct');
  }
}

/** Replaces a marker with a double in scientific notation. */
export function cspice_repmd(
  in_: Input<string>,
  marker: Input<string>,
  value: Input<number>,
  sigdig: Input<number>,
  out: Ref<string>,
): void {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readDouble(value, 'value');
    const sigdigArg = args.readInt(sigdig, 'sigdig');
    args.checkRef(out, 'out');
    const result = internal.replaceMarkerWithDouble(inArg, markerArg, valueArg, sigdigArg);
    out.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_repmd');
  }
}

/** Replaces a marker with a double, with an exponent or without. */
export function cspice_repmf(
  in_: Input<string>,
  marker: Input<string>,
  value: Input<number>,
  sigdig: Input<number>,
  format: Input<string>,
  out: Ref<string>,
): void {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readDouble(value, 'value');
    const sigdigArg = args.readInt(sigdig, 'sigdig');
    const formatArg = args.readCharacter(format, 'format');
    args.checkRef(out, 'out');
    const result = internal.replaceMarkerWithDouble(
      inArg,
      markerArg,
      valueArg,
      sigdigArg,
      formatArg,
    );
    out.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_repmf');
  }
}

/** Replaces a marker with an integer. */
export function cspice_repmi(
  in_: Input<string>,
  marker: Input<string>,
  value: Input<number>,
  out: Ref<string>,
): void {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readInt(value, 'value');
    args.checkRef(out, 'out');
    const result = internal.replaceMarker(inArg, markerArg, valueArg);
    out.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_repmi');
  }
}

/** Replaces a marker with the word for a logical value. */
export function cspice_repml(
  in_: Input<string>,
  marker: Input<string>,
  value: Input<Logical>,
  rtcase: Input<string>,
  out: Ref<string>,
): void {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readBoolean(value, 'value');
    const rtcaseArg = args.readCharacter(rtcase, 'rtcase');
    args.checkRef(out, 'out');
    const result = internal.replaceMarkerWithLogical(inArg, markerArg, valueArg, rtcaseArg);
    out.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_repml');
  }
}

/** Replaces a marker with an ordinal number in words. */
export function cspice_repmot(
  in_: Input<string>,
  marker: Input<string>,
  value: Input<number>,
  rtcase: Input<string>,
  out: Ref<string>,
): void {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readInt(value, 'value');
    const rtcaseArg = args.readCharacter(rtcase, 'rtcase');
    args.checkRef(out, 'out');
    const result = internal.replaceMarkerWithOrdinal(inArg, markerArg, valueArg, rtcaseArg);
    out.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_repmot');
  }
}

/** Puts the ASCII letters of a string in upper case. */
export function cspice_ucase(in_: Input<string>, out: Ref<string>): void {
  try {
    const inArg = args.readText(in_, 'in');
    args.checkRef(out, 'out');
    const result = internal.toUpperAscii(inArg);
    out.value = result;
  } catch (error) {
    throw args.raise(error, 'cspice_ucase');
  }
}

/** Whether two strings are the same but for case and white space. */
export function cspice_eqstr(a: Input<string>, b: Input<string>): boolean {
  try {
    const aArg = args.readText(a, 'a');
    const bArg = args.readText(b, 'b');
    return internal.areEquivalent(aArg, bArg);
  } catch (error) {
    throw args.raise(error, 'cspice_eqstr');
  }
}

/**
 * Finds the last character of a string that is not a blank.
 * @returns lastnb: index counted from 0
 */
export function cspice_lastnb(string: Input<string>): number {
  try {
    const stringArg = args.readText(string, 'string');
    return internal.lastNonBlank(stringArg);
  } catch (error) {
    throw args.raise(error, 'cspice_lastnb');
  }
}

/** Whether a string fits a template with wildcards, in any case. */
export function cspice_matchi(
  string: Input<string>,
  templ: Input<string>,
  wstr: Input<string>,
  wchr: Input<string>,
): boolean {
  try {
    const stringArg = args.readString(string, 'string');
    const templArg = args.readString(templ, 'templ');
    const wstrArg = args.readCharacter(wstr, 'wstr');
    const wchrArg = args.readCharacter(wchr, 'wchr');
    return internal.matchesPatternInAnyCase(stringArg, templArg, wstrArg, wchrArg);
  } catch (error) {
    throw args.raise(error, 'cspice_matchi');
  }
}

/** Whether a string fits a template with wildcards. */
export function cspice_matchw(
  string: Input<string>,
  templ: Input<string>,
  wstr: Input<string>,
  wchr: Input<string>,
): boolean {
  try {
    const stringArg = args.readString(string, 'string');
    const templArg = args.readString(templ, 'templ');
    const wstrArg = args.readCharacter(wstr, 'wstr');
    const wchrArg = args.readCharacter(wchr, 'wchr');
    return internal.matchesPattern(stringArg, templArg, wstrArg, wchrArg);
  } catch (error) {
    throw args.raise(error, 'cspice_matchw');
  }
}
