import { SpiceError } from '../errors/spice-error';
import type { Context } from '../kernels/context';
import { clockOf, tdbToNearestTick, ticksToTdb } from './clock';

const MAX_CLOCK_STRING_LENGTH = 1024;

const DELIMITER = / ?[.:,-] ?| /;
const FIELD = /^\+?\d+(e\+?\d+)?$/i;

function invalid(text: string, id: number, reason: string): SpiceError {
  return new SpiceError(
    'SPICE(INVALIDSCLKSTRING)',
    `"${text.slice(0, 80).trim()}" is not a reading of clock ${id}: ${reason}.`,
  );
}

/** The ticks in a clock string that has no partition, such as a duration. SPICE: `sctiks`. */
export function parseClockCount(context: Context, id: number, text: string): number {
  const { definition, fieldTicks } = clockOf(context, id);
  const count = text.trim();
  if (count === '') throw invalid(text, id, 'it has no count');
  if (count.length > MAX_CLOCK_STRING_LENGTH) throw invalid(text, id, 'it is too long');
  const fields = count.replace(/\s+/g, ' ').split(DELIMITER);
  if (fields.length > fieldTicks.length) {
    throw invalid(text, id, `it has ${fields.length} fields, not at most ${fieldTicks.length}`);
  }
  let ticks = 0;
  fields.forEach((field, i) => {
    if (field === '') return;
    const offset = definition.offsets[i];
    const value = FIELD.test(field) ? Number(field) : NaN;
    if (!Number.isFinite(value)) throw invalid(text, id, `"${field}" is not a whole number`);
    if (value < offset) throw invalid(text, id, `field ${i + 1} counts from ${offset}`);
    ticks += (value - offset) * fieldTicks[i];
  });
  return ticks;
}

/** A number of ticks as a clock string with no partition. SPICE: `scfmt`. */
export function formatClockCount(context: Context, id: number, ticks: number): string {
  const { definition, fieldTicks } = clockOf(context, id);
  if (!(ticks > -0.5 && ticks < Infinity)) {
    throw new SpiceError('SPICE(VALUEOUTOFRANGE)', `a clock cannot show ${ticks} ticks.`);
  }
  const { moduli, offsets, delimiter } = definition;
  let rest = Math.round(ticks);
  let text = '';
  for (let i = 0; i < moduli.length; i++) {
    const count = Math.floor(rest / fieldTicks[i]);
    rest -= count * fieldTicks[i];
    const width = wholeText(moduli[i] - 1 + offsets[i]).length;
    text += (i === 0 ? '' : delimiter) + wholeText(count + offsets[i]).padStart(width, '0');
  }
  return text;
}

function wholeText(value: number): string {
  return Math.round(value).toString();
}

/**
 * The encoded ticks of a reading such as `1/1465644281.165`. With no partition, it is taken from
 * the first that holds the count. SPICE: `scencd`.
 */
export function parseClockTicks(context: Context, id: number, text: string): number {
  const slash = text.indexOf('/');
  const count = Math.round(parseClockCount(context, id, text.slice(slash + 1)));
  const { definition, boundaries } = clockOf(context, id);
  const { partitions } = definition;
  const holdsCount = (i: number): boolean =>
    count >= Math.round(partitions[i].start) && count <= Math.round(partitions[i].end);
  const index =
    slash < 0 ? partitions.findIndex((_, i) => holdsCount(i)) : Number(text.slice(0, slash)) - 1;
  if (slash < 0 && index < 0) {
    throw new SpiceError(
      'SPICE(NOPARTITION)',
      `no partition of clock ${id} holds "${text.trim()}".`,
    );
  }
  if (!Object.hasOwn(partitions, index)) {
    throw new SpiceError(
      'SPICE(BADPARTNUMBER)',
      `the partition in "${text.trim()}" must be from 1 to ${partitions.length} for clock ${id}.`,
    );
  }
  const { start, end } = partitions[index];
  if (!holdsCount(index)) {
    throw new SpiceError(
      'SPICE(NOTINPART)',
      `"${text.trim()}" is outside that partition of clock ${id}, which runs from ` +
        `${formatClockCount(context, id, start)} to ${formatClockCount(context, id, end)}.`,
    );
  }
  return count - Math.round(start) + boundaries[index];
}

/** Encoded ticks, rounded, as a reading with its partition. SPICE: `scdecd`. */
export function formatClockTicks(context: Context, id: number, ticks: number): string {
  const clock = clockOf(context, id);
  const { partitions } = clock.definition;
  const whole = Math.round(ticks);
  if (!(ticks > -0.5 && whole <= clock.lastTick)) throw clock.ticksOutOfRange(ticks);
  // The instant at which two partitions meet belongs to the later one.
  let index = 0;
  while (index + 1 < partitions.length && whole >= clock.boundaries[index + 1]) index++;
  const count = whole - clock.boundaries[index] + Math.round(partitions[index].start);
  return `${index + 1}/${formatClockCount(context, id, count)}`;
}

/** TDB seconds past J2000 at a reading of a spacecraft's clock. SPICE: `scs2e`. */
export function parseClockTime(context: Context, id: number, text: string): number {
  return ticksToTdb(context, id, parseClockTicks(context, id, text));
}

/** What a spacecraft's clock reads at an epoch, to the nearest tick. SPICE: `sce2s`. */
export function formatClockTime(context: Context, id: number, et: number): string {
  return formatClockTicks(context, id, tdbToNearestTick(context, id, et));
}
