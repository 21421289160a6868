import { failureOf } from '@fourspice/test-support';
import { expect, it } from 'vitest';
import {
  contextCache,
  contextState,
  createContext,
  currentContext,
  outdateCaches,
  withContext,
} from './context';

it('restores the current context, also where the function throws', () => {
  const [outer, inner] = [currentContext(), createContext()];
  expect(withContext(inner, currentContext)).toBe(inner);
  expect(() => withContext(inner, () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(currentContext()).toBe(outer);
});

it('refuses what is no context', () => {
  expect(failureOf(() => withContext({}, () => 0)).short).toBe('SPICE(INVALIDARGUMENT)');
});

it('keeps state for each context, and caches until they are outdated', () => {
  const [stateOf, cacheOf] = [contextState(() => ({})), contextCache(() => ({}))];
  const context = createContext();
  const [state, cache] = [stateOf(context), cacheOf(context)];
  expect(stateOf(createContext())).not.toBe(state);
  expect(cacheOf(context)).toBe(cache);
  outdateCaches(context);
  expect(stateOf(context)).toBe(state);
  expect(cacheOf(context)).not.toBe(cache);
});

it('says so where a call leaves the context out', () => {
  for (const access of [contextState(() => ({})), contextCache(() => ({}))]) {
    expect(failureOf(() => access('MOON')).long).toContain('createContext()');
  }
});
