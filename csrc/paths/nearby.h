/* The equilibrium near a given profile, whether or not any dynamic would lead there. */
#ifndef NASHD_NEARBY_H
#define NASHD_NEARBY_H

#include "paths/newton.h"

/* Of the equilibria that Newton's method finds from `start`, writes the nearest to `nearest` and
 * returns its distance; INFINITY if there is none. They are exact to rounding, whatever the run's
 * tolerance. Every iterate is offered to the run, but none ends it. */
double nearby_equilibrium(newton *n, const double *start, double *nearest);

#endif
