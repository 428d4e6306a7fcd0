/* Square systems through LAPACKE, in memory that is set aside once, or through sparse.h. */
#ifndef NASHD_LINEAR_H
#define NASHD_LINEAR_H

#include "algebra/sparse.h"
#include "platform/blas.h"
#include "run/run.h"

typedef struct {
  size_t capacity;
  size_t order;   /* the caller sets it, up to capacity, and then fills the matrix */
  double *matrix; /* order x order, column-major */
  lapack_int *pivots;
  double *work;
  /* Optional. The matrix is then filled through linear_begin, and `matrix` serves only for small or
   * crowded systems. */
  sparse_system *sparse;
  size_t dense_capacity;
  bool has_sparse_factors;
} linear_system;

/* Where entries are added: a column-major array, or else a sparse system. */
typedef struct {
  double *entries;
  size_t leading;
  sparse_system *sparse;
} matrix_view;

/* Room to add to `count` entries from that place downwards. */
static inline double *matrix_segment(matrix_view m, size_t row, size_t count, size_t column) {
  return m.sparse != NULL ? sparse_segment(m.sparse, row, count, column)
                          : m.entries + row + column * m.leading;
}

static inline void matrix_add(matrix_view m, size_t row, size_t column, double value) {
  *matrix_segment(m, row, 1, column) += value;
}

/* A failure shows in the arena. */
linear_system linear_create(size_t capacity, arena *memory);

/* For a matrix that is added to at most `entries` times. It is sparse if that pays, and KLU is
 * there.
 */
linear_system linear_create_for(size_t capacity, size_t entries, arena *memory);

/* Sets the order, and a matrix of zeros with its view. False if the run ends meanwhile. */
bool linear_begin(linear_system *system, size_t order, run *r, matrix_view *view);

/* Fills a matrix with zeros. False if the run ends meanwhile. */
bool linear_clear(run *r, size_t rows, size_t columns, double *matrix);

/* result -= left * right, for matrices of rows x inner and inner x columns with the given leading
 * dimensions. False if the run ends meanwhile. */
bool linear_subtract_product(run *r, size_t rows, size_t columns, size_t inner, const double *left,
                             size_t left_leading, const double *right, size_t right_leading,
                             double *result, size_t result_leading);

/* Replaces the matrix by its LU factors. False if it is singular, or if the run ends meanwhile. */
bool linear_factor(linear_system *system, run *r);

/* These need the factors. */
void linear_solve(const linear_system *system, double *right_side);
int linear_determinant_sign(const linear_system *system);
double linear_smallest_pivot(const linear_system *system);

/* The shortest least-squares solution, for a dense matrix of any rank, which is destroyed. False if
 * the order is so high that Ctrl-C would have to wait. */
bool linear_least_squares(const linear_system *system, double *right_side);

#endif
