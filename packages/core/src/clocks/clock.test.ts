import { failureOf } from '@fourspice/test-support';
import { describe, expect, it } from 'vitest';
import { createContext } from '../kernels/context';
import { loadPoolLines } from '../kernels/load';
import { tdbToTicks, ticksToTdb } from './clock';
import { parseClockCount } from './clock-strings';

/** A clock of whole seconds in TDB, which needs no leap seconds. */
function clockWith(coefficients: string) {
  const context = createContext();
  loadPoolLines(context, [
    'SCLK_DATA_TYPE_9 = 1',
    'SCLK01_N_FIELDS_9 = 1',
    'SCLK01_MODULI_9 = 1000',
    'SCLK01_OFFSETS_9 = 0',
    'SCLK01_OUTPUT_DELIM_9 = 1',
    'SCLK_PARTITION_START_9 = 0',
    'SCLK_PARTITION_END_9 = 999',
    `SCLK01_COEFFICIENTS_9 = ( ${coefficients} )`,
  ]);
  return context;
}

describe('a spacecraft clock', () => {
  it('answers alike whatever was asked before, even with records out of order', () => {
    const records = '0 0 1  100 101 1  300 302 1  200 203 1  400 404 1';
    const ticks = [150, 250, 350, 250, 150, 450, 250];
    const context = clockWith(records);
    expect(ticks.map((tick) => ticksToTdb(context, -9, tick))).toEqual(
      ticks.map((tick) => ticksToTdb(clockWith(records), -9, tick)),
    );
  });

  it('refuses what is not a finite number', () => {
    const context = clockWith('0 0 1');
    for (const value of [NaN, Infinity]) {
      expect(failureOf(() => ticksToTdb(context, -9, value)).short).toBe('SPICE(VALUEOUTOFRANGE)');
      expect(failureOf(() => tdbToTicks(context, -9, value)).short).toBe('SPICE(VALUEOUTOFRANGE)');
    }
    expect(failureOf(() => parseClockCount(context, -9, '1e999')).long).toContain('whole number');
  });

  it('reads a count that has tabs or a line end around it', () => {
    expect(parseClockCount(clockWith('0 0 1'), -9, '\t42\r\n')).toBe(42);
  });
});
