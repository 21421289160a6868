/* The sky during the solar eclipse of 2024 April 8. Run it in the folder of the sample kernels. */

#include <stdio.h>
#include "spice.h"

#define NBODY 4

int main(void) {
  const SpiceChar *names[NBODY] = {"SUN", "MOON", "VENUS", "MERCURY"};
  SpiceDouble et, lt, ra, dec, radius, lon, lat, left, right;
  SpiceDouble state[6], pos[3], fixed[3], rotate[3][3], range[NBODY];
  SpiceInt code, order[NBODY];
  SpiceBoolean found;
  SpiceChar from[32], to[32], message[26];
  SPICEDOUBLE_CELL(near, 200);

  furnsh_c("samples.tm");
  str2et_c("2024 Apr 8 18:17", &et);

  printf("Body       ID   RA (deg)  Dec (deg)   Range (km)   km/s\n");
  for (int i = 0; i < NBODY; i++) {
    bodn2c_c(names[i], &code, &found);
    if (!found) continue;
    spkezr_c(names[i], et, "J2000", "LT+S", "EARTH", state, &lt);
    recrad_c(state, &range[i], &ra, &dec);
    printf("%-8s%5d%11.6f%11.6f%13.5E%7.3f\n", names[i], code, ra * dpr_c(), dec * dpr_c(),
           range[i], vnorm_c(&state[3]));
  }
  orderd_c(range, NBODY, order);
  printf("Nearest: %s; farthest: %s\n", names[order[0]], names[order[NBODY - 1]]);

  printf("\nJ2000 to IAU_EARTH\n");
  pxform_c("J2000", "IAU_EARTH", et, rotate);
  for (int i = 0; i < 3; i++) printf("%13.9f%13.9f%13.9f\n", rotate[i][0], rotate[i][1], rotate[i][2]);
  spkpos_c("MOON", et, "J2000", "NONE", "EARTH", pos, &lt);
  mxv_c(rotate, pos, fixed);
  reclat_c(fixed, &radius, &lon, &lat);
  printf("The Moon is over%10.4f%10.4f\n", lon * dpr_c(), lat * dpr_c());

  printf("\nDays that start with the Moon within 370000 km\n");
  for (int i = 0; i < 90; i++) {
    SpiceDouble day = et + i * spd_c();
    spkpos_c("MOON", day, "J2000", "NONE", "EARTH", pos, &lt);
    if (vnorm_c(pos) < 370000) wninsd_c(day, et + (i + 1) * spd_c(), &near);
  }
  for (int i = 0; i < wncard_c(&near); i++) {
    wnfetd_c(&near, i, &left, &right);
    et2utc_c(left, "C", 3, sizeof from, from);
    et2utc_c(right, "C", 3, sizeof to, to);
    printf("%2d  %s to %s\n", i + 1, from, to);
  }

  erract_c("SET", 0, "RETURN");
  errprt_c("SET", 0, "NONE");
  str2et_c("2061 Jul 28", &et);
  spkpos_c("MOON", et, "J2000", "NONE", "EARTH", pos, &lt);
  if (failed_c()) {
    getmsg_c("SHORT", sizeof message, message);
    printf("\nIn 2061: %s\n", message);
    reset_c();
  }
  return 0;
}
