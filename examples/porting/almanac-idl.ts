// The port of almanac.pro.

// prettier-ignore
import {
  cspice_bodn2c, cspice_celld, cspice_dpr, cspice_et2utc, cspice_furnsh, cspice_mxv, cspice_orderd,
  cspice_pxform, cspice_reclat, cspice_recrad, cspice_spd, cspice_spkezr, cspice_spkpos,
  cspice_str2et, cspice_vnorm, cspice_wncard, cspice_wnfetd, cspice_wninsd, ref, SpiceError,
} from 'fourspice/icy-style';
import { string } from 'fourspice/icy-style/format';
import { SAMPLE_KERNELS } from 'fourspice/samples';

const [et, ltime, code, range, ra, dec] = Array.from({ length: 6 }, () => ref<number>());
const [radius, lon, lat, left, right] = Array.from({ length: 5 }, () => ref<number>());
const [state, order, pos, fixed, ltimes] = Array.from({ length: 5 }, () => ref<number[]>());
const [matrix, track] = [ref<number[][]>(), ref<number[][]>()];
const [found, utc] = [ref<boolean>(), ref<string[]>()];

const names = ['SUN', 'MOON', 'VENUS', 'MERCURY'];
const n = names.length;
const ranges: number[] = Array(n).fill(0);

cspice_furnsh(SAMPLE_KERNELS);
cspice_str2et('2024 Apr 8 18:17', et);

console.log('Body       ID   RA (deg)  Dec (deg)   Range (km)   km/s');
for (let i = 0; i <= n - 1; i++) {
  cspice_bodn2c(names[i], code, found);
  if (!found.value) continue;
  cspice_spkezr(names[i], et, 'J2000', 'LT+S', 'EARTH', state, ltime);
  cspice_recrad(state.value.slice(0, 3), range, ra, dec);
  ranges[i] = range.value;
  const angles = [ra.value, dec.value].map((x) => x * cspice_dpr());
  console.log(
    string(names[i], code, angles, range, cspice_vnorm(state.value.slice(3, 6)), {
      format: '(A-8,I5,2F11.6,E13.5,F7.3)',
    }),
  );
}
cspice_orderd(ranges, order);
console.log(
  string(names[order.value[0]], names[order.value[n - 1]], {
    format: '(%"Nearest: %s; farthest: %s")',
  }),
);

console.log(string({ format: '(/"J2000 to IAU_EARTH")' }));
cspice_pxform('J2000', 'IAU_EARTH', et, matrix);
console.log(string(matrix, { format: '(3F13.9)' }));
cspice_spkpos('MOON', et, 'J2000', 'NONE', 'EARTH', pos, ltime);
cspice_mxv(matrix, pos, fixed);
cspice_reclat(fixed, radius, lon, lat);
const place = [lon.value, lat.value].map((x) => x * cspice_dpr());
console.log(string(place, { format: '("The Moon is over",2F10.4)' }));

console.log(string({ format: '(/"Days that start with the Moon within 370000 km")' }));
const days = Array.from({ length: 91 }, (_, i) => et.value + i * cspice_spd());
cspice_spkpos('MOON', days, 'J2000', 'NONE', 'EARTH', track, ltimes);
const near = cspice_celld(200);
for (let i = 0; i <= 89; i++) {
  if (cspice_vnorm(track.value[i]) < 3.7e5) cspice_wninsd(days[i], days[i + 1], near);
}
for (let i = 0; i <= cspice_wncard(near) - 1; i++) {
  cspice_wnfetd(near, i, left, right);
  cspice_et2utc([left.value, right.value], 'C', 3, utc);
  console.log(string(i + 1, utc, { format: '(I2,2X,A," to ",A)' }));
}

try {
  cspice_str2et('2061 Jul 28', et);
  cspice_spkpos('MOON', et, 'J2000', 'NONE', 'EARTH', pos, ltime);
} catch (error) {
  if (!(error instanceof SpiceError)) throw error;
  console.log(string(error.short, { format: '(/"In 2061: ",A)' }));
}
