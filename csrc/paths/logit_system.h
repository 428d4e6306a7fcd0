/* The Newton system of the logit path at one point. Private to logit.c.
 *
 * A *point* is a profile vector z of log-probabilities followed by lambda. The path is
 * z = prior + lambda * precision_i * advantage(softmax z), up to a constant per player. */
#ifndef NASHD_LOGIT_SYSTEM_H
#define NASHD_LOGIT_SYSTEM_H

#include "paths/linearisation.h"

typedef struct {
  linearisation *model;
  double *prior;
  double *precision, *row_factor; /* by player */
  bool keeps_chains;              /* whether to allow for influence that passes several actions */
  action_list kept, eliminated;
  double *to_kept, *from_kept; /* the blocks that join those two */
  double *solution, *change, *response;
} logit_system;

/* A failure shows in the arena. */
logit_system logit_system_create(linearisation *model);

/* With the model linearised at `point`, finds the Newton correction that is orthogonal to `normal`
 * and the tangent whose product with `normal` is 1. Returns the sign of the determinant, which is
 * constant along a path without branches, or 0 if the system cannot be solved. */
int logit_system_solve(logit_system *s, const double *point, const double *normal,
                       double *correction, double *tangent);

/* After logit_system_solve: the change of the point that errors in the scaled payoffs cause. */
void logit_system_disturb(const logit_system *s, double lambda, const double *errors,
                          double *change);

#endif
