/* Newton's method on the complementarity conditions: the finish from a nearby profile. */
#ifndef NASHD_NEWTON_H
#define NASHD_NEWTON_H

#include "paths/linearisation.h"

/* For a last try, after which nothing better follows. */
enum { NEWTON_PATIENCE = 3 };

typedef struct {
  linearisation *model;
  action_list support;
  double *score;  /* positive on the guessed support */
  double *change; /* the Newton step, as a profile vector */
  double *solution;
  double *worth; /* by player: the probability that a unit of advantage counts for */
} newton;

/* False when memory runs out. */
bool newton_create(newton *n, linearisation *model);

/* Iterates from the profile at which the model was last linearised, until the regret is rounding,
 * `patience` steps have made no progress, or the run ends. Every iterate is offered to the run
 * under the name `method`, and the model is left at the last one. */
void newton_finish(newton *n, int patience, const char *method);

typedef struct {
  /* From 0 to 1. At 0 a small probability is dropped on a slight disadvantage, and at 1 only when a
   * step takes it below zero. */
  double caution;
  int patience;
  const double *centre; /* optional: a profile from which no iterate is to stray */
  double radius;        /* by more than this */
} newton_plan;

/* The same with more choices. */
void newton_iterate(newton *n, newton_plan plan, const char *method);

/* The Euclidean distance of two profile vectors. */
double profile_distance(const game *g, const double *one, const double *other);

#endif
