/* The search for an equilibrium in which two players mix two actions each and the rest play pure
 * strategies, in the spirit of Porter, Nudelman and Shoham (2008). */
#ifndef NASHD_SMALL_SUPPORT_H
#define NASHD_SMALL_SUPPORT_H

#include "games/table.h"
#include "run/run.h"

/* Offers the first one found to the run, and gives up after reading `budget` payoffs. An iteration
 * is one pair of players. */
void small_support_search(run *r, const table *t, double budget);

#endif
