#include "platform/blas.h"

#include <stdint.h>
#include <string.h>

/* OpenBLAS spells a 64-bit integer as long or long long, which need not be int64_t's spelling. */
#define DDOT_WITH(integer)                                                                         \
  _Generic(&cblas_ddot, double (*)(integer, const double *, integer, const double *, integer)      \
           : sizeof(integer), default : 0)

_Static_assert(sizeof(lapack_int) == NASHD_BLAS_INT_BYTES &&
                   DDOT_WITH(int) + DDOT_WITH(long) + DDOT_WITH(long long) == sizeof(lapack_int),
               "cblas.h and lapacke.h must have the host's integer width");

/* Fortran takes integers by address. These have a valid value at either width and byte order, and
 * factoring an empty matrix writes a zero as wide as the library's integers. */
size_t blas_loaded_int_bytes(void) {
  enum { SLOTS = sizeof(int64_t) / sizeof(lapack_int) };
  _Alignas(int64_t) lapack_int zero[SLOTS] = {0};
  _Alignas(int64_t) lapack_int leading[SLOTS];
  _Alignas(int64_t) lapack_int pivot[SLOTS] = {0};
  _Alignas(int64_t) lapack_int info[SLOTS];
  const int32_t ones[] = {1, 1};
  const int64_t wide_zero = 0;
  double matrix = 0;
  memcpy(leading, ones, sizeof leading);
  memset(info, 1, sizeof info);
  LAPACK_dgetrf(zero, zero, &matrix, leading, pivot, info);
  return memcmp(info, &wide_zero, sizeof info) == 0 ? sizeof(int64_t) : sizeof(int32_t);
}

#ifdef NASHD_HAVE_OPENBLAS
/* Netlib's cblas.h may stand in for OpenBLAS's, and lacks these. */
int openblas_get_num_threads(void);       // NOLINT(readability-redundant-declaration)
void openblas_set_num_threads(int count); // NOLINT(readability-*-declaration*)

size_t blas_threads(void) {
  return (size_t)openblas_get_num_threads();
}

void blas_set_threads(int count) {
  openblas_set_num_threads(count);
}
#else
size_t blas_threads(void) {
  return 1;
}

void blas_set_threads(int count) {
  (void)count;
}
#endif
