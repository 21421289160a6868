// SPICE packs a summary's integers two to a double.

import type { DafSummary } from '../../files/daf/daf-array';
import { CONTROL_WORDS, RECORD_WORDS, summaryWords } from '../../files/daf/layout';
import { isHostLittleEndian } from '../../files/daf/paged-words';
import { checkLength } from '../../frames/writers/segment-checks';
import type { ReadonlyVector } from '../../math/types';

const MAX_WORDS = RECORD_WORDS - CONTROL_WORDS;

const SIGN_AND_EXPONENT = 0xfff00000 | 0;
const SIGN = 0x80000000 | 0;
const EXPONENT = 0x7ff00000;

/**
 * A small negative integer in the high half of a double makes it a NaN, whose bits a JavaScript
 * array need not keep. So those integers trade places with the ones nearest to -2^31.
 */
function tradeNanPatterns(integers: Int32Array): Int32Array {
  for (let i = isHostLittleEndian() ? 1 : 0; i < integers.length; i += 2) {
    const top = integers[i] & SIGN_AND_EXPONENT;
    if (top === SIGN_AND_EXPONENT || top === SIGN) integers[i] ^= EXPONENT;
  }
  return integers;
}

function clampedCounts(doubles: number, integers: number): [number, number] {
  const doubleCount = Math.min(Math.max(doubles, 0), MAX_WORDS);
  return [doubleCount, Math.min(Math.max(integers, 0), 2 * (MAX_WORDS - doubleCount))];
}

/** SPICE: `dafps`. */
export function packSummary(doubles: ReadonlyVector, integers: ReadonlyVector): Float64Array {
  const [doubleCount, integerCount] = clampedCounts(doubles.length, integers.length);
  const summary = new Float64Array(summaryWords(doubleCount, integerCount));
  summary.set(Array.from(doubles).slice(0, doubleCount));
  const halves = new Int32Array(summary.buffer).subarray(2 * doubleCount);
  halves.set(Array.from(integers).slice(0, integerCount));
  tradeNanPatterns(halves);
  return summary;
}

/** SPICE: `dafus`. */
export function unpackSummary(
  summary: ReadonlyVector,
  doubles: number,
  integers: number,
): Omit<DafSummary, 'name'> {
  const [doubleCount, integerCount] = clampedCounts(doubles, integers);
  const words = new Float64Array(summaryWords(doubleCount, integerCount));
  if (summary.length < words.length) checkLength(summary, words.length, 'summary');
  for (let i = 0; i < words.length; i++) words[i] = summary[i];
  const halves = tradeNanPatterns(new Int32Array(words.buffer).subarray(2 * doubleCount));
  return {
    doubles: Array.from(words.subarray(0, doubleCount)),
    integers: Array.from(halves.subarray(0, integerCount)),
  };
}
