import type { ShortMessage } from '../../errors/spice-error';
import type { TimedSegment } from '../../files/daf/timeline';
import { interleave, joinWords } from '../../files/daf/words';
import type { ReadonlyVector } from '../../math/types';
import { checkCoverage, checkPositive, countOf } from './segment-checks';

interface Series {
  readonly firstEpoch: number;
  readonly intervalLength: number;
  readonly degree: number;
  readonly coefficients: ReadonlyVector;
}

/** Lays out SPK types 2 and 3 and PCK type 2. `gap` is the failure where they don't cover `span`. */
export function encodeChebyshevRecords(
  span: TimedSegment,
  { firstEpoch, intervalLength, degree, coefficients }: Series,
  components: 3 | 6,
  gap: ShortMessage,
): Float64Array {
  const width = components * (degree + 1);
  const count = countOf(coefficients, width, 1, 'SPICE(NUMCOEFFSNOTPOS)', 'sets of coefficients');
  checkPositive(intervalLength, 'SPICE(INTLENNOTPOS)', 'interval length');
  checkCoverage(span, firstEpoch, firstEpoch + count * intervalLength, gap);
  const radius = intervalLength / 2;
  const radii = new Float64Array(count).fill(radius);
  const midpoints = radii.map((_, i) => firstEpoch + radius + i * intervalLength);
  const records = interleave(count, [
    [midpoints, 1],
    [radii, 1],
    [coefficients, width],
  ]);
  return joinWords([records, [firstEpoch, intervalLength, width + 2, count]]);
}
