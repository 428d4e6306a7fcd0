/* What is left of an array when all axes but one, or two, are summed against their weights. */
#ifndef NASHD_MARGINALS_H
#define NASHD_MARGINALS_H

#include "tensor/sweeper.h"

/* How to leave one axis, alone or beside each of the others. */
typedef struct {
  tensor_shape shape;
  size_t kept;
  plan single, pairs; /* the first has no steps if the array is tiny */
} marginals;

/* A failure shows in the sweeper's arena. */
marginals marginals_create(sweeper *s, tensor_shape shape, size_t kept);
void marginals_add_pairs(sweeper *s, marginals *m);

/* sums(a) = factor times the weighted sum of the cells that have a on the kept axis. */
void marginals_single(sweeper *s, const marginals *m, const double *array, const double *weights,
                      double factor, double *sums);

/* For each other axis k of extent above 1, adds factor times the weighted sums that leave the kept
 * axis and k to the column-major matrix blocks[k]. */
void marginals_pairs(sweeper *s, const marginals *m, const double *array, const double *weights,
                     double factor, double *const *blocks);

#endif
