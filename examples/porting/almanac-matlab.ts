// The port of almanac.m.

// prettier-ignore
import {
  cspice_bodn2c, cspice_dpr, cspice_et2utc, cspice_furnsh, cspice_mxv, cspice_orderd, cspice_pxform,
  cspice_reclat, cspice_recrad, cspice_spd, cspice_spkezr, cspice_spkpos, cspice_str2et,
  cspice_vnorm, cspice_wncard, cspice_wnfetd, cspice_wninsd, cspice_xpose, SpiceError,
} from 'fourspice/mice-style';
import { sprintf, type Printable } from 'fourspice/mice-style/format';
import { SAMPLE_KERNELS } from 'fourspice/samples';

function fprintf(format: string, ...values: Printable[]): void {
  process.stdout.write(sprintf(format, ...values));
}

const names = ['SUN', 'MOON', 'VENUS', 'MERCURY'];
const ranges = Array<number>(names.length).fill(0);

cspice_furnsh(SAMPLE_KERNELS);
const [et] = cspice_str2et('2024 Apr 8 18:17');

fprintf('Body       ID   RA (deg)  Dec (deg)   Range (km)   km/s\n');
for (let i = 1; i <= names.length; i++) {
  const [code, found] = cspice_bodn2c(names[i - 1]);
  if (!found) continue;
  const [state] = cspice_spkezr(names[i - 1], et, 'J2000', 'LT+S', 'EARTH');
  const [range, ra, dec] = cspice_recrad(state.slice(0, 3));
  ranges[i - 1] = range;
  const angles = [ra, dec].map((x) => x * cspice_dpr());
  fprintf(
    '%-8s%5d%11.6f%11.6f%13.5E%7.3f\n',
    names[i - 1],
    code,
    angles,
    range,
    cspice_vnorm(state.slice(3, 6))[0],
  );
}
const [order] = cspice_orderd(ranges);
fprintf('Nearest: %s; farthest: %s\n', names[order[0] - 1], names[order[order.length - 1] - 1]);

fprintf('\nJ2000 to IAU_EARTH\n');
const [rotate] = cspice_pxform('J2000', 'IAU_EARTH', et);
fprintf('%13.9f%13.9f%13.9f\n', cspice_xpose(rotate)[0]);
const [pos] = cspice_spkpos('MOON', et, 'J2000', 'NONE', 'EARTH');
const [, lon, lat] = cspice_reclat(cspice_mxv(rotate, pos)[0]);
const place = [lon, lat].map((x) => x * cspice_dpr());
fprintf('The Moon is over%10.4f%10.4f\n', place);

fprintf('\nDays that start with the Moon within 370000 km\n');
const days = Array.from({ length: 91 }, (_, i) => et + i * cspice_spd());
const [distances] = cspice_vnorm(cspice_spkpos('MOON', days, 'J2000', 'NONE', 'EARTH')[0]);
let near: number[] = [];
for (let i = 1; i <= 90; i++) {
  if (distances[i - 1] < 370000) [near] = cspice_wninsd(days[i - 1], days[i], near);
}
for (let i = 1; i <= cspice_wncard(near)[0]; i++) {
  const [left, right] = cspice_wnfetd(near, i);
  const [utc] = cspice_et2utc([left, right], 'C', 3);
  fprintf('%2d  %s to %s\n', i, utc[0], utc[1]);
}

try {
  cspice_spkpos('MOON', cspice_str2et('2061 Jul 28')[0], 'J2000', 'NONE', 'EARTH');
} catch (error) {
  if (!(error instanceof SpiceError)) throw error;
  fprintf('\nIn 2061: %s\n', error.short);
}
