/* Colour refinement, with a random profile in place of a count of neighbours: advantages are
 * polynomials in the classes' probabilities, and two that agree at a random point are the same. It
 * asks only for deviation payoffs, so it does not depend on how payoffs are stored. */
#include "paths/action_classes.h"

#include <stdlib.h>

#include "games/strategy.h"
#include "paths/linearisation.h"

/* What a long sum, and the formula that made the payoffs, may add to rounding_regret. */
static const double ROUNDING_ALLOWANCE = 4;

struct class_member {
  size_t leader, action;
  double value;
};

bool action_classes_create(action_classes *classes, run *r) {
  const size_t actions = r->g->total_actions;
  *classes = (action_classes){.count = 1,
                              .leader = arena_zeros(r->memory, actions, sizeof(size_t)),
                              .next = arena_alloc(r->memory, actions, sizeof(size_t)),
                              .members = arena_alloc(r->memory, actions, sizeof(class_member)),
                              .sigma = arena_doubles(r->memory, actions),
                              .values = arena_doubles(r->memory, actions)};
  for (size_t a = 0; a < actions && !r->memory->failed; a++) {
    classes->next[a] = a + 1 < actions ? a + 1 : NO_ACTION;
  }
  return !r->memory->failed;
}

static int by_class_and_value(const void *one, const void *other) {
  const class_member *x = one;
  const class_member *y = other;
  if (x->leader != y->leader) {
    return x->leader > y->leader ? 1 : -1;
  }
  return (x->value > y->value) - (x->value < y->value);
}

/* Makes one class of these members. */
static void name_leader(action_classes *classes, const class_member *members, size_t count) {
  size_t leader = NO_ACTION;
  for (size_t k = 0; k < count; k++) {
    leader = members[k].action < leader ? members[k].action : leader;
  }
  classes->next[leader] = NO_ACTION;
  for (size_t k = 0; k < count; k++) {
    const size_t a = members[k].action;
    classes->leader[a] = leader;
    if (a != leader) {
      classes->next[a] = classes->next[leader];
      classes->next[leader] = a;
    }
  }
  classes->count++;
}

bool action_classes_split(action_classes *classes, const game *g, const double *values,
                          const double *margins) {
  const size_t actions = g->total_actions;
  const size_t before = classes->count;
  class_member *members = classes->members;
  if (before == actions) {
    return false;
  }
  for (size_t a = 0; a < actions; a++) {
    members[a] = (class_member){classes->leader[a], a, values[a]};
  }
  qsort(members, actions, sizeof(class_member), by_class_and_value);
  classes->count = 0;
  for (size_t begin = 0, end = 1; end <= actions; end++) {
    const class_member *last = members + end - 1;
    if (end == actions || last[1].leader != last->leader ||
        last[1].value - last->value > margins[last->action] + margins[last[1].action]) {
      name_leader(classes, members + begin, end - begin);
      begin = end;
    }
  }
  return classes->count > before;
}

bool action_classes_refine(action_classes *classes, run *r, const double *units) {
  const game *g = r->g;
  const double rounding = ROUNDING_ALLOWANCE * rounding_regret(g);
  double *sigma = classes->sigma;
  double *values = classes->values;
  for (bool split = true; split && classes->count < g->total_actions && run_poll(r);) {
    for (size_t a = 0; a < g->total_actions; a++) {
      sigma[a] = 1 + rng_uniform(&r->generator);
    }
    action_classes_spread(classes, g, sigma);
    profile_normalise(g, sigma, sigma);
    /* Players with different numbers of each class cannot share probabilities. */
    vector_fill(g->total_actions, rounding, values);
    split = action_classes_split(classes, g, sigma, values);

    kernel_deviations(r->kernel, sigma, values);
    for (size_t i = 0; i < g->players; i++) {
      const size_t first = g->first[i];
      strategy_centre(g->actions[i], sigma + first, values + first, values + first);
      for (size_t a = first; a < first + g->actions[i]; a++) {
        values[a] *= units[i];
        sigma[a] = units[i] * rounding;
      }
    }
    split = action_classes_split(classes, g, values, sigma) || split;
  }
  return run_poll(r);
}

void action_classes_spread(const action_classes *classes, const game *g, double *values) {
  for (size_t a = 0; classes != NULL && a < g->total_actions; a++) {
    values[a] = values[classes->leader[a]];
  }
}
