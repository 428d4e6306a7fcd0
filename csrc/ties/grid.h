/* Recognising simple fractions, and evenly spaced grids, in rounded numbers. */
#ifndef NASHD_GRID_H
#define NASHD_GRID_H

#include "ties/levels.h"

/* The first denominator q of the continued fraction of x for which some p/q is within `tolerance`
 * of x; 0 if there is none up to `limit`. */
double fraction_denominator(long double x, long double tolerance, double limit);

/* Into how many equal steps the range of the levels must be cut so that each has a grid point of
 * its own within a few units in the last place, or else within `noise`, a part of the range. 0 if
 * there is no such grid, or only one so fine that unrelated values might have fitted it, or if the
 * run ends. */
double grid_steps(run *r, const levels *all, double noise);

/* The number of the grid point nearest to `value`: 0 for the first level, `steps` for the last. */
double grid_point(const levels *all, double steps, double value);

#endif
