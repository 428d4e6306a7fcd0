/* The order in which an array is contracted, worked out once from its shape.
 *
 * Neighbouring axes are folded into one, whose weights are the Kronecker product of theirs, so the
 * array is never permuted. The first step reads the array and leaves results far smaller than it
 * is; the later steps reduce those. */
#ifndef NASHD_PLAN_H
#define NASHD_PLAN_H

#include <stdint.h>

#include "base/arena.h"
#include "tensor/tensor.h"

typedef uint64_t axis_set; /* bit k stands for axis k */

/* Places are offsets into the sweeper's scratch memory, or one of these. */
enum { PLACE_NONE = -1, PLACE_ARRAY = -2 };

typedef struct {
  ptrdiff_t source;
  /* A delivery: the source is finished, and its axes are the kept one and `other`. In a single
   * marginal `other` is the kept one again. */
  bool delivers;
  size_t other;
  /* Otherwise a contraction. */
  axis_set members[3];
  size_t extent[3];
  ptrdiff_t result[3];
} plan_step;

typedef struct {
  plan_step *steps;
  size_t count;
  size_t scratch; /* doubles needed for results */
  size_t weights; /* doubles needed for the weights of one step */
} plan;

/* Leaves the axis `kept`. */
plan plan_single(const tensor_shape *shape, size_t kept, arena *memory);

/* Leaves, in turn, the axis `kept` beside each other one whose extent is above 1. */
plan plan_pairs(const tensor_shape *shape, size_t kept, arena *memory);

static inline axis_set only_axis(size_t k) {
  return (axis_set)1 << k;
}

#endif
