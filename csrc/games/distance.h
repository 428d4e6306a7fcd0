/* NashD, the sum of the regrets of all players and their copies, and its (sub)gradient. */
#ifndef NASHD_DISTANCE_H
#define NASHD_DISTANCE_H

#include "games/kernel.h"

typedef struct {
  const game *g;
  kernel *k;
  double *deviations; /* scaled, at the last profile */
  double *gradient;
  double *switch_to_best; /* scratch */
} distance;

/* False when memory runs out. It calls kernel_add_products, whose note on arena marks applies. */
bool distance_create(distance *d, const game *g, kernel *k, arena *memory);

/* Sets the gradient of scaled NashD with respect to the logits of one copy's strategy. */
void distance_logit_gradient(const distance *d, const double *sigma);

/* Sets the gradient in the caller's units with respect to sigma, of which `result` tells. */
void distance_gradient_in_units(const distance *d, const double *sigma, const assessment *result);

double distance_in_units(const game *g, const assessment *result);

#endif
