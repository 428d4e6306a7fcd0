/* The correlated (Aumann 1974) or coarse correlated (Moulin and Vial 1978) equilibrium that
 * maximises a weighted sum of the players' payoffs. */
#ifndef NASHD_CORRELATED_H
#define NASHD_CORRELATED_H

#include "games/table.h"
#include "run/run.h"

/* Limits on the linear program's columns, one per cell, and its rows, one per deviation. */
enum { CORRELATED_MAX_CELLS = 50000000, CORRELATED_MAX_DEVIATIONS = 25000000 };

/* A distribution assessed in the caller's units. */
typedef struct {
  double payoffs[MAX_PLAYERS];
  double regrets[MAX_PLAYERS]; /* the expected gain from that player's best rule of deviation */
} correlated_report;

/* Fills p, by cell, with a distribution. The run's state is RUN_CONVERGED if that is proven optimal
 * and each regret is at most 1e-9 of its player's payoff range; otherwise p is the best
 * equilibrium found or, if there was none, the nearest to one. `weights` has a finite entry per
 * player. */
nashd_status correlated_solve(run *r, const table *t, bool coarse, const double *weights, double *p,
                              correlated_report *report);

#endif
