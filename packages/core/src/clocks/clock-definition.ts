import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { poolNumbers, poolValues } from '../kernels/pool-values';

/** The counts, in ticks, between which a clock ran without a reset. */
export interface ClockPartition {
  readonly start: number;
  readonly end: number;
}

/** What the kernels say of a clock of type 1, the only type there is. */
export interface ClockDefinition {
  /** For each field of a clock string, from the left. */
  readonly moduli: Float64Array;
  readonly offsets: Float64Array;
  readonly delimiter: string;
  readonly partitions: readonly ClockPartition[];
  /** Triples of encoded ticks, the time then, and the seconds in one count of the first field. */
  readonly coefficients: Float64Array;
  /** Whether those times are in TT rather than TDB. */
  readonly usesTt: boolean;
}

const DELIMITERS = ['.', ':', '-', ',', ' '];
const MAX_FIELDS = 10;

function numbersOf(context: Context, id: number, item: string): Float64Array {
  const name = `${item}_${-id}`;
  const values = poolNumbers(context, name);
  if (values?.every(Number.isFinite)) return values;
  if (poolValues(context, name)) {
    throw new SpiceError('SPICE(BADKERNELVARTYPE)', `${name} must hold finite numbers.`);
  }
  throw new SpiceError(
    'SPICE(KERNELVARNOTFOUND)',
    `no loaded kernel gives ${name}. Load the SCLK kernel of clock ${id}.`,
  );
}

function choiceOf(context: Context, id: number, item: string, last: number): number {
  const value = Math.round(numbersOf(context, id, item)[0]);
  if (value >= 1 && value <= last) return value;
  throw new SpiceError(
    'SPICE(VALUEOUTOFRANGE)',
    `${item}_${-id} is ${value}, but must be from 1 to ${last}.`,
  );
}

/** The partitions of a spacecraft's clock, in order. SPICE: `scpart`. */
export function clockPartitions(context: Context, id: number): ClockPartition[] {
  const starts = numbersOf(context, id, 'SCLK_PARTITION_START');
  const ends = numbersOf(context, id, 'SCLK_PARTITION_END');
  if (starts.length !== ends.length) {
    throw new SpiceError(
      'SPICE(NUMPARTSUNEQUAL)',
      `clock ${id} has ${starts.length} partition starts but ${ends.length} ends.`,
    );
  }
  return Array.from(starts, (start, i) => ({ start, end: ends[i] }));
}

export function readClockDefinition(context: Context, id: number): ClockDefinition {
  const [type] = numbersOf(context, id, 'SCLK_DATA_TYPE');
  if (type !== 1) {
    throw new SpiceError('SPICE(NOTSUPPORTED)', `clock ${id} is of type ${type}, not type 1.`);
  }
  const fields = choiceOf(context, id, 'SCLK01_N_FIELDS', MAX_FIELDS);
  const moduli = numbersOf(context, id, 'SCLK01_MODULI');
  const offsets = numbersOf(context, id, 'SCLK01_OFFSETS');
  const coefficients = numbersOf(context, id, 'SCLK01_COEFFICIENTS');
  if (moduli.length !== fields || offsets.length !== fields) {
    throw new SpiceError(
      'SPICE(INVALIDSIZE)',
      `clock ${id} has ${fields} fields, but ${moduli.length} moduli and ${offsets.length} offsets.`,
    );
  }
  if (coefficients.length % 3 !== 0) {
    throw new SpiceError(
      coefficients.length < 3 ? 'SPICE(SIZEOUTOFRANGE)' : 'SPICE(INVALIDSIZE)',
      `clock ${id} has ${coefficients.length} coefficients, but they come in threes.`,
    );
  }
  if (moduli.some((modulus) => modulus < 1)) {
    throw new SpiceError('SPICE(VALUEOUTOFRANGE)', `clock ${id} has a modulus of less than 1.`);
  }
  const namesSystem = poolValues(context, `SCLK01_TIME_SYSTEM_${-id}`) !== undefined;
  return {
    moduli,
    offsets,
    delimiter: DELIMITERS[choiceOf(context, id, 'SCLK01_OUTPUT_DELIM', DELIMITERS.length) - 1],
    partitions: clockPartitions(context, id),
    coefficients,
    usesTt: namesSystem && choiceOf(context, id, 'SCLK01_TIME_SYSTEM', 2) === 2,
  };
}
