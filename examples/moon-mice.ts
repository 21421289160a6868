// Where the Moon is, as a MATLAB program asks.

import {
  cspice_dpr,
  cspice_furnsh,
  cspice_reclat,
  cspice_spkpos,
  cspice_str2et,
} from 'fourspice/mice-style';
import { SAMPLE_KERNELS } from 'fourspice/samples';

cspice_furnsh(SAMPLE_KERNELS);
const [et] = cspice_str2et('2017 Mar 20');
const [pos] = cspice_spkpos('MOON', et, 'J2000', 'NONE', 'EARTH');
const [, , lat] = cspice_reclat(pos);

console.log('X (km):        ', pos[0].toFixed(8));
console.log('Latitude (deg):', (lat * cspice_dpr()).toFixed(8));
