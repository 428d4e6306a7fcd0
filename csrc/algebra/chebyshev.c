#include "algebra/chebyshev.h"

#include <float.h>
#include <math.h>

#include "games/strategy.h"

enum { DEGREE = CHEBYSHEV_POINTS - 1 };

static double weight(size_t k) {
  return (k % 2 == 0 ? 1 : -1) * (k == 0 || k == DEGREE ? 0.5 : 1);
}

void chebyshev_span(chebyshev *c, double from, double to) {
  for (size_t k = 0; k <= DEGREE; k++) {
    c->points[k] = from + (to - from) * (1 - cos(acos(-1) * (double)k / DEGREE)) / 2;
  }
}

bool chebyshev_resolves(const chebyshev *c, double tolerance) {
  for (size_t a = 0; a < c->length; a++) {
    double coefficient = 0;
    for (size_t k = 0; k <= DEGREE; k++) {
      coefficient += weight(k) * c->values[a + k * c->length] / DEGREE;
    }
    if (!(fabs(coefficient) <= tolerance * (1 + fabs(c->values[a])))) {
      return false;
    }
  }
  return true;
}

void chebyshev_evaluate(const chebyshev *c, double x, double *values) {
  double total = 0;
  vector_fill(c->length, 0, values);
  for (size_t k = 0; k <= DEGREE; k++) {
    const double *known = c->values + k * c->length;
    const double share = weight(k) / (x - c->points[k]) * (c->points[DEGREE] - c->points[0]);
    if (!(fabs(share) < 1 / (DBL_EPSILON * DBL_EPSILON))) {
      vector_copy(c->length, known, values);
      return;
    }
    for (size_t a = 0; a < c->length; a++) {
      values[a] += share * known[a];
    }
    total += share;
  }
  for (size_t a = 0; a < c->length; a++) {
    values[a] /= total;
  }
}
