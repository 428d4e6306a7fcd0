#include "games/block.h"

#include "base/vector.h"
#include "platform/blas.h"

/* Below this, a call of BLAS costs more than the product. */
enum { BLAS_FROM_ENTRIES = 200 };

/* y += weight * matrix * x. Columns that x leaves out are not read, unless they are few. */
static void add_columns(size_t rows, size_t columns, const double *matrix, double weight,
                        const double *x, double *y) {
  size_t used = 0;
  for (size_t b = 0; rows * columns >= BLAS_FROM_ENTRIES && b < columns; b++) {
    used += x[b] != 0;
  }
  if (4 * used > columns) {
    cblas_dgemv(CblasColMajor, CblasNoTrans, (int)rows, (int)columns, weight, matrix, (int)rows, x,
                1, 1, y, 1);
    return;
  }
  for (size_t b = 0; b < columns; b++, matrix += rows) {
    const double factor = weight * x[b];
    for (size_t a = 0; factor != 0 && a < rows; a++) {
      y[a] += factor * matrix[a];
    }
  }
}

/* y += weight * matrix' * x. */
static void add_dots(size_t rows, size_t columns, const double *matrix, double weight,
                     const double *x, double *y) {
  if (rows * columns >= BLAS_FROM_ENTRIES) {
    cblas_dgemv(CblasColMajor, CblasTrans, (int)rows, (int)columns, weight, matrix, (int)rows, x, 1,
                1, y, 1);
    return;
  }
  for (size_t b = 0; b < columns; b++) {
    y[b] += weight * vector_dot(rows, x, matrix + b * rows);
  }
}

void block_add_product(const jacobian_block *block, double weight, const double *x, double *y) {
  if (block->by_rows) {
    add_dots(block->columns, block->rows, block->entries, weight * block->factor, x, y);
  } else {
    add_columns(block->rows, block->columns, block->entries, weight * block->factor, x, y);
  }
}

void block_add_transposed_product(const jacobian_block *block, double weight, const double *x,
                                  double *y) {
  if (block->by_rows) {
    add_columns(block->columns, block->rows, block->entries, weight * block->factor, x, y);
  } else {
    add_dots(block->rows, block->columns, block->entries, weight * block->factor, x, y);
  }
}

void block_anchor(size_t rows, size_t columns, double *matrix, const double *strategy,
                  const double *payoffs, double *scratch) {
  vector_copy(rows, payoffs, scratch);
  add_columns(rows, columns, matrix, -1, strategy, scratch);
  for (size_t b = 0; b < columns; b++, matrix += rows) {
    for (size_t a = 0; a < rows; a++) {
      matrix[a] += scratch[a];
    }
  }
}
