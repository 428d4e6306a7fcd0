/* NashD, the sum of all players' regrets, and its (sub)gradient. Call kernel_add_jacobian first. */
#ifndef NASHD_DISTANCE_H
#define NASHD_DISTANCE_H

#include "kernel.h"

/* The gradient of scaled NashD with respect to the logits of sigma. */
void distance_logit_gradient(const game *g, kernel *k, const double *sigma, double *deviations,
                             double *gradient);

/* NashD in the caller's units and, unless `gradient` is NULL, its gradient with respect to sigma.
 * `deviations` is scratch. */
double distance_in_units(const game *g, kernel *k, const double *sigma, double *deviations,
                         double *gradient);

#endif
