import { requireBodyCode } from '../bodies/body-names';
import { SpiceError, type ShortMessage } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import type { PoolValues } from '../kernels/pool';
import { poolValues, toPoolInteger } from '../kernels/pool-values';

/** The kernel variables `<prefix>_<ID>_<item>` of one frame, where its name may stand for its ID. */
export class FrameKeywords {
  constructor(
    readonly context: Context,
    readonly id: number,
    readonly frameName: string,
    private readonly prefix = 'FRAME',
    private readonly missing: ShortMessage = 'SPICE(KERNELVARNOTFOUND)',
  ) {}

  /** The variable's name, in the form that the pool has it in, or else by ID. */
  nameOf(item: string): string {
    const [byId, byName] = this.spellings(item);
    return !poolValues(this.context, byId) && poolValues(this.context, byName) ? byName : byId;
  }

  spellings(item: string): [byId: string, byName: string] {
    return [`${this.prefix}_${this.id}_${item}`, `${this.prefix}_${this.frameName}_${item}`];
  }

  has(item: string): boolean {
    return poolValues(this.context, this.nameOf(item)) !== undefined;
  }

  values(item: string): PoolValues {
    const values = poolValues(this.context, this.nameOf(item));
    if (values) return values;
    throw this.error(this.missing, `${this.nameOf(item)} is not in the kernel pool`);
  }

  numbers(item: string, count?: number): Float64Array {
    const values = this.counted(item, count);
    if (values instanceof Float64Array) return values;
    throw this.error('SPICE(BADVARIABLETYPE)', `${this.nameOf(item)} holds text, not numbers`);
  }

  integers(item: string, count?: number): number[] {
    return Array.from(this.numbers(item, count), (value) =>
      toPoolInteger(this.nameOf(item), value),
    );
  }

  strings(item: string, count?: number): readonly string[] {
    const values = this.counted(item, count);
    if (!(values instanceof Float64Array)) return values;
    throw this.error('SPICE(BADVARIABLETYPE)', `${this.nameOf(item)} holds numbers, not text`);
  }

  number(item: string): number {
    return this.numbers(item, 1)[0];
  }

  /** One string, whose case and outer blanks don't matter. */
  word(item: string): string {
    return this.strings(item, 1)[0].trim().toUpperCase();
  }

  /** One value that may be either. */
  nameOrCode(item: string): string | number {
    return this.values(item) instanceof Float64Array ? this.integers(item, 1)[0] : this.word(item);
  }

  body(item: string): number {
    const body = this.nameOrCode(item);
    if (typeof body === 'number') return body;
    return requireBodyCode(
      this.context,
      body,
      `body in ${this.nameOf(item)}`,
      'SPICE(NOTRANSLATION)',
    );
  }

  /** The error for a fault in this frame's definition. */
  error(short: ShortMessage, fault: string): SpiceError {
    return new SpiceError(
      short,
      `the frame ${this.frameName} (${this.id}) can't be used: ${fault}.`,
    );
  }

  private counted(item: string, count: number | undefined): PoolValues {
    const values = this.values(item);
    if (count === undefined || values.length === count) return values;
    throw this.error(
      'SPICE(BADVARIABLESIZE)',
      `${this.nameOf(item)} has ${values.length} values, not ${count}`,
    );
  }
}
