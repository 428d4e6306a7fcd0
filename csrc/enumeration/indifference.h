/* The equations that make each player indifferent among the actions of one support, and Newton's
 * method for their roots. Unlike newton.h it never leaves the support, so that it finds the
 * equilibria there however few starts in the whole game would lead to them. */
#ifndef NASHD_INDIFFERENCE_H
#define NASHD_INDIFFERENCE_H

#include "algebra/linear.h"
#include "enumeration/support.h"
#include "games/symmetric.h"

typedef struct {
  run *r;
  const support *on;
  const game *part;           /* the support's actions; of a table, for those players who mix */
  size_t player[MAX_PLAYERS]; /* who they are in the whole game */
  union {
    table table;
    symmetric_game symmetric;
  } storage;
  size_t mixing; /* how many mix, copies included */
  kernel *kernel;
  linear_system system;
  double *point, *gains, *step;
  size_t jacobians; /* computed so far */
  bool singular;    /* the last root is a multiple one, or lies in a continuum of roots */
} indifference;

/* For a support in which someone mixes, in the run's table or symmetric game. False when memory
 * runs out. */
bool indifference_create(indifference *equations, run *r, const support *on);

/* Looks for a root from `sigma`, a profile vector of the whole game whose entries on the support
 * are positive weights. On success sigma is the root, which may have slightly negative entries. */
bool indifference_solve(indifference *equations, double *sigma);

#endif
