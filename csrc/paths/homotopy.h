/* From a prior to an equilibrium: along the logit path, and the last part by Newton's method. */
#ifndef NASHD_HOMOTOPY_H
#define NASHD_HOMOTOPY_H

#include "paths/logit.h"
#include "paths/newton.h"

/* The path and the finisher share one model. Goes on for about `budget` iterations, or until the
 * model's regret is at most `goal`, which it returns. Every point is offered to the run. */
bool homotopy_follow(logit_path *path, newton *finisher, const double *prior, double goal,
                     double budget);

#endif
