/* Freedom from payoff offsets, for methods whose paths magnify rounding or turn on ties. */
#ifndef NASHD_OFFSETS_H
#define NASHD_OFFSETS_H

#include "games/table.h"
#include "run/run.h"

/* The most payoffs worth copying: 64 MB for a method that sweeps them each round, and 1 MB for one
 * that reads a row and a column. */
enum { COPIED_FOR_SWEEPS = 1 << 23, COPIED_FOR_ROWS = 1 << 17 };

/* Replaces the run's game, the table t, by one with the same given payoffs, and working payoffs
 * that have lost their offset. Games in whole numbers that differ by offsets alone then share every
 * bit of them. Where an offset has left its rounding in the payoffs, or the game is too large to
 * copy, `blur` says so. The run's judge still reads t. Returns the new table. A failure shows in
 * the arena. */
const table *remove_offsets(run *r, const table *t, size_t most_copied);

#endif
