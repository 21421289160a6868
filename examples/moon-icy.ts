// Where the Moon is, as an IDL program asks.

import {
  cspice_dpr,
  cspice_furnsh,
  cspice_reclat,
  cspice_spkpos,
  cspice_str2et,
  ref,
} from 'fourspice/icy-style';
import { SAMPLE_KERNELS } from 'fourspice/samples';

const pos = ref<number[]>();
const [et, lt, radius, lon, lat] = [ref(0), ref(0), ref(0), ref(0), ref(0)];

cspice_furnsh(SAMPLE_KERNELS);
cspice_str2et('2017 Mar 20', et);
cspice_spkpos('MOON', et, 'J2000', 'NONE', 'EARTH', pos, lt);
cspice_reclat(pos, radius, lon, lat);

console.log('X (km):        ', pos.value[0].toFixed(8));
console.log('Latitude (deg):', (lat.value * cspice_dpr()).toFixed(8));
