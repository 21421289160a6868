import type { DafArray } from '../../files/daf/daf-array';
import { directoryLength, EpochList } from '../../files/daf/epoch-list';
import { quaternionToMatrix } from '../../math/quaternions';
import { instanceSize, type Attitude, type CkReader } from './attitude';
import { nearestInstance } from './instances';

/** CK type 1: separate instances, with nothing between them. */
export class DiscreteReader implements CkReader {
  private readonly times: EpochList;
  private readonly size: number;
  private readonly instance = new Float64Array(7);

  constructor(
    private readonly array: DafArray,
    hasRates: boolean,
  ) {
    const count = array.integer(array.length - 1, 'count of instances', 1);
    this.size = instanceSize(hasRates);
    array.expectLength(count * (this.size + 1) + directoryLength(count) + 1);
    this.times = new EpochList(array, count * this.size, count);
  }

  nearest(ticks: number): number {
    return nearestInstance(this.times, ticks);
  }

  evaluate(ticks: number, out: Attitude): void {
    const { instance, size } = this;
    this.array.read(this.times.countBefore(ticks) * size, size, instance);
    quaternionToMatrix(instance, out.rotation);
    for (let k = 0; k < 3; k++) out.angularVelocity[k] = instance[4 + k];
  }

  forEachInterval(visit: (start: number, end: number) => void): void {
    for (let i = 0; i < this.times.count; i++) visit(this.times.at(i), this.times.at(i));
  }
}
