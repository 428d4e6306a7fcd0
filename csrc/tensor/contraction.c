#include "tensor/contraction.h"

#include "platform/blas.h"

static void gemv(enum CBLAS_TRANSPOSE transpose, size_t rows, size_t columns, const double *matrix,
                 const double *x, double *y) {
  cblas_dgemv(CblasColMajor, transpose, (lapack_int)rows, (lapack_int)columns, 1, matrix,
              (lapack_int)rows, x, 1, 0, y, 1);
}

void contract_with_blas(const contraction *job) {
  const size_t a = job->extent[0];
  const size_t b = job->extent[1];
  const size_t c = job->extent[2];
  if (job->result[0] != NULL) {
    gemv(CblasTrans, a, b * c, job->array, job->weights[0], job->result[0]);
  }
  for (size_t slab = 0; job->result[1] != NULL && slab < c; slab++) {
    gemv(CblasNoTrans, a, b, job->array + slab * a * b, job->weights[1], job->result[1] + slab * a);
  }
  if (job->result[2] != NULL) {
    gemv(CblasNoTrans, a * b, c, job->array, job->weights[2], job->result[2]);
  }
}
