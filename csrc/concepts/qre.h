/* Logit quantal response equilibria (McKelvey and Palfrey 1995) on the principal branch. */
#ifndef NASHD_QRE_H
#define NASHD_QRE_H

#include "run/run.h"

/* For each of `count` values of lambda, which are at least 0, in the units of the payoffs and in
 * any order, writes the profile at which the branch first reaches it: the k-th from
 * profiles[k * total_actions] on. Those not reached, because the run ended or the branch was lost,
 * begin with NaN. Returns whether all were reached. */
bool qre_trace(run *r, size_t count, const double *lambdas, double *profiles);

#endif
