/* The part of CSPICE's interface that almanac.c uses. With NAIF's toolkit, use SpiceUsr.h instead. */

typedef char SpiceChar;
typedef double SpiceDouble;
typedef int SpiceInt;
typedef int SpiceBoolean;

typedef struct {
  int dtype;
  SpiceInt length, size, card;
  SpiceBoolean isSet, adjust, init;
  void *base, *data;
} SpiceCell;

/* A cell's items follow six control words, and type 1 is double precision. */
#define SPICEDOUBLE_CELL(name, size)        \
  static SpiceDouble name##_words[6 + size]; \
  static SpiceCell name = {1, 0, size, 0, 1, 0, 0, name##_words, name##_words + 6}

void bodn2c_c(const char *name, int *code, SpiceBoolean *found);
double dpr_c(void);
void erract_c(const char *op, int actlen, char *action);
void errprt_c(const char *op, int lislen, char *list);
void et2utc_c(double et, const char *format, int prec, int utclen, char *utcstr);
SpiceBoolean failed_c(void);
void furnsh_c(const char *file);
void getmsg_c(const char *option, int msglen, char *msg);
void mxv_c(double m[3][3], const double vin[3], double vout[3]);
void orderd_c(const double *array, int ndim, int *iorder);
void pxform_c(const char *from, const char *to, double et, double rotate[3][3]);
void reclat_c(const double rectan[3], double *radius, double *lon, double *lat);
void recrad_c(const double rectan[3], double *range, double *ra, double *dec);
void reset_c(void);
double spd_c(void);
void spkezr_c(const char *targ, double et, const char *ref, const char *abcorr, const char *obs,
              double starg[6], double *lt);
void spkpos_c(const char *targ, double et, const char *ref, const char *abcorr, const char *obs,
              double ptarg[3], double *lt);
void str2et_c(const char *timstr, double *et);
double vnorm_c(const double v1[3]);
int wncard_c(SpiceCell *window);
void wnfetd_c(SpiceCell *window, int n, double *left, double *right);
void wninsd_c(double left, double right, SpiceCell *window);
