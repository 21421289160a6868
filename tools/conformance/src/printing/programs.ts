// The cases as a program in each language.

import type { Flavour } from '@fourspice/catalog';
import type { Case, Scalar, Value } from './cases';

/** The line that a program prints after each case. */
export const SEPARATOR = '@@';

/** A double by its bits, which no compiler can round. */
function bitsOf(value: number): bigint {
  return new BigInt64Array(Float64Array.of(value).buffer)[0];
}

function hexOf(value: number): string {
  return BigInt.asUintN(64, bitsOf(value)).toString(16).padStart(16, '0');
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

/** A value with its arrays in brackets. */
function literal(value: Value, scalar: (value: Scalar) => string): string {
  return isList(value)
    ? `[${value.map((item) => literal(item, scalar)).join(', ')}]`
    : scalar(value);
}

function cProgram(cases: Case[]): string[] {
  const argument = (value: Value): string => {
    if (typeof value === 'number') return `from_bits(0x${hexOf(value)}u)`;
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  };
  return [
    '#include <stdio.h>',
    'static double from_bits(unsigned long u) { return (union { unsigned long u; double d; }){u}.d; }',
    'int main(void) {',
    ...cases.map((items) => `printf(${items.map(argument).join(', ')}); puts("\\n${SEPARATOR}");`),
    '}',
  ];
}

function fortranProgram(cases: Case[]): string[] {
  const scalar = (value: Scalar): string => {
    if (typeof value === 'number') return `real(z'${hexOf(value)}', 8)`;
    if (typeof value === 'boolean') return `.${value}.`;
    return typeof value === 'string' ? quoted(value) : String(value);
  };
  const statements = cases.flatMap(([format, ...values]) => [
    `write (*, ${quoted(format)}) ${values.map((value) => literal(value, scalar)).join(', ')}`,
    `write (*, '(A)') '${SEPARATOR}'`,
  ]);
  return [...statements, 'end'];
}

function idlProgram(cases: Case[]): string[] {
  const scalar = (value: Scalar): string => {
    if (typeof value === 'number') return `double('${hexOf(value)}'xULL, 0)`;
    return typeof value === 'string' ? quoted(value) : `${value}L`;
  };
  const statements = cases.flatMap(([format, ...values]) => [
    `print, ${[...values.map((value) => literal(value, scalar)), `format=${quoted(format)}`].join(', ')}`,
    `print, '${SEPARATOR}'`,
  ]);
  return ['pro cases', ...statements, 'end'];
}

function matlabProgram(cases: Case[]): string[] {
  const argument = (value: Value, dimension = 1): string => {
    if (typeof value === 'number') return `hex2num('${hexOf(value)}')`;
    if (!isList(value)) return typeof value === 'string' ? quoted(value) : String(value);
    return `cat(${[dimension, ...value.map((item) => argument(item, dimension + 1))].join(', ')})`;
  };
  return cases.map(
    (items) =>
      `puts([sprintf(${items.map((item) => argument(item)).join(', ')}) "\\n${SEPARATOR}\\n"]);`,
  );
}

interface Program {
  readonly file: string;
  source(cases: Case[]): string[];
  /** The last one prints. */
  readonly commands: readonly string[];
}

export const PROGRAMS: Record<Flavour, Program> = {
  cspice: { file: 'cases.c', source: cProgram, commands: ['gcc -w cases.c', './a.out'] },
  spicelib: {
    file: 'cases.f90',
    source: fortranProgram,
    commands: ['gfortran -w -ffree-line-length-none -fno-range-check cases.f90', './a.out'],
  },
  icy: { file: 'cases.pro', source: idlProgram, commands: ['gdl -quiet -e cases'] },
  mice: { file: 'cases.m', source: matlabProgram, commands: ['octave -qW cases.m'] },
};
