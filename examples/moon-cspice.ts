// Where the Moon is, as a C program asks.

import {
  doubles,
  dpr_c,
  furnsh_c,
  reclat_c,
  ref,
  spkpos_c,
  str2et_c,
} from 'fourspice/cspice-style';
import { SAMPLE_KERNELS } from 'fourspice/samples';

const pos = doubles(3);
const [et, lt, radius, lon, lat] = [ref(0), ref(0), ref(0), ref(0), ref(0)];

furnsh_c(SAMPLE_KERNELS);
str2et_c('2017 Mar 20', et);
spkpos_c('MOON', et.value, 'J2000', 'NONE', 'EARTH', pos, lt);
reclat_c(pos, radius, lon, lat);

console.log('X (km):        ', pos[0].toFixed(8));
console.log('Latitude (deg):', (lat.value * dpr_c()).toFixed(8));
