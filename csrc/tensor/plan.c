#include "tensor/plan.h"

#include <math.h>

/* Relative to sweeping one element: what it costs to pass one on to later steps, and to begin a
 * column. */
static const double RESULT_COST = 4;
static const double COLUMN_COST = 12;

typedef struct {
  const tensor_shape *shape;
  size_t kept;
  arena *memory;
  plan made;
  size_t capacity;
} planner;

static void append(planner *p, plan_step step) {
  plan_step *steps =
      arena_grow(p->memory, p->made.steps, &p->capacity, p->made.count + 2, sizeof(plan_step));
  if (steps != NULL) {
    p->made.steps = steps;
    steps[p->made.count++] = step;
  }
}

static size_t extent_of(const tensor_shape *shape, axis_set members) {
  size_t extent = 1;
  for (size_t i = 0; i < shape->axes; i++) {
    extent *= members & only_axis(i) ? shape->extent[i] : 1;
  }
  return extent;
}

/* Folds `axes` into those below `second`, those from there below `third`, and the rest. */
static plan_step fold(const tensor_shape *shape, axis_set axes, size_t second, size_t third) {
  const axis_set below_second = only_axis(second) - 1;
  const axis_set below_third = only_axis(third) - 1;
  plan_step step = {
      .members = {axes & below_second, axes & below_third & ~below_second, axes & ~below_third},
      .result = {PLACE_NONE, PLACE_NONE, PLACE_NONE}};
  for (size_t k = 0; k < 3; k++) {
    step.extent[k] = extent_of(shape, step.members[k]);
  }
  return step;
}

/* The cheapest folding that sums `groups - 1` groups apart from the kept axis. With two
 * groups, the middle axis stays empty and the step is a single GEMV. */
static plan_step best_fold(const planner *p, axis_set axes, size_t groups) {
  plan_step best = {0};
  double least = INFINITY;
  for (size_t third = 1; third < p->shape->axes; third++) {
    for (size_t second = groups == 2 ? third : 1; second <= third; second++) {
      if (!(axes & only_axis(second)) || !(axes & only_axis(third)) ||
          !(axes & (only_axis(second) - 1)) || (groups == 3 && second == third)) {
        continue;
      }
      const plan_step step = fold(p->shape, axes, second, third);
      const double size = (double)(step.extent[0] * step.extent[1] * step.extent[2]);
      double cost = COLUMN_COST * size / (double)step.extent[0];
      for (size_t k = 0; k < 3; k++) {
        if (step.members[k] != 0 && !(step.members[k] & only_axis(p->kept))) {
          cost += RESULT_COST * (size / (double)step.extent[k] + (double)step.extent[k]);
        }
      }
      if (cost < least) {
        least = cost;
        best = step;
      }
    }
  }
  return best;
}

/* Gives the sum over axis k a place from `*free_from` on. */
static void ask_for_sum(planner *p, plan_step *step, size_t k, size_t *free_from) {
  const size_t cache_line = 8;
  const size_t size = step->extent[(k + 1) % 3] * step->extent[(k + 2) % 3];
  const size_t weights = step->extent[0] + step->extent[1] + step->extent[2];
  step->result[k] = (ptrdiff_t)*free_from;
  *free_from += (size + cache_line - 1) / cache_line * cache_line;
  p->made.scratch = *free_from > p->made.scratch ? *free_from : p->made.scratch;
  p->made.weights = weights > p->made.weights ? weights : p->made.weights;
}

/* Axes of extent 1 do not count, except the kept one. */
static axis_set axes_of_array(const tensor_shape *shape, size_t kept) {
  axis_set axes = only_axis(kept);
  for (size_t i = 0; i < shape->axes; i++) {
    axes |= shape->extent[i] > 1 ? only_axis(i) : 0;
  }
  return axes;
}

plan plan_single(const tensor_shape *shape, size_t kept, arena *memory) {
  planner p = {.shape = shape, .kept = kept, .memory = memory};
  ptrdiff_t source = PLACE_ARRAY;
  size_t free_from = 0;
  for (axis_set axes = axes_of_array(shape, kept); axes != only_axis(kept);) {
    plan_step step = best_fold(&p, axes, 2);
    const size_t summed = step.members[0] & only_axis(kept) ? 2 : 0;
    step.source = source;
    ask_for_sum(&p, &step, summed, &free_from);
    append(&p, step);
    source = step.result[summed];
    axes &= ~step.members[summed];
  }
  append(&p, (plan_step){.source = source, .delivers = true, .other = kept});
  return p.made;
}

/* Plans the blocks of the `wanted` axes from an array with the given axes. Of three groups,
 * one holds the kept axis. Summing either of the others keeps the third beside it, so two
 * sums, which share one sweep, keep every pair. Each call has fewer axes, which bounds the depth.
 */
// NOLINTNEXTLINE(misc-no-recursion)
static void plan_blocks(planner *p, ptrdiff_t source, axis_set axes, axis_set wanted,
                        size_t free_from) {
  const axis_set own = only_axis(p->kept);
  const axis_set others = axes & ~own;
  if ((others & (others - 1)) == 0) {
    size_t other = 0;
    while (others != only_axis(other)) {
      other++;
    }
    append(p, (plan_step){.source = source, .delivers = true, .other = other});
    return;
  }
  plan_step step = best_fold(p, axes, 3);
  step.source = source;
  const size_t home = step.members[0] & own ? 0 : step.members[1] & own ? 1 : 2;
  const size_t next = (home + 1) % 3;
  const size_t last = (home + 2) % 3;
  const size_t large = step.extent[next] > step.extent[last] ? next : last;
  const size_t small = next + last - large;

  /* The kept axis's neighbours can be had from either sum. */
  axis_set from_sum[3] = {0};
  from_sum[large] = wanted & step.members[small];
  from_sum[small] = wanted & step.members[large];
  from_sum[from_sum[large] != 0 || from_sum[small] == 0 ? large : small] |=
      wanted & step.members[home];
  for (size_t k = 0; k < 3; k++) {
    if (from_sum[k] != 0) {
      ask_for_sum(p, &step, k, &free_from);
    }
  }
  append(p, step);
  for (size_t k = 0; k < 3; k++) {
    if (from_sum[k] != 0) {
      plan_blocks(p, step.result[k], axes & ~step.members[k], from_sum[k], free_from);
    }
  }
}

plan plan_pairs(const tensor_shape *shape, size_t kept, arena *memory) {
  planner p = {.shape = shape, .kept = kept, .memory = memory};
  const axis_set axes = axes_of_array(shape, kept);
  if (axes != only_axis(kept)) {
    plan_blocks(&p, PLACE_ARRAY, axes, axes & ~only_axis(kept), 0);
  }
  return p.made;
}
