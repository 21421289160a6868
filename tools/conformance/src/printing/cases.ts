import { Random } from '../random';
import type { Flavour } from '@fourspice/catalog';

/** A bigint is an integer in the original program, and a number is a double. */
export type Scalar = number | bigint | string | boolean;
export type Value = Scalar | readonly Value[];
export type Case = readonly [format: string, ...values: Value[]];

const RANDOM_CASES = 500;

/** Ties, carries, the edges of the notations and of the doubles. */
// prettier-ignore
const AWKWARD = [
  0, -0, 0.5, 1.5, 2.5, -0.5, 0.125, 0.375, 1.005, 0.1, 0.0999996, 0.99999, 9.5, 99.5, 999.9996,
  -0.0004, 1e-5, 1e-4, 1e5, 1e6, 1e15, 1e21, 1e23, 1e100, -1e-100, 5e-324, Number.MAX_VALUE,
];
const NOT_FINITE = [NaN, Infinity, -Infinity];

function anyDouble(random: Random): number {
  if (random.chance(0.4)) return random.pick(AWKWARD);
  return (random.uniform() / 3) * Number(`1e${random.int(-8, 12)}`);
}

function anyInteger(random: Random): bigint {
  return BigInt(random.pick([0, 1, -1, 2 ** 31 - 1, random.int(-999, 999), random.int(0, 1e7)]));
}

function printfCase(random: Random, integerLetters: string): Case {
  const flags = [...'-+ #0'].filter(() => random.chance(0.2)).join('');
  const width = random.chance(0.7) ? random.int(1, 24) : '';
  const precision = random.chance(0.8) ? `.${random.pick([0, 1, 2, 3, 6, 8, 16, 30])}` : '';
  const start = `%${flags}${width}${precision}`;
  if (random.chance(0.25)) return [start + random.pick([...integerLetters]), anyInteger(random)];
  const value = anyDouble(random);
  // Against the standard, glibc drops the zeros of %#g where rounding carries into the exponent.
  const letters = flags.includes('#') && AWKWARD.includes(value) ? 'feE' : 'feEgG';
  return [start + random.pick([...letters]), value];
}

function fortranCase(random: Random): Case {
  const [width, digits] = [random.int(1, 26), random.pick([1, 2, 3, 4, 8, 16])];
  const sign = random.chance(0.15) ? 'SP,' : '';
  if (random.chance(0.15)) {
    const least = random.chance(0.3) ? `.${random.int(0, Math.min(width, 5))}` : '';
    return [`(${sign}${random.pick([...'IIIOZB'])}${width}${least})`, anyInteger(random)];
  }
  const name = random.pick(['F', 'F', 'E', 'D', 'G', 'G', 'ES', 'EN']);
  const scale = random.chance(0.25) ? `${random.int(digits > 1 ? -1 : 0, 2)}P,` : '';
  const exponent = /[EG]/.test(name) && random.chance(0.2) ? `E${random.int(1, 3)}` : '';
  const value = random.chance(0.05) ? random.pick(NOT_FINITE) : anyDouble(random);
  return [`(${sign}${scale}${name}${width}.${digits}${exponent})`, value];
}

function idlCase(random: Random): Case {
  const flags = random.pick(['', '', '', '+', '-', '0']);
  const width = random.int(flags === '' ? 0 : 1, 26);
  if (random.chance(0.2))
    return [`(${random.pick([...'IIOZ'])}${flags}${width})`, anyInteger(random)];
  const digits = random.pick([1, 2, 3, 4, 8, 16]);
  const value = anyDouble(random);
  // GDL's G leaves C's rule, which we follow, for one digit, for carries, below 1 and in G0.d.
  const suitsG = digits > 1 && width > 0 && !AWKWARD.includes(value) && Math.abs(value) >= 1;
  return [`(${random.pick([...(suitsG ? 'FEeGGg' : 'FFEe')])}${flags}${width}.${digits})`, value];
}

// prettier-ignore
const C: Case[] = [
  ['%s|%8s|%-8s|%.2s|%c%c|100%%\n', 'abc', 'abc', 'abc', 'abc', 65n, 66n],
  ['%*d|%-*d|%*d|%.*f|%.*f', 5n, 1n, 5n, 2n, -5n, 3n, 2n, Math.PI, -1n, Math.PI],
  ['%hd %hhu %lf %.f %.e', 70000n, 300n, 1.5, 2.5, 25],
  ['%.60f', 0.1], ['%.0f', 1e300], ['%.800g', 5e-324],
  ...NOT_FINITE.map((x): Case => ['%f|%8E|%-6g|%+f|%08.2f', x, x, x, x, x]),
];

