/* A smooth vector function on an interval, as the polynomial through its values at the Chebyshev
 * points, in barycentric form. */
#ifndef NASHD_CHEBYSHEV_H
#define NASHD_CHEBYSHEV_H

#include <stdbool.h>
#include <stddef.h>

enum { CHEBYSHEV_POINTS = 33 };

typedef struct {
  size_t length;
  double points[CHEBYSHEV_POINTS];
  double *values; /* the caller's: `length` at each point in turn */
} chebyshev;

/* Sets the points, in increasing order. */
void chebyshev_span(chebyshev *c, double from, double to);

/* Whether each entry's highest coefficient is at most `tolerance` times 1 plus that entry. */
bool chebyshev_resolves(const chebyshev *c, double tolerance);

void chebyshev_evaluate(const chebyshev *c, double x, double *values);

#endif
