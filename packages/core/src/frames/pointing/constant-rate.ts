import type { DafArray } from '../../files/daf/daf-array';
import { DIRECTORY_STEP, directoryLength, EpochList } from '../../files/daf/epoch-list';
import { multiplyMatrixTranspose } from '../../math/matrices';
import { quaternionToMatrix } from '../../math/quaternions';
import { axisAngleToMatrix } from '../../math/rotations';
import { norm } from '../../math/vectors';
import type { Attitude, CkReader } from './attitude';

/** A quaternion, an angular velocity and the seconds in a tick. */
const RECORD_SIZE = 8;
const WORDS_PER_INTERVAL = RECORD_SIZE + 2;

const turn = new Float64Array(9);

/** CK type 2: intervals of constant angular velocity. */
export class ConstantRateReader implements CkReader {
  readonly count: number;
  private readonly starts: EpochList;
  private readonly stops: EpochList;
  private readonly record = new Float64Array(RECORD_SIZE);

  constructor(private readonly array: DafArray) {
    // The count isn't stored, so it is worked back from the length.
    const count = Math.max(
      Math.round((array.length * DIRECTORY_STEP + 1) / (WORDS_PER_INTERVAL * DIRECTORY_STEP + 1)),
      1,
    );
    array.expectLength(count * WORDS_PER_INTERVAL + directoryLength(count));
    this.count = count;
    this.starts = new EpochList(array, count * RECORD_SIZE, count);
    this.stops = new EpochList(array, count * (RECORD_SIZE + 1), count);
  }

  nearest(ticks: number): number {
    const next = this.starts.countThrough(ticks);
    const before = next > 0 ? this.stops.at(next - 1) : -Infinity;
    if (ticks <= before) return ticks;
    const after = next < this.count ? this.starts.at(next) : Infinity;
    // Unlike the other types, this one gives a tie to the later interval.
    return after - ticks <= ticks - before ? after : before;
  }

  evaluate(ticks: number, out: Attitude): void {
    const { record } = this;
    const { rotation, angularVelocity } = out;
    const index = this.starts.countThrough(ticks) - 1;
    this.array.read(index * RECORD_SIZE, RECORD_SIZE, record);
    for (let k = 0; k < 3; k++) angularVelocity[k] = record[4 + k];
    const angle = (ticks - this.starts.at(index)) * record[7] * norm(angularVelocity);
    quaternionToMatrix(record, rotation);
    multiplyMatrixTranspose(rotation, axisAngleToMatrix(angularVelocity, angle, turn), rotation);
  }

  forEachInterval(visit: (start: number, end: number) => void): void {
    for (let i = 0; i < this.count; i++) visit(this.starts.at(i), this.stops.at(i));
  }

  /** The start, the stop, the seconds in a tick, the quaternion and the angular velocity. */
  recordAt(index: number): number[] {
    const words = this.array.slice(index * RECORD_SIZE, RECORD_SIZE);
    return [this.starts.at(index), this.stops.at(index), words[7], ...words.subarray(0, 7)];
  }
}
