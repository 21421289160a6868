// The port of almanac.f.

import { SAMPLE_KERNELS } from 'fourspice/samples';
// prettier-ignore
import {
  BODN2C, CHARACTER, DOUBLE, DPR, ERRACT, ERRPRT, ET2UTC, FAILED, FURNSH, GETMSG, INTEGER, LBCELL,
  MXV, ORDERD, PXFORM, RECLAT, RECRAD, ref, refTo, RESET, SPD, SPKEZR, SPKPOS, SSIZED, STR2ET,
  VNORMG, WNCARD, WNFETD, WNINSD,
} from 'fourspice/spicelib-style';
import { WRITE } from 'fourspice/spicelib-style/format';

const NBODY = 4;

const NAMES = CHARACTER(8, NBODY);
const [FROM, TO, MESSGE] = [CHARACTER(24), CHARACTER(24), CHARACTER(25)];
const [ET, LT, RA, DEC, RADIUS, LON, LAT, LEFT, RIGHT] = Array.from({ length: 9 }, () => ref(0));
const [STATE, POS, FIXED, ROTATE] = [DOUBLE(6), DOUBLE(3), DOUBLE(3), DOUBLE(3, 3)];
const [RANGE, NEAR] = [DOUBLE(NBODY), DOUBLE([LBCELL, 200])];
const [CODE, ORDER] = [ref(0), INTEGER(NBODY)];
const FOUND = ref(false);
NAMES.load(['SUN', 'MOON', 'VENUS', 'MERCURY']);

FURNSH(SAMPLE_KERNELS);
STR2ET('2024 Apr 8 18:17', ET);

console.log(WRITE('(A,T12,A)', 'Body', 'ID   RA (deg)  Dec (deg)   Range (km)   km/s'));
for (let I = 1; I <= NBODY; I++) {
  BODN2C(NAMES.get(I), CODE, FOUND);
  if (!FOUND.value) continue;
  SPKEZR(NAMES.get(I), ET, 'J2000', 'LT+S', 'EARTH', STATE, LT);
  RECRAD(STATE, refTo(RANGE.data, I - 1), RA, DEC);
  console.log(
    WRITE(
      '(A,I5,2F11.6,1PE13.5,0PF7.3)',
      NAMES.get(I),
      CODE,
      RA.value * DPR(),
      DEC.value * DPR(),
      RANGE.get(I),
      VNORMG(STATE.from(4), 3),
    ),
  );
}
ORDERD(RANGE, NBODY, ORDER);
console.log(
  WRITE(
    '(4A)',
    'Nearest: ',
    NAMES.get(ORDER.get(1)).trimEnd(),
    '; farthest: ',
    NAMES.get(ORDER.get(NBODY)).trimEnd(),
  ),
);

console.log(WRITE('(/A)', 'J2000 to IAU_EARTH'));
PXFORM('J2000', 'IAU_EARTH', ET, ROTATE);
for (let I = 1; I <= 3; I++) {
  const ROW = [1, 2, 3].map((J) => ROTATE.get(I, J));
  console.log(WRITE('(3F13.9)', ROW));
}
SPKPOS('MOON', ET, 'J2000', 'NONE', 'EARTH', POS, LT);
MXV(ROTATE, POS, FIXED);
RECLAT(FIXED, RADIUS, LON, LAT);
console.log(WRITE('(A,2F10.4)', 'The Moon is over', LON.value * DPR(), LAT.value * DPR()));

console.log(WRITE('(/A)', 'Days that start with the Moon within 370000 km'));
SSIZED(200, NEAR);
for (let I = 1; I <= 90; I++) {
  const DAY = ET.value + (I - 1) * SPD();
  SPKPOS('MOON', DAY, 'J2000', 'NONE', 'EARTH', POS, LT);
  if (VNORMG(POS, 3) < 3.7e5) WNINSD(DAY, ET.value + I * SPD(), NEAR);
}
for (let I = 1; I <= WNCARD(NEAR); I++) {
  WNFETD(NEAR, I, LEFT, RIGHT);
  ET2UTC(LEFT, 'C', 3, FROM);
  ET2UTC(RIGHT, 'C', 3, TO);
  console.log(WRITE('(I2,2X,A," to ",A)', I, FROM, TO));
}

ERRACT('SET', 'RETURN');
ERRPRT('SET', 'NONE');
STR2ET('2061 Jul 28', ET);
SPKPOS('MOON', ET, 'J2000', 'NONE', 'EARTH', POS, LT);
if (FAILED()) {
  GETMSG('SHORT', MESSGE);
  console.log(WRITE('(/2A)', 'In 2061: ', MESSGE.value.trimEnd()));
  RESET();
}
