/* NashD gradient descent: Algorithm 1 of Wang, Yan, Dou, Huang, Yang and Deng (2020). */
#ifndef NASHD_DESCENT_H
#define NASHD_DESCENT_H

#include "run/run.h"

/* Step t = 0, 1, ... has size step_size * decay^floor(t / decay_every). */
typedef struct {
  double step_size;
  double decay;
  double decay_every;
} descent_schedule;

void descent_solve(run *r, descent_schedule schedule);

#endif
