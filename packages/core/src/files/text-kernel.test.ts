import { failureOf } from '@fourspice/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { memorySource } from './byte-source';
import { MAX_TEXT_KERNEL_BYTES, readTextKernel } from './text-kernel';

function read(contents: string | Uint8Array) {
  const bytes = typeof contents === 'string' ? Buffer.from(contents) : contents;
  const assignments = readTextKernel(memorySource('k.tpc', bytes));
  return Object.fromEntries(assignments.map(({ name, values }) => [name, values]));
}

const kernel = (data: string) => `KPL/PCK\n\\begindata\n${data}\n\\begintext\n`;

describe('the syntax of a text kernel', () => {
  it.each([
    ['exponents', 'A = ( 1.5D3, 1.5d-3 .5 5. +5 -.5E0 )', [1500, 0.0015, 0.5, 5, 5, -0.5]],
    ['a list with no parentheses', 'A=1,2, 3', [1, 2, 3]],
    ['a vector over a comment', 'A = ( 1\n\\begintext\nsee 9\n\\begindata\n2 )', [1, 2]],
    ['a remark after a vector', 'A = ( 1 2 ) km, not = 3', [1, 2]],
    ['dates', 'A = ( @2000-JAN-02 @01-JAN-2000/12:01 @JD2451546 )', [43200, 60, 86400]],
    ['doubled quotes', "A = ( 'it''s' '''' )", ["it's", "'"]],
    ['blanks in a string', "A = ( ' a\tb  ' ' ' )", [' a b', '']],
    ['a Unicode minus and non-breaking spaces', 'A\u00a0=\u00a0\u22122e\u22121', [-0.2]],
    ['a long line', `A = ( ${'12.5 '.repeat(5000)})`, Array(5000).fill(12.5)],
    ['a long string', `A = '${'x'.repeat(5000)}'`, ['x'.repeat(5000)]],
  ])('reads %s', (_, data, values) => {
    expect(read(kernel(data))).toEqual({ A: values });
  });

  it('reads a second assignment on a line, which SPICE drops', () => {
    expect(read(kernel('A = ( 1 ) B = 2'))).toEqual({ A: [1], B: [2] });
  });

  it('reads a file that is partly UTF-8 and partly Latin-1', () => {
    const bytes = Buffer.concat([
      Buffer.from(kernel("A = 'é€'")),
      Buffer.from(kernel("B = 'été'"), 'latin1'),
    ]);
    expect(read(bytes)).toEqual({ A: ['é€'], B: ['été'] });
  });

  it.each(['\n', '\r', '\r\n', '\r\r\n'])('counts lines that end in %j', (end) => {
    expect(failureOf(() => read(kernel('\nA = x').replaceAll('\n', end))).long).toContain('line 4');
  });

  it('rounds every decimal number correctly', () => {
    const numbers = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 });
    const property = fc.property(numbers, (values) => {
      const text = values.map((value) => value.toExponential().replace('e', 'D')).join(' ');
      expect(read(kernel(`A = ( ${text} )`)).A).toEqual(values.map((value) => value + 0));
    });
    fc.assert(property, { seed: 1 });
  });

  it.each([
    ['A = 0x10', 'NUMBEREXPECTED', '"0x10"'],
    ['A = Infinity', 'NUMBEREXPECTED', 'not a finite number'],
    ['A = 1e400', 'NUMBEREXPECTED', 'not a finite number'],
    ['A = 1 \f', 'NUMBEREXPECTED', 'not a finite number'],
    ['A = “text”', 'NUMBEREXPECTED', 'plain single quotes'],
    ["A = ( 1 'x' )", 'TYPEMISMATCH', 'mixes'],
    ['A = ( )', 'BADVARASSIGN', 'no value'],
    ['Some notes.', 'BADVARASSIGN', 'Comments go after'],
    ['A = @soon', 'BADTIMESPEC', 'not a date'],
    [`${'N'.repeat(33)} = 1`, 'BADVARNAME', 'longer than 32'],
  ])('refuses %j with its file, line and cause', (data, short, cause) => {
    const failure = failureOf(() => read(kernel(data)));
    expect(failure.short).toBe(`SPICE(${short})`);
    expect(failure.long).toMatch(/^k\.tpc, line 3: /);
    expect(failure.long).toContain(cause);
  });

  it('answers any damage with values or a SpiceError', () => {
    const valid = Buffer.from(kernel("A = ( 1.5D3 @2000-JAN-02T01:02 )\nB += ( 'x''y'\n'z' )"));
    const edits = fc.array(fc.tuple(fc.nat(valid.length - 1), fc.nat(255)), { maxLength: 4 });
    const property = fc.property(edits, (changes) => {
      const bytes = Buffer.from(valid);
      for (const [position, byte] of changes) bytes[position] = byte;
      try {
        return Object.values(read(bytes)).every((values) => values.length > 0);
      } catch (error) {
        return (error as Error).name === 'SpiceError';
      }
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe('a file that is no whole kernel', () => {
  it.each([
    ['<!DOCTYPE html>\n<pre>\n\\begindata\nA = 1\n', 'web page'],
    ['version https://git-lfs.github.com/spec/v1\n', 'git lfs pull'],
    ['{\\rtf1\\ansi', 'RTF'],
    [Uint8Array.of(0x1f, 0x8b, 8, 0), 'gzip'],
    ['404: Not Found', 'no line is \\begindata'],
    ['', 'is empty'],
    ['KPL/PCK\n\\BeginData\nA = 1\n', 'line 2: "\\BeginData" does not start'],
    ['KPL/PCK\n\\begin data\nA = 1\n', 'line 2'],
    ['KPL/PCK\n\\begindata\nA = ( 1\n2', 'line 3: the vector of A is never closed'],
    ["KPL/PCK\n\\begindata\nA = 'ab", 'cut short'],
  ])('is refused: %j', (contents, cause) => {
    expect(failureOf(() => read(contents)).long).toContain(cause);
  });

  it('may be a kernel of comments alone', () => {
    expect(read('KPL/FK\nNothing yet.\n')).toEqual({});
  });

  it('is refused at the line where it has too many assignments', () => {
    expect(failureOf(() => read(kernel('A=1\n'.repeat(250_001)))).long).toContain('line 250003');
  });

  it('is refused unread when it is over the limit', () => {
    const source = {
      ...memorySource('big', Buffer.from('KPL/PCK')),
      size: MAX_TEXT_KERNEL_BYTES + 1,
    };
    expect(failureOf(() => readTextKernel(source)).short).toBe('SPICE(FILETOOLARGE)');
  });
});
