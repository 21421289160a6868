import { describeEpoch } from '../calendar/date-text';
import type { SpiceError } from '../errors/spice-error';
import type { DafArray } from '../files/daf/daf-array';
import type { DafFile } from '../files/daf/daf-file';
import type { Context } from '../kernels/context';
import { createReader } from './segments/readers';
import type { SpkReader } from './segments/spk-reader';

/** What a segment of an SPK says of itself. SPICE: `spkuds`. */
export interface SpkSummary {
  readonly name: string;
  readonly body: number;
  readonly center: number;
  /** The ID of the frame of its states. */
  readonly frame: number;
  readonly type: number;
  /** The first epoch that it covers, in TDB seconds past J2000. */
  readonly start: number;
  /** The last epoch that it covers. */
  readonly end: number;
}

/** The motion of one body about one centre. Its data are first looked at when they are needed. */
export class SpkSegment implements SpkSummary {
  readonly body: number;
  readonly center: number;
  readonly frame: number;
  readonly type: number;
  readonly start: number;
  readonly end: number;
  readonly array: DafArray;
  readonly file: DafFile;
  private readonly context: Context;
  private reader: SpkReader | undefined = undefined;

  constructor(context: Context, array: DafArray, file: DafFile) {
    const { doubles, integers } = array;
    this.body = integers[0];
    this.center = integers[1];
    this.frame = integers[2];
    this.type = integers[3];
    this.start = doubles[0];
    this.end = doubles[1];
    this.array = array;
    this.file = file;
    this.context = context;
  }

  get name(): string {
    return this.array.name;
  }

  state(et: number, out: Float64Array): void {
    (this.reader ?? this.open()).evaluate(et, out);
    const sum = out[0] + out[1] + out[2] + out[3] + out[4] + out[5];
    if (sum - sum !== 0) throw this.notFinite(et);
  }

  /** `out` needs room for a state. */
  position(et: number, out: Float64Array): void {
    const reader = this.reader ?? this.open();
    if (reader.evaluateValues) reader.evaluateValues(et, out);
    else reader.evaluate(et, out);
    const sum = out[0] + out[1] + out[2];
    if (sum - sum !== 0) throw this.notFinite(et);
  }

  open(): SpkReader {
    return (this.reader ??= createReader(this.context, this.array, this.type));
  }

  private notFinite(et: number): SpiceError {
    return this.array.damaged(`the data give no finite state at ${describeEpoch(et)}`);
  }
}
