/* Carries out plans, with scratch memory and threads that all of them share. */
#ifndef NASHD_SWEEPER_H
#define NASHD_SWEEPER_H

#include "base/team.h"
#include "tensor/plan.h"

typedef struct {
  arena *memory;
  bool fused;
  size_t threads;
  team *crew; /* NULL while every sweep is too small to share */
  double *scratch, *weights, *partial_sums;
  size_t scratch_size, weights_size, partial_sums_size;
} sweeper;

/* With `fused`, it uses the fused sweep where the processor has that, and otherwise BLAS. */
sweeper sweeper_create(bool fused, arena *memory);

/* Makes room to carry out `steps`. A failure shows in the arena. */
void sweeper_prepare(sweeper *s, const plan *steps);

/* Carries out the contractions from step `*next` up to the next delivery, where it leaves `*next`.
 * Returns the finished array, which lasts until the following call. */
const double *sweeper_advance(sweeper *s, const tensor_shape *shape, const plan *steps,
                              size_t *next, const double *array, const double *weights);

#endif
