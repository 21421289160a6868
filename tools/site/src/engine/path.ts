import { parseTime, SpiceError, stateQuery, type Context } from '@fourspice/core';

export type PathQuestion = Record<'target' | 'observer' | 'frame' | 'start' | 'end', string>;

/** In km, at even steps of time. */
export interface Path {
  readonly x: number[];
  readonly y: number[];
  readonly nearest: number;
  readonly farthest: number;
}

const STEPS = 4000;

export function tracePath(context: Context, question: PathQuestion): Path {
  const [start, end] = [question.start, question.end].map((time) => parseTime(context, time));
  if (!(start < end)) {
    throw new SpiceError('SPICE(BADENDPOINTS)', 'the end must come after the start.');
  }
  const query = stateQuery(context, question.target, question.frame, 'NONE', question.observer);
  const positions = Array.from({ length: STEPS + 1 }, (_, i) => {
    const position = new Float64Array(3);
    query.position(Math.min(start + ((end - start) * i) / STEPS, end), position);
    return position;
  });
  const distances = positions.map((position) => Math.hypot(...position));
  return {
    x: positions.map(([x]) => x),
    y: positions.map(([, y]) => y),
    nearest: Math.min(...distances),
    farthest: Math.max(...distances),
  };
}
