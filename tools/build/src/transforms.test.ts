import { describe, expect, it } from 'vitest';
import { markPure } from './pure-constants';
import { constify } from './restore-const';

describe('markPure', () => {
  it('wraps an initializer that calls or computes', () => {
    expect(markPure('const a = new Float64Array(3), b = { x: 2 * y };')).toBe(
      'const a = /* @__PURE__ */ (() => (new Float64Array(3)))(), b = /* @__PURE__ */ (() => ({ x: 2 * y }))();',
    );
  });

  it('leaves literals, functions and inner declarations alone', () => {
    const source = 'const a = [-1, 2], f = () => g(); function h() { const b = g(); }';
    expect(markPure(source)).toBe(source);
  });
});

describe('constify', () => {
  it('keeps var for what is assigned in any way, and not for what is only written into', () => {
    const uses = 'function f() { b = 1; c++; [d] = [1]; a[0] = 1; var g = 2; }';
    expect(constify(`var a = []; var b = 0; var c = 0; var d = 0; var e; ${uses}`)).toBe(
      `const a = []; var b = 0; var c = 0; var d = 0; var e; ${uses}`,
    );
  });
});
