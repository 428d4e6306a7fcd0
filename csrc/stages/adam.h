/* NashD descent with Adam's step (Kingma and Ba 2015): a quick way to a profile of low regret. */
#ifndef NASHD_ADAM_H
#define NASHD_ADAM_H

#include "games/distance.h"
#include "run/run.h"

typedef struct {
  run *r;
  distance nashd;
  double *logits, *mean, *mean_square, *sigma;
  double *best; /* the iterate of least regret in the last descent */
} adam;

/* False when memory runs out. It calls kernel_add_products, whose note on arena marks applies. */
bool adam_create(adam *descent, run *r);

/* Descends from the profile `start`, or from random logits if that is NULL, and offers every
 * iterate to the run. */
void adam_descend(adam *descent, const double *start, size_t steps);

#endif
