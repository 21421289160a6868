import { describe, expect, it } from 'vitest';
import { createContext } from './context';
import { loadPoolLines } from './load';
import { setPoolNumbers } from './pool';
import { poolVariableInfo, poolVariableNames } from './pool-queries';
import { getPoolNumbers } from './pool-values';

describe('the pool', () => {
  it("holds more variables and values than SPICE's can", () => {
    const context = createContext();
    loadPoolLines(
      context,
      Array.from({ length: 30_000 }, (_, i) => `V${i} = ${i}`),
    );
    loadPoolLines(context, Array(5000).fill(`LONG += ( ${'1 '.repeat(100)})`));
    expect(getPoolNumbers(context, 'V29999')).toEqual([29_999]);
    expect(poolVariableInfo(context, 'LONG')).toEqual({ type: 'N', count: 500_000 });
  });

  it("takes the names of JavaScript's own properties like any other", () => {
    const context = createContext();
    loadPoolLines(context, ['__proto__ = 1']);
    expect(getPoolNumbers(context, '__proto__')).toEqual([1]);
    expect(getPoolNumbers(context, 'constructor')).toBeUndefined();
  });

  it('shares no array with its callers', () => {
    const context = createContext();
    const values = Float64Array.of(1);
    setPoolNumbers(context, 'A', values);
    values[0] = 2;
    getPoolNumbers(context, 'A')?.fill(3);
    expect(getPoolNumbers(context, 'A')).toEqual([1]);
  });

  it('matches a pattern of many wildcards without trying every split', () => {
    const context = createContext();
    setPoolNumbers(context, 'A'.repeat(32), [1]);
    expect(poolVariableNames(context, `${'*A'.repeat(16)}*B`)).toEqual([]);
    expect(poolVariableNames(context, `${'*A'.repeat(16)}%`)).toHaveLength(1);
  });
});
