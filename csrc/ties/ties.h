/* Which of a player's payoffs differ by rounding alone. This is the only rule for that.
 *
 * Rounding leaves *dust*: gaps between neighbouring payoffs that are below 1e-11 of the range, and
 * a million times narrower than all other gaps. Real differences look the same beside a penalty, so
 * ties.c weighs the evidence for one first. To *settle* a table is to make equal what only dust
 * parts, and, where the payoffs then lie on an even grid, to replace them by its whole numbers,
 * which also restores ties with mixtures. Unequal payoffs that are not tied keep their order. */
#ifndef NASHD_TIES_H
#define NASHD_TIES_H

#include "games/table.h"
#include "run/run.h"

/* A tolerance that asks for that rule. With any other, payoffs tie if they are within so much of
 * the player's range; 0 changes nothing. */
#define TIES_AUTOMATIC (-1.0)

typedef struct {
  double absolute, relative;
} tie_reach;

static inline double reach_at(tie_reach reach, double payoff) {
  return reach.absolute + reach.relative * fabs(payoff);
}

/* No two of the player's payoffs that are farther apart are tied. Settling sorts the table, so a
 * caller that only compares payoffs can put it off until it meets a pair this close. */
tie_reach ties_reach(run *r, const payoff_array *array, const payoff_scale *scale,
                     double tolerance);

/* Replaces one player's payoffs by settled ones, which the arena owns. False if the run ends first.
 */
bool ties_settle(run *r, payoff_array *array, payoff_scale *scale, double tolerance);

/* Makes `settled` a copy of the table, and settles every player. */
bool ties_settle_table(run *r, const table *t, table *settled, double tolerance);

#endif
