/* Tsaknakis and Spirakis's descent for two players (Internet Mathematics 5(4), 2008). */
#ifndef NASHD_TSAKNAKIS_SPIRAKIS_H
#define NASHD_TSAKNAKIS_SPIRAKIS_H

#include "games/table.h"
#include "run/run.h"

/* The eps of the two candidates, in the caller's units; NaN if the run ended before them. */
typedef struct {
  double stationary_eps, adjusted_eps;
} ts_report;

/* Descends to a delta-stationary point and adjusts it. The better of the two has a relative regret
 * of at most 0.33934 + delta. The game must have two players. */
ts_report tsaknakis_spirakis_solve(run *r, const table *t, double delta);

#endif
