import { createContext, type Context } from 'fourspice/core';
import { doubles, ref, spkpos_c, str2et_c } from 'fourspice/cspice-style';
import * as icy from 'fourspice/icy-style';
import { cspice_spkpos, cspice_unorm } from 'fourspice/mice-style';
import { SAMPLE_KERNELS } from 'fourspice/samples';
import { DOUBLE, FURNSH, MXMT } from 'fourspice/spicelib-style';

export const context: Context = createContext();
FURNSH(SAMPLE_KERNELS);
MXMT(DOUBLE(3, 3), DOUBLE(3, 3), DOUBLE(3, 3));

const et = ref();
str2et_c('2017 Mar 20', et);
spkpos_c('MOON', et.value, 'J2000', 'NONE', 'EARTH', doubles(3), ref(0));
// @ts-expect-error: a string variable can't take a number.
str2et_c('2017 Mar 20', ref(''));

const mout = icy.ref();
icy.cspice_ident(mout);
icy.cspice_mxv(mout, [1, 2, 3], icy.ref());

export const single: [number[], number] = cspice_unorm([5, 12, 0]);
export const plain: [number[][], number[]] = cspice_unorm([[5], [12], [0]]);
export const typed: [Float64Array[], Float64Array] = cspice_spkpos(
  'MOON',
  doubles(2),
  'J2000',
  'NONE',
  'EARTH',
);
