#include "tensor/marginals.h"

#include "base/vector.h"

/* A cell fetched singly costs as much as sweeping this many. */
enum { GATHER_COST = 32 };

/* With no more cells than this, fetching them all is quicker than planning a sweep. */
enum { TINY_ARRAY = 36 };

marginals marginals_create(sweeper *s, tensor_shape shape, size_t kept) {
  marginals m = {.shape = shape, .kept = kept};
  if (shape.cells > TINY_ARRAY && !s->memory->failed) {
    m.single = plan_single(&shape, kept, s->memory);
    sweeper_prepare(s, &m.single);
  }
  return m;
}

void marginals_add_pairs(sweeper *s, marginals *m) {
  if (!s->memory->failed) {
    m->pairs = plan_pairs(&m->shape, m->kept, s->memory);
    sweeper_prepare(s, &m->pairs);
  }
}

/* Whether so few cells have a weight that fetching them beats a sweep. */
static bool is_sparse(const tensor_shape *shape, size_t kept, const double *weights) {
  size_t reached = shape->extent[kept];
  for (size_t k = 0; k < shape->axes && reached <= shape->cells / GATHER_COST; k++) {
    size_t support = 0;
    for (size_t a = 0; a < shape->extent[k]; a++) {
      support += weights[shape->first[k] + a] != 0;
    }
    reached *= k == kept ? 1 : support;
  }
  return reached <= shape->cells / GATHER_COST;
}

/* Adds the cells reached along the first `free_axes`. Depth: one per axis. */
// NOLINTNEXTLINE(misc-no-recursion)
static void gather(const tensor_shape *shape, const double *array, size_t kept,
                   const double *weights, size_t free_axes, double weight, double *sums) {
  if (free_axes == 0) {
    for (size_t a = 0; a < shape->extent[kept]; a++) {
      sums[a] += weight * array[a * shape->stride[kept]];
    }
    return;
  }
  const size_t k = free_axes - 1;
  for (size_t a = 0; a < (k == kept ? 1 : shape->extent[k]); a++) {
    const double own = k == kept ? 1 : weights[shape->first[k] + a];
    if (own != 0) {
      gather(shape, array + a * shape->stride[k], kept, weights, k, weight * own, sums);
    }
  }
}

void marginals_single(sweeper *s, const marginals *m, const double *array, const double *weights,
                      double factor, double *sums) {
  const size_t count = m->shape.extent[m->kept];
  const double *unscaled = sums;
  if (m->single.count == 0 || is_sparse(&m->shape, m->kept, weights)) {
    vector_fill(count, 0, sums);
    gather(&m->shape, array, m->kept, weights, m->shape.axes, 1, sums);
  } else {
    size_t next = 0;
    unscaled = sweeper_advance(s, &m->shape, &m->single, &next, array, weights);
  }
  for (size_t a = 0; a < count; a++) {
    sums[a] = factor * unscaled[a];
  }
}

void marginals_pairs(sweeper *s, const marginals *m, const double *array, const double *weights,
                     double factor, double *const *blocks) {
  const size_t rows = m->shape.extent[m->kept];
  for (size_t next = 0; next < m->pairs.count; next++) {
    const double *pair = sweeper_advance(s, &m->shape, &m->pairs, &next, array, weights);
    const size_t other = m->pairs.steps[next].other;
    const size_t columns = m->shape.extent[other];
    const size_t row_step = m->kept < other ? 1 : columns;
    const size_t column_step = m->kept < other ? rows : 1;
    double *block = blocks[other];
    for (size_t b = 0; b < columns; b++) {
      for (size_t a = 0; a < rows; a++) {
        block[a + b * rows] += factor * pair[a * row_step + b * column_step];
      }
    }
  }
}
