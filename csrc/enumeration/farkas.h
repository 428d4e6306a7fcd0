/* A proof in floating point that a square system M y = 1 has no solution y >= 0. */
#ifndef NASHD_FARKAS_H
#define NASHD_FARKAS_H

#include "algebra/linear.h"

typedef struct {
  linear_system system;
  double *vector;
} farkas_test;

/* For orders up to `capacity`. A failure shows in the arena. */
farkas_test farkas_create(size_t capacity, arena *memory);

/* M is the listed rows and columns of `matrix`, whose entries lie in [0, 1] and are within
 * DBL_EPSILON of the exact ones. True is certain despite rounding; false says nothing. */
bool farkas_refutes(const farkas_test *test, run *r, const double *matrix, size_t leading,
                    size_t order, const size_t *rows, const size_t *columns);

#endif
