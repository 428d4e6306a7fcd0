/* Sparse square systems through SuiteSparse's KLU. This is all that knows that library. */
#ifndef NASHD_SPARSE_H
#define NASHD_SPARSE_H

#include "run/run.h"

typedef struct sparse_system sparse_system;

/* Room for that order, and for so many entries, counting each time that one is added to. NULL if
 * the build lacks KLU or the size is beyond it, and when memory runs out. */
sparse_system *sparse_create(size_t capacity, size_t entries, arena *memory);

/* Begins a matrix of zeros. */
void sparse_begin(sparse_system *system, size_t order);

/* Zeros, which are then added to the matrix from that place downwards. */
double *sparse_segment(sparse_system *system, size_t row, size_t count, size_t column);

/* Chooses the order of elimination for the finished matrix. Returns the operations that factoring
 * should then take; INFINITY if that failed. */
double sparse_analyse(sparse_system *system, run *r);

/* Adds the matrix to a dense one. */
void sparse_scatter(const sparse_system *system, double *matrix);

/* After sparse_analyse. It cannot be interrupted. False if the matrix is singular. */
bool sparse_factor(sparse_system *system, run *r);

/* These need the factors. */
void sparse_solve(sparse_system *system, double *right_side);
int sparse_determinant_sign(const sparse_system *system);
const double *sparse_pivots(const sparse_system *system);

#endif
