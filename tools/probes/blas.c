/* Succeeds if CBLAS and LAPACKE are there, and work at the integer width that was asked for. */
#include "platform/blas.h"

int main(void) {
  double matrix[] = {1, 2, 3, 4};
  lapack_int pivots[] = {-1, -1};
  return blas_loaded_int_bytes() != sizeof(lapack_int) ||
         cblas_ddot(2, matrix, 1, matrix, 1) != 5 ||
         LAPACKE_dgetrf_work(LAPACK_COL_MAJOR, 2, 2, matrix, 2, pivots) != 0 || pivots[1] != 2;
}