// prettier-ignore
const FORTRAN: Case[] = [
  ['(A,A5,A2,L1,L4)', 'abc', 'abc', 'abc', true, false],
  ["('it''s',\"a \"\"b\"\"\",3Ha,b,I2)", 1n],
  ['( a , 2 f 8 . 3 , 1pe12.4, 0pf6.1 )', 'x', 1, 2, 3, 4],
  ["('a',I2,'b',I2,'c')", 1n], ["(3(I2,:,','))", [1n, 2n]], ['(I2,3X)', 1n], ['(I2,3X,I2)', 1n],
  ['(I2,/,I2,2/I2/)', 1n, 2n, 3n], ['(/)'], ['()'], ["(20('-'))"],
  ['(3F6.1)', [1, 2, 3, 4, 5, 6, 7]],
  ["('a',2(I2,'x'),'z')", [1n, 2n, 3n, 4n, 5n]],
  ["(I2,(I3),2(I4,(I5)),'z')", [1n, 2n, 3n, 4n, 5n, 6n, 7n, 8n, 9n, 10n, 11n]],
  ['(F6.1,1P,E10.2)', [1, 2, 3, 4]], ["(*(F5.1,:,','))", [1, 2, 3]],
  ['(A,T10,A,TL6,A,TR8,A,T2,A)', 'abc', 'def', 'g', 'h', 'ij'],
  ['(SP,I3,SS,I3,SP,F5.1,S,F5.1)', 1n, 2n, 3, 4],
  ['(I0,1X,I0.4,1X,I3.0,1X,Z0)', -12n, 5n, 0n, 255n],
  ['(G8.2,G8.2,G8.2,G0)', [12n], 'ab', true, [7n]], ['(ES10.0,EN10.0,1PE10.0)', 25, 25e3, 25],
  ['(ES8.3,EN8.3,E8.3,1PE8.3,2PD11.4)', 0, 0, 0, 0, -0],
  ...[...AWKWARD, ...NOT_FINITE].flatMap((x): Case[] => [
    ['(F0.3,1X,F0.0,1X,F2.0,1X,F5.0)', x, x, x, x],
    ['(G0,1X,G0.4)', x, x],
  ]),
];

// prettier-ignore
const IDL: Case[] = [
  ['(F,E,G,D)', 1.5, 1.5, 1.5, 1.5], ['(I,A,Z,O,B)', 15n, 'ab', 255n, 8n, 5n],
  ['(B8.6,z4,Z0,I5.3,I0.3)', 5n, 255n, 255n, 3n, 3n],
  ['(E0,1X,F0,1X,G0,F5.0)', 1234.5, 1234.5, 1234.5, 2.5],
  ['(2G16.8)', 0.0123, 1.5e-7], ['(I5,I5,F6.1)', 2.7, -2.7, 3n], ['(A5,A2,A-5,A0)', 'abc', 'abc', 'abc', 'abc'],
  ['(F8.2,F8.2,F8.2,F10.2)', NaN, Infinity, -Infinity, -Infinity],
  ['("a",2X,I2,3X,3Habc)', 1n], ['("a",I2,/,"b",I2,/)', 1n, 2n],
  ['(3F6.1)', [[1, 2, 3], [4, 5, 6]]], ['(2F6.1)', [[1, 2, 3], [4, 5, 6]]],
  ['("a",2(I2,"x"))', [1n, 2n, 3n, 4n, 5n, 6n]], ["('a',I2,:)", 1n],
  ['(%"a %d b %5.2f %s\\n")', 1n, 2.5, 'x'], ['(%"%f %e %g %d")', 1.5, 1.5, 1.5, 1n],
  ['(%"%5s|%-5s|%2s|%X\\t|")', 'abc', 'abc', 'abc', 255n],
  ['(%"%3d|%4.2f|%05d|%+d")', 12345n, 123.456, 3n, 3n],
  ['(%"%10.3g|%E|%5.3d|%b")', 1.5, 1.5, 2n, 5n],
  ['(%"%d,%d;")', [1n, 2n, 3n, 4n]], ['("a",%"%d",I3)', 1n, 2n],
];

// prettier-ignore
const MATLAB: Case[] = [
  ['%d %d\\n', [[1, 2, 3], [4, 5, 6]]], ['%d,', [[[1, 2], [3, 4], [5, 6]], [[7, 8], [9, 10], [11, 12]]]],
  ['%d, %d\\n', 1, [2, 3]], ['%s and %s.', 'a'], ['%5.1f%%', 1, 2], ['hi', 1, 2], ['100%%\\n'],
  ['%s: %8.3f %8.3f\\n', 'MOON', [1, 2], 'SUN', [3, 4]], ['%d|%s|%d', 1, [], 2], ['%s|%s|', 'a', ''],
  ['%d|%f', 'ab'], ['%s|%d|', 'ab', 'cd'], ['%c|', 'abc'], ['%s|%c', 65, 66],
  ['%5s|%-5s|%.2s', 'abc', 'abc', 'abc'], ['%*d|%.*f', 5, 3, 2, Math.PI],
  ['\\x41\\101\\\\\\t|'], ['%d %d', true, false], ['%d %ld', 1e10, 2 ** 55], ['%x %X %o %u', 255, 255, 8, 7],
  ['%f %d %e %5g %+f %05d', NaN, Infinity, -Infinity, NaN, Infinity, Infinity],
];

/** Octave stands in for MATLAB and GDL for IDL, so their cases keep to where the pairs agree. */
export function printingCases(flavour: Flavour): Case[] {
  const random = new Random(`printing ${flavour}`);
  const [fixed, draw] = {
    cspice: [C, () => printfCase(random, 'diuoxX')] as const,
    spicelib: [FORTRAN, () => fortranCase(random)] as const,
    icy: [IDL, () => idlCase(random)] as const,
    mice: [MATLAB, () => printfCase(random, 'di')] as const,
  }[flavour];
  return [...fixed, ...random.list(RANDOM_CASES, draw)];
}
