/* One block of a game's Jacobian: how a player's deviation payoffs move with one strategy. */
#ifndef NASHD_BLOCK_H
#define NASHD_BLOCK_H

#include <stdbool.h>
#include <stddef.h>

/* The factor and the transposition let a block be a two-player game's payoffs, in place. */
typedef struct {
  size_t other;         /* whose strategy it is */
  size_t rows, columns; /* the two players' actions */
  const double *entries;
  bool by_rows; /* and otherwise column-major */
  double factor;
} jacobian_block;

static inline double block_entry(const jacobian_block *block, size_t row, size_t column) {
  return block->factor *
         block
             ->entries[block->by_rows ? column + row * block->columns : row + column * block->rows];
}

/* y += weight * block * x, and the same with the block transposed. */
void block_add_product(const jacobian_block *block, double weight, const double *x, double *y);
void block_add_transposed_product(const jacobian_block *block, double weight, const double *x,
                                  double *y);

/* Adds one vector to all columns of a column-major matrix, so that matrix * strategy = payoffs.
 * `scratch` has room for a column. */
void block_anchor(size_t rows, size_t columns, double *matrix, const double *strategy,
                  const double *payoffs, double *scratch);

#endif
