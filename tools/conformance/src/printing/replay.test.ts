import { FLAVOURS } from '@fourspice/catalog';
import { SpiceError } from '@fourspice/core';
import { sprintf } from '@fourspice/cspice-style/format';
import { string } from '@fourspice/icy-style/format';
import { sprintf as matlabSprintf } from '@fourspice/mice-style/format';
import { WRITE } from '@fourspice/spicelib-style/format';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { printingCases } from './cases';
import { readPrinted } from './recording';

const PRINTERS = {
  cspice: sprintf,
  spicelib: WRITE,
  icy: (format, ...values) => string(...values, { format }),
  mice: matlabSprintf,
};

/** A port holds its integers in numbers, and a Fortran port its arrays of them in an Int32Array. */
function ported(value) {
  if (!Array.isArray(value)) return typeof value === 'bigint' ? Number(value) : value;
  return typeof value[0] === 'bigint' ? Int32Array.from(value, Number) : value.map(ported);
}

describe.each(FLAVOURS)('%s-style/format', (flavour) => {
  const print = PRINTERS[flavour];

  it('prints what the language printed', () => {
    const ours = printingCases(flavour).map(([format, ...values]) => [
      format,
      print(format, ...values.map(ported)),
    ]);
    expect(ours).toEqual(readPrinted(flavour));
  });

  it('answers any format and values with a string or a SpiceError', () => {
    const pieces = [
      ...'%%()(),./:*$-+ #0\'"\\',
      ...'AIFEDGLXTPHZdfegscx',
      'EN',
      '%"',
      '1',
      '12',
      '400',
    ];
    const text = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
    const format = fc.oneof(
      text,
      text.map((inner) => `(${inner})`),
      fc.anything(),
    );
    const values = fc.array(fc.oneof(fc.double(), fc.integer(), fc.anything({ withBigInt: true })));
    const answers = (given, items) => {
      try {
        return typeof print(given, ...items) === 'string';
      } catch (error) {
        return error instanceof SpiceError;
      }
    };
    fc.assert(fc.property(format, values, answers), { seed: 1, numRuns: 1000 });
  });
});
