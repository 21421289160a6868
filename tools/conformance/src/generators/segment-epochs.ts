import { readFileSync } from 'node:fs';
import type { SpkSummary } from '@fourspice/core';
import { memorySource, openDaf, type DafArray } from '@fourspice/core/internal';

/** A segment of an SPK, with the epochs at which its reader has a choice to make. */
export interface SegmentEpochs extends Omit<SpkSummary, 'name'> {
  /** Its two ends, the joins of its records, and the midpoints between those. */
  readonly edges: number[];
}

const J2000_JULIAN_DATE = 2451545;

function steps(first: number, step: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, i) => first + i * step);
}

function joins(array: DafArray, type: number): number[] {
  const words = array.slice(0, array.length);
  const [first, step, , count] = words.slice(-4);
  if ([2, 3, 8, 12].includes(type)) return steps(first, step, count);
  // The other types list their epochs, and few other words fall within a segment's span.
  if (type !== 20) return [...words];
  const [day, fraction, days] = words.slice(-5);
  return steps((day - J2000_JULIAN_DATE + fraction) * 86400, days * 86400, count);
}

export function segmentEpochs(path: string): SegmentEpochs[] {
  return openDaf(memorySource(path, readFileSync(path))).arrays.map((array) => {
    const [start, end] = array.doubles;
    const [body, center, frame, type] = array.integers;
    const inside = joins(array, type).filter((et) => et > start && et < end);
    const sorted = [...new Set([start, ...inside, end])].sort((a, b) => a - b);
    const midpoints = sorted.slice(1).map((et, i) => (sorted[i] + et) / 2);
    return { body, center, frame, type, start, end, edges: [...sorted, ...midpoints] };
  });
}
