/* Dense square systems through LAPACKE, in memory that is set aside once. */
#ifndef NASHD_LINEAR_H
#define NASHD_LINEAR_H

#include "platform/blas.h"
#include "run/run.h"

typedef struct {
  size_t capacity;
  size_t order;   /* the caller sets it, up to capacity, and then fills the matrix */
  double *matrix; /* order x order, column-major */
  lapack_int *pivots;
  double *work;
} linear_system;

/* A failure shows in the arena. */
linear_system linear_create(size_t capacity, arena *memory);

/* Fills a matrix with zeros. False if the run ends meanwhile. */
bool linear_clear(run *r, size_t rows, size_t columns, double *matrix);

/* result -= left * right, for matrices of rows x inner and inner x columns with the given leading
 * dimensions. False if the run ends meanwhile. */
bool linear_subtract_product(run *r, size_t rows, size_t columns, size_t inner, const double *left,
                             size_t left_leading, const double *right, size_t right_leading,
                             double *result, size_t result_leading);

/* Replaces the matrix by its LU factors. False if it is singular, or if the run ends meanwhile. */
bool linear_factor(const linear_system *system, run *r);

/* These need the factors. */
void linear_solve(const linear_system *system, double *right_side);
int linear_determinant_sign(const linear_system *system);
double linear_smallest_pivot(const linear_system *system);

/* The shortest least-squares solution, for a matrix of any rank, which is destroyed. False if the
 * order is so high that Ctrl-C would have to wait. */
bool linear_least_squares(const linear_system *system, double *right_side);

#endif
