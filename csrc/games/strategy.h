/* Arithmetic on one player's mixed strategy, and on whole profile vectors. */
#ifndef NASHD_STRATEGY_H
#define NASHD_STRATEGY_H

#include "base/vector.h"
#include "games/game.h"

/* How far apart two of a player's scaled deviation payoffs may lie and still be tied: `least`, or
 * more if an offset blurs them. */
double strategy_tie_width(const game *g, size_t player, double least);

/* The player's lowest action whose scaled payoff is best. Payoffs that differ by rounding alone are
 * tied, so that the choice does not depend on the order of a sum. */
size_t strategy_best_reply(const game *g, size_t player, const double *payoffs);

/* max_a payoffs(a) - sigma . payoffs, summed so that it is never negative. */
double strategy_regret(size_t actions, const double *sigma, const double *payoffs);

/* centred = values - sigma . values. May work in place. */
void strategy_centre(size_t actions, const double *sigma, const double *values, double *centred);

/* Makes the positive parts of `weights` sum to 1; uniform if there is none. May work in place. */
void strategy_normalise(size_t actions, const double *weights, double *sigma);

void strategy_softmax(size_t actions, const double *logits, double *sigma);

/* The Euclidean projection onto the simplex is max(x - level, 0). Returns that level. */
double strategy_projection_level(size_t actions, const double *x);

/* Whether all probabilities are at least 0, and each strategy sums to 1 up to rounding. */
bool profile_is_valid(const game *g, const double *sigma);

void profile_uniform(const game *g, double *sigma);
void profile_normalise(const game *g, const double *weights, double *sigma);
void profile_softmax(const game *g, const double *logits, double *sigma);

/* The largest regret of any player, from scaled deviation payoffs: what Tol bounds. */
double profile_regret(const game *g, const double *sigma, const double *deviations);

/* The same in the caller's units. */
double profile_regret_in_units(const game *g, const double *sigma, const double *deviations);

#endif
