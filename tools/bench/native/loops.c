/* Each loop calls CSPICE once for each input and returns a sum of the results. */

#include <string.h>

typedef struct {
  int dtype, length, size, card, isSet, adjust, init;
  void *base, *data;
} Cell;

enum { CONTROL_SIZE = 6, SPICE_DP = 1, TEXT_SIZE = 40, MOST_DOUBLES = 10000000 };

typedef const char *Text;
void furnsh_c(Text), kclear_c(void), str2et_c(Text, double *);
void et2utc_c(double, Text, int, int, char *), bodvrd_c(Text, Text, int, int *, double *);
void spkezr_c(Text, double, Text, Text, Text, double *, double *);
void spkpos_c(Text, double, Text, Text, Text, double *, double *);
void pxform_c(Text, Text, double, double *), sxform_c(Text, Text, double, double *);
void subpnt_c(Text, Text, double, Text, Text, Text, double *, double *, double *);
void sincpt_c(Text, Text, double, Text, Text, Text, Text, const double *, double *, double *,
              double *, int *);
void gfoclt_c(Text, Text, Text, Text, Text, Text, Text, Text, Text, double, Cell *, Cell *);
void wninsd_c(double, double, Cell *), valid_c(int, int, Cell *);
void mxv_c(const double *, const double *, double *);
void mxmt_c(const double *, const double *, double *);
void unorm_c(const double *, double *, double *), vhat_c(const double *, double *);
void reclat_c(const double *, double *, double *, double *);
void latcyl_c(double, double, double, double *, double *, double *);

/* `x` holds the numbers and `names` the strings that a workload has for `n` calls. */
#define LOOP(name, statement, result)                       \
  double name(int n, const double *x, const Text *names) {  \
    double sum = 0, out[36], extra[4];                      \
    char text[TEXT_SIZE];                                   \
    int count;                                              \
    for (int i = 0; i < n; i++) {                           \
      statement;                                            \
      sum += result;                                        \
    }                                                       \
    return sum;                                             \
  }

LOOP(spkezr, spkezr_c(names[0], x[i], names[1], names[2], names[3], out, extra), out[0] + out[4])
LOOP(spkpos, spkpos_c(names[0], x[i], names[1], names[2], names[3], out, extra), out[0])
LOOP(pxform, pxform_c(names[0], names[1], x[i], out), out[1])
LOOP(sxform, sxform_c(names[0], names[1], x[i], out), out[1] + out[18])
LOOP(str2et, str2et_c(names[i], out), out[0])
LOOP(et2utc, et2utc_c(x[i], "C", 3, TEXT_SIZE, text), text[23])
LOOP(subpnt, subpnt_c(names[0], names[1], x[i], names[2], names[3], names[4], out, extra, extra + 1),
     out[0])
LOOP(sincpt,
     sincpt_c(names[0], names[1], x[i], names[2], names[3], names[4], names[2], x + n + 3 * i, out,
              extra, extra + 1, &count),
     count ? out[0] : 0)
LOOP(furnsh, (kclear_c(), furnsh_c(names[0]), bodvrd_c("MARS", "RADII", 3, &count, out)), out[0])
LOOP(mxv, mxv_c(x + 12 * i, x + 12 * i + 9, out), out[0])
LOOP(mxmt, mxmt_c(x + 18 * i, x + 18 * i + 9, out), out[1])
LOOP(unorm, unorm_c(x + 3 * i, out, extra), out[0] + extra[0])
LOOP(vhat, vhat_c(x + 3 * i, out), out[0])
LOOP(reclat, reclat_c(x + 3 * i, out, out + 1, out + 2), out[2])
LOOP(latcyl, latcyl_c(x[3 * i], x[3 * i + 1], x[3 * i + 2], out, out + 1, out + 2), out[2])

static Cell cellOver(double *storage, int size) {
  return (Cell){SPICE_DP, 0, size, 0, 1, 0, 0, storage, storage + CONTROL_SIZE};
}

double gfoclt(int n, const double *x, const Text *names) {
  double span[CONTROL_SIZE + 2], events[CONTROL_SIZE + 200], sum = 0;
  Cell confinement = cellOver(span, 2), result = cellOver(events, 200);
  wninsd_c(x[0], x[1], &confinement);
  gfoclt_c("ANY", "MOON", "ELLIPSOID", "IAU_MOON", "SUN", "ELLIPSOID", "IAU_SUN", "LT", "EARTH",
           180, &confinement, &result);
  for (int i = 0; i < result.card; i++) sum += events[CONTROL_SIZE + i];
  return sum;
}

double valid(int n, const double *x, const Text *names) {
  static double storage[CONTROL_SIZE + MOST_DOUBLES];
  Cell set = cellOver(storage, n);
  memcpy(set.data, x, n * sizeof *x);
  valid_c(n, n, &set);
  return storage[CONTROL_SIZE + n / 2];
}
