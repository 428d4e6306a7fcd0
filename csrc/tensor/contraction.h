/* The one costly operation: a three-axis array summed against a weight vector along an axis. */
#ifndef NASHD_CONTRACTION_H
#define NASHD_CONTRACTION_H

#include <stddef.h>

typedef struct {
  const double *array; /* extent[0] x extent[1] x extent[2], column-major */
  size_t extent[3];
  /* result[k] is the matrix left when axis k is summed against weights[k]. One or two results are
   * asked for; the others are NULL. */
  const double *weights[3];
  double *result[3];
} contraction;

/* GEMV calls: one sweep of the array per result. */
void contract_with_blas(const contraction *job);

#endif
