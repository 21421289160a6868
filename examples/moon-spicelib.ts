// Where the Moon is, as a Fortran program asks.

import { SAMPLE_KERNELS } from 'fourspice/samples';
import { DOUBLE, DPR, FURNSH, RECLAT, ref, SPKPOS, STR2ET } from 'fourspice/spicelib-style';

const POS = DOUBLE(3);
const [ET, LT, RADIUS, LON, LAT] = [ref(0), ref(0), ref(0), ref(0), ref(0)];

FURNSH(SAMPLE_KERNELS);
STR2ET('2017 Mar 20', ET);
SPKPOS('MOON', ET, 'J2000', 'NONE', 'EARTH', POS, LT);
RECLAT(POS, RADIUS, LON, LAT);

console.log('X (km):        ', POS.get(1).toFixed(8));
console.log('Latitude (deg):', (LAT.value * DPR()).toFixed(8));
