import { ticksToTdb } from '../../clocks/clock';
import { createCell, type Cell } from '../../collections/cell';
import { insertIntoSet } from '../../collections/sets';
import { insertInterval } from '../../collections/windows';
import { SpiceError } from '../../errors/spice-error';
import { withBinaryKernel } from '../../kernels/binary-kernels';
import type { Context } from '../../kernels/context';
import { CkSegment, type CkSummary } from './ck-segment';
import { instrumentClock } from './instruments';

/** What `ckCoverage` counts as covered, and how it gives the times. */
export interface CkCoverageOptions {
  /** Leaves out segments that have no angular velocity. */
  readonly needsAngularVelocity?: boolean;
  /** `INTERVAL`, the default, shows the gaps within segments; `SEGMENT` doesn't. */
  readonly level?: string;
  /** Ticks by which each interval is widened at both ends. */
  readonly tolerance?: number;
  /** `TDB`, the default, which needs the clock's kernel; or `SCLK` for ticks. */
  readonly timeSystem?: string;
}

/** The segments of a CK, loaded or not, from the lowest priority to the highest. */
export function ckSummaries(context: Context, name: string): CkSummary[] {
  return withBinaryKernel(context, name, 'CK', (file) =>
    file.arrays.map((array) => {
      const { name, instrument, frame, type, hasAngularVelocity, start, end } = new CkSegment(
        array,
      );
      return { name, instrument, frame, type, hasAngularVelocity, start, end };
    }),
  );
}

/** Adds the IDs of the instruments that a CK has pointing for to a set. SPICE: `ckobj`. */
export function ckInstruments(context: Context, name: string, out: Cell = createCell()): Cell {
  for (const { instrument } of ckSummaries(context, name)) insertIntoSet(instrument, out);
  return out;
}

function isFirstChoice(
  text: string,
  first: string,
  second: string,
  short: `SPICE(${string})`,
): boolean {
  const word = text.replaceAll(' ', '').toUpperCase();
  if (word === first || word === second) return word === first;
  throw new SpiceError(short, `"${text}" is neither ${first} nor ${second}.`);
}

/** Adds the times at which a CK has pointing for an instrument to a window. SPICE: `ckcov`. */
export function ckCoverage(
  context: Context,
  name: string,
  instrument: number,
  options: CkCoverageOptions = {},
  out: Cell = createCell(),
): Cell {
  const {
    needsAngularVelocity = false,
    level = 'INTERVAL',
    tolerance = 0,
    timeSystem = 'TDB',
  } = options;
  if (!(tolerance >= 0))
    throw new SpiceError(
      'SPICE(VALUEOUTOFRANGE)',
      `the tolerance is ${tolerance}. It can't be negative.`,
    );
  const showsGaps = isFirstChoice(level, 'INTERVAL', 'SEGMENT', 'SPICE(INVALIDOPTION)');
  const isTdb = isFirstChoice(timeSystem, 'TDB', 'SCLK', 'SPICE(NOTSUPPORTED)');
  const clock = instrumentClock(context, instrument) ?? 0;
  const time = (ticks: number): number => (isTdb ? ticksToTdb(context, clock, ticks) : ticks);
  withBinaryKernel(context, name, 'CK', (file) => {
    for (const segment of file.arrays.map((array) => new CkSegment(array))) {
      if (
        segment.instrument !== instrument ||
        (needsAngularVelocity && !segment.hasAngularVelocity)
      )
        continue;
      const add = (from: number, until: number): void => {
        const [start, end] = [Math.max(from, segment.start), Math.min(until, segment.end)];
        if (start <= end)
          insertInterval(time(Math.max(start - tolerance, 0)), time(end + tolerance), out);
      };
      if (showsGaps) segment.reader.forEachInterval(add);
      else add(segment.start, segment.end);
    }
  });
  return out;
}
