// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Logical } from '../types';

/** The first word of a string, and the rest. */
export function cspice_nextwd(string: string): [next: string, rest: string] {
  try {
    const stringArg = args.readText(string, 'string');
    const result = internal.splitFirstWord(stringArg);
    return [result.next, result.rest];
  } catch (error) {
    throw args.raise(error, 'cspice_nextwd');
  }
}

/**
 * The nth word of a string, and where it starts.
 * @param nth - index counted from 1
 * @returns loc: index counted from 1
 */
export function cspice_nthwd(string: string, nth: number): [word: string, loc: number] {
  try {
    const stringArg = args.readText(string, 'string');
    const nthArg = args.readInt(nth, 'nth') - 1;
    const result = internal.wordAt(stringArg, nthArg);
    return [result.word, result.start + 1];
  } catch (error) {
    throw args.raise(error, 'cspice_nthwd');
  }
}

/** Replaces a marker with a string. */
export function cspice_repmc(in_: string, marker: string, value: string): [out: string] {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readText(value, 'value');
    const result = internal.replaceMarker(inArg, markerArg, valueArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_repmc');
  }
}

/** Replaces a marker with an integer in words. */
export function cspice_repmct(
  in_: string,
  marker: string,
  value: number,
  rtcase: string,
): [out: string] {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readInt(value, 'value');
    const rtcaseArg = args.readCharacter(rtcase, 'rtcase');
    const result = internal.replaceMarkerWithCardinal(inArg, markerArg, valueArg, rtcaseArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_repmct');
  }
}

/** Replaces a marker with a double in scientific notation. */
export function cspice_repmd(
  in_: string,
  marker: string,
  value: number,
  sigdig: number,
): [out: string] {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readDouble(value, 'value');
    const sigdigArg = args.readInt(sigdig, 'sigdig');
    const result = internal.replaceMarkerWithDouble(inArg, markerArg, valueArg, sigdigArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_repmd');
  }
}

/** Replaces a marker with a double, with an exponent or without. */
export function cspice_repmf(
  in_: string,
  marker: string,
  value: number,
  sigdig: number,
  format: string,
): [out: string] {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readDouble(value, 'value');
    const sigdigArg = args.readInt(sigdig, 'sigdig');
    const formatArg = args.readCharacter(format, 'format');
    const result = internal.replaceMarkerWithDouble(
      inArg,
      markerArg,
      valueArg,
      sigdigArg,
      formatArg,
    );
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_repmf');
  }
}

/** Replaces a marker with an integer. */
export function cspice_repmi(in_: string, marker: string, value: number): [out: string] {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readInt(value, 'value');
    const result = internal.replaceMarker(inArg, markerArg, valueArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_repmi');
  }
}

/** Replaces a marker with the word for a logical value. */
export function cspice_repml(
  in_: string,
  marker: string,
  value: Logical,
  rtcase: string,
): [out: string] {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readBoolean(value, 'value');
    const rtcaseArg = args.readCharacter(rtcase, 'rtcase');
    const result = internal.replaceMarkerWithLogical(inArg, markerArg, valueArg, rtcaseArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_repml');
  }
}

/** Replaces a marker with an ordinal number in words. */
export function cspice_repmot(
  in_: string,
  marker: string,
  value: number,
  rtcase: string,
): [out: string] {
  try {
    const inArg = args.readText(in_, 'in');
    const markerArg = args.readText(marker, 'marker');
    const valueArg = args.readInt(value, 'value');
    const rtcaseArg = args.readCharacter(rtcase, 'rtcase');
    const result = internal.replaceMarkerWithOrdinal(inArg, markerArg, valueArg, rtcaseArg);
    return [result];
  } catch (error) {
    throw args.raise(error, 'cspice_repmot');
  }
}
