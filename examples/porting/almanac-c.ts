// The port of almanac.c.

// prettier-ignore
import {
  bodn2c_c, doubles, dpr_c, erract_c, errprt_c, et2utc_c, failed_c, furnsh_c, getmsg_c, ints, mxv_c,
  orderd_c, pxform_c, reclat_c, recrad_c, ref, refTo, reset_c, spd_c, SPICEDOUBLE_CELL, spkezr_c,
  spkpos_c, str2et_c, vnorm_c, wncard_c, wnfetd_c, wninsd_c,
} from 'fourspice/cspice-style';
import { sprintf, type Printable } from 'fourspice/cspice-style/format';
import { SAMPLE_KERNELS } from 'fourspice/samples';

function printf(format: string, ...values: Printable[]): void {
  process.stdout.write(sprintf(format, ...values));
}

const NBODY = 4;

const names = ['SUN', 'MOON', 'VENUS', 'MERCURY'];
const [et, lt, ra, dec, radius, lon, lat, left, right] = Array.from({ length: 9 }, () => ref(0));
const [state, pos, fixed] = [doubles(6), doubles(3), doubles(3)];
const [rotate, range] = [doubles(3, 3), doubles(NBODY)];
const [code, order] = [ref(0), ints(NBODY)];
const found = ref(false);
const [from, to, message] = [ref(''), ref(''), ref('')];
const near = SPICEDOUBLE_CELL(200);

furnsh_c(SAMPLE_KERNELS);
str2et_c('2024 Apr 8 18:17', et);

printf('Body       ID   RA (deg)  Dec (deg)   Range (km)   km/s\n');
for (let i = 0; i < NBODY; i++) {
  bodn2c_c(names[i], code, found);
  if (!found.value) continue;
  spkezr_c(names[i], et.value, 'J2000', 'LT+S', 'EARTH', state, lt);
  recrad_c(state, refTo(range, i), ra, dec);
  printf(
    '%-8s%5d%11.6f%11.6f%13.5E%7.3f\n',
    names[i],
    code,
    ra.value * dpr_c(),
    dec.value * dpr_c(),
    range[i],
    vnorm_c(state.subarray(3)),
  );
}
orderd_c(range, NBODY, order);
printf('Nearest: %s; farthest: %s\n', names[order[0]], names[order[NBODY - 1]]);

printf('\nJ2000 to IAU_EARTH\n');
pxform_c('J2000', 'IAU_EARTH', et.value, rotate);
for (let i = 0; i < 3; i++)
  printf('%13.9f%13.9f%13.9f\n', rotate[i][0], rotate[i][1], rotate[i][2]);
spkpos_c('MOON', et.value, 'J2000', 'NONE', 'EARTH', pos, lt);
mxv_c(rotate, pos, fixed);
reclat_c(fixed, radius, lon, lat);
printf('The Moon is over%10.4f%10.4f\n', lon.value * dpr_c(), lat.value * dpr_c());

printf('\nDays that start with the Moon within 370000 km\n');
for (let i = 0; i < 90; i++) {
  const day = et.value + i * spd_c();
  spkpos_c('MOON', day, 'J2000', 'NONE', 'EARTH', pos, lt);
  if (vnorm_c(pos) < 370000) wninsd_c(day, et.value + (i + 1) * spd_c(), near);
}
for (let i = 0; i < wncard_c(near); i++) {
  wnfetd_c(near, i, left, right);
  et2utc_c(left.value, 'C', 3, 32, from);
  et2utc_c(right.value, 'C', 3, 32, to);
  printf('%2d  %s to %s\n', i + 1, from, to);
}

erract_c('SET', 0, 'RETURN');
errprt_c('SET', 0, 'NONE');
str2et_c('2061 Jul 28', et);
spkpos_c('MOON', et.value, 'J2000', 'NONE', 'EARTH', pos, lt);
if (failed_c()) {
  getmsg_c('SHORT', 26, message);
  printf('\nIn 2061: %s\n', message);
  reset_c();
}
