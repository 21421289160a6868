import { currentContext, fetchKernel } from '@fourspice/core';
import { ref, str2et_c } from '@fourspice/cspice-style';
import * as icy from '@fourspice/icy-style';
import { cspice_spkpos } from '@fourspice/mice-style';
import { DOUBLE, SPKPOS } from '@fourspice/spicelib-style';

export async function moon() {
  await fetchKernel(currentContext(), new URL('/samples.tm', globalThis.location.href).href);
  const [et, pos, POS] = [ref(0), ref(), DOUBLE(3)];
  str2et_c('2017 Mar 20', et);
  icy.cspice_spkpos('MOON', et, 'J2000', 'NONE', 'EARTH', pos, ref());
  SPKPOS('MOON', et, 'J2000', 'NONE', 'EARTH', POS, ref());
  const [inMice] = cspice_spkpos('MOON', et.value, 'J2000', 'NONE', 'EARTH');
  return [pos.value[0], POS.get(2), inMice[2]].map((km) => km.toFixed(8)).join(' ');
}
