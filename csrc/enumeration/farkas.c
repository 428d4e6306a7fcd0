/* If w'M >= 0 and sum(w) < 0, then a solution y >= 0 would give 0 <= w'M y = sum(w) < 0. The solves
 * only suggest w; the proof is the check of those inequalities, with room for its own rounding. */
#include "enumeration/farkas.h"

#include <float.h>
#include <math.h>

#include "games/strategy.h"

farkas_test farkas_create(size_t capacity, arena *memory) {
  return (farkas_test){linear_create(capacity, memory), arena_doubles(memory, capacity)};
}

static double absolute_sum(size_t count, const double *values) {
  double sum = 0;
  for (size_t k = 0; k < count; k++) {
    sum += fabs(values[k]);
  }
  return sum;
}

/* Turns the solution y into w, with w'M positive and w'M y at most half the least y. */
static bool suggest_weights(const linear_system *system, double *vector) {
  const size_t order = system->order;
  size_t least = 0;
  for (size_t k = 1; k < order; k++) {
    least = vector[k] < vector[least] ? k : least;
  }
  if (!(vector[least] < 0)) {
    return false;
  }
  vector_fill(order, -vector[least] / (2 * absolute_sum(order, vector)), vector);
  vector[least] += 1;
  const lapack_int n = (lapack_int)order;
  return LAPACKE_dgetrs_work(LAPACK_COL_MAJOR, 'T', n, 1, system->matrix, n, system->pivots, vector,
                             n) == 0;
}

bool farkas_refutes(const farkas_test *test, run *r, const double *matrix, size_t leading,
                    size_t order, const size_t *rows, const size_t *columns) {
  linear_system system = test->system;
  double *w = test->vector;
  system.order = order;
  for (size_t j = 0; j < order; j++) {
    for (size_t i = 0; i < order; i++) {
      system.matrix[i + j * order] = matrix[rows[i] + columns[j] * leading];
    }
  }
  if (!linear_factor(&system, r)) {
    return false;
  }
  vector_fill(order, 1, w);
  linear_solve(&system, w);
  if (!suggest_weights(&system, w)) {
    return false;
  }
  const double rounding = (double)(order + 2) * DBL_EPSILON * absolute_sum(order, w) + DBL_MIN;
  double total = 0;
  bool proven = true;
  for (size_t j = 0; j < order; j++) {
    double product = 0;
    for (size_t i = 0; i < order; i++) {
      product += w[i] * matrix[rows[i] + columns[j] * leading];
    }
    proven &= product > rounding;
    total += w[j];
  }
  return proven && total < -rounding;
}
