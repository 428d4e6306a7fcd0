/* The principal branch of logit equilibria, from lambda = 0 to its limit. Private to qre.c.
 *
 * Its steps depend on the game alone. Its lambda multiplies scaled payoffs times a precision per
 * player, which brings back their ranges, the widest being 1. */
#ifndef NASHD_QRE_BRANCH_H
#define NASHD_QRE_BRANCH_H

#include "algebra/trend.h"
#include "paths/logit.h"
#include "paths/newton.h"

/* That of an answer. */
extern const logit_accuracy QRE_ACCURACY;

typedef enum {
  BRANCH_GOES_ON,
  BRANCH_SETTLED, /* further steps would add more rounding than they remove distance to the limit */
  BRANCH_LOST,    /* or the run has ended */
} branch_state;

typedef struct {
  linearisation model;
  action_classes classes;
  logit_path path;
  newton finisher;
  trend heading;
  double quarter_range; /* of the widest player, in the caller's units; the whole may overflow */
  double *sigma;        /* the profile at the path's point */
  double *growth;       /* of its logarithms, per unit of log lambda */
  double speed;         /* of the probability that changes most, likewise */
  double *size;         /* of the payoffs that make up each deviation payoff there */
  double measured_at;   /* the lambda of those sizes */
  double *dust;         /* by player: a difference of scaled payoffs that means nothing */
  double *errors, *scratch;
  int crawling_steps;
} qre_branch;

/* False when memory runs out. The branch must stay where it is in memory. */
bool qre_branch_create(qre_branch *branch, run *r);

/* False if the run has ended. */
bool qre_branch_begin(qre_branch *branch);

/* The branch's lambda for one in the caller's units. */
double qre_branch_lambda(const qre_branch *branch, double lambda);

branch_state qre_branch_advance(qre_branch *branch);

/* Whether the branch is so far on that, if rounding ends it, its profile can stand for the rest.
 */
bool qre_branch_may_end(const qre_branch *branch);

/* The equilibrium to which a settled branch tends. False if the run has ended. */
bool qre_branch_limit(qre_branch *branch, double *limit);

#endif
