/* Reading one player's payoffs as the exact numbers that were meant. Needs GMP.
 *
 * The doubles 0.1, 0.2 and 0.3 are not equally spaced, so taking them at their binary value would
 * break the ties of a game written with them. The first of these readings that applies is used:
 *  1. Each payoff is *plain*: a whole number up to 2^52, or the double nearest to a simple
 *     fraction or to a decimal of at most 12 digits.
 *  2. The payoffs lie on an evenly spaced grid, to within rounding and too closely for chance.
 *     This finds plain numbers again after a change of scale or offset.
 *  3. Payoffs are read at their binary value, except for plain ones if those are not rare.
 * Every reading keeps the order of the payoffs, and keeps unequal payoffs unequal. */
#ifndef NASHD_RATIONAL_H
#define NASHD_RATIONAL_H

#include <gmp.h>

#include "base/status.h"
#include "run/run.h"

/* Sets *integers to whole numbers from 1 up, as small as can be, that are an increasing affine
 * image of those exact numbers; the arena owns them. NASHD_TOO_LARGE if they would need more than
 * about `max_bits` bits each. Unless the run is still going afterwards, they are not set. */
nashd_status rational_integers(run *r, size_t count, const double *payoffs, double max_bits,
                               mpz_t **integers);

#endif
