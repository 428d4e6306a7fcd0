/* A table as a symmetric game, in which interchangeable players share a role.
 *
 * Two players are interchangeable if swapping their actions swaps their payoffs and leaves all
 * others' as they are, up to rounding. */
#ifndef NASHD_INTERCHANGE_H
#define NASHD_INTERCHANGE_H

#include "games/symmetric.h"
#include "run/run.h"

typedef struct {
  const table *whole;
  size_t role[MAX_PLAYERS]; /* of each player; roles are in the order of their first members */
  symmetric_game merged;
} interchange;

/* NASHD_NOT_SYMMETRIC if no two players are interchangeable. If the run ends first, the status is
 * NASHD_OK and `roles` is not to be used. */
nashd_status interchange_find(run *r, const table *t, interchange *roles);

/* Gives each player the strategy of their role. */
void interchange_spread(const interchange *roles, const double *by_role, double *sigma);

/* Runs a solver on the merged game of the run's table, as if it were that run's own. */
nashd_status interchange_solve(run *r, const table *t, void (*solve)(run *, const void *context),
                               const void *context);

#endif
