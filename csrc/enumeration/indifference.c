/* A player's first action is the reference: its probability is 1 less the others, and the payoffs
 * are taken relative to it. What remains is a square system, with an unknown and an equation for
 * each further action. */
#include "enumeration/indifference.h"

#include <math.h>

#include "games/strategy.h"

enum { MOST_STEPS = 80, MOST_SETBACKS = 4 };

/* Relative to the largest payoff difference on the support. */
static const double EXACT_RESIDUAL = 1e-15;
static const double ROOT_RESIDUAL = 1e-13;
/* Below the first, a step is taken by least squares. At a double root, whose place is known to
 * about 1e-8 only, a pivot is below the second. */
static const double VANISHING_PIVOT = 1e-11;
static const double SINGULAR_PIVOT = 1e-6;
static const double LONGEST_STEP = 0.5;
static const double LOWEST_PROBABILITY = -0.5;

/* Each payoff of the part's player k, less that of the reference action. */
static void copy_differences(const indifference *e, size_t k, double *payoffs) {
  const table *t = e->t;
  const size_t player = e->player[k];
  const size_t *own = e->on->action[player];
  size_t position[MAX_PLAYERS] = {0};
  size_t cell = support_first_cell(t, e->on, t->game.players);
  for (size_t n = 0; n < e->part.cells; n++) {
    const size_t reference = cell - (own[position[player]] - own[0]) * t->stride[player];
    payoffs[n] = table_scaled_payoff(t, player, cell) - table_scaled_payoff(t, player, reference);
    support_next_cell(t, e->on, t->game.players, position, &cell);
  }
}

bool indifference_create(indifference *e, run *r, const table *t, const support *on) {
  arena *memory = r->memory;
  size_t sizes[MAX_PLAYERS] = {0};
  size_t mixing = 0;
  e->r = r;
  e->t = t;
  e->on = on;
  e->jacobians = 0;
  for (size_t i = 0; i < t->game.players; i++) {
    if (on->size[i] > 1) {
      e->player[mixing] = i;
      sizes[mixing++] = on->size[i];
    }
  }
  (void)table_set_shape(&e->part, mixing, sizes); /* no larger than the whole game */
  for (size_t k = 0; k < mixing; k++) {
    double *payoffs = arena_doubles(memory, e->part.cells);
    if (payoffs == NULL) {
      return false;
    }
    copy_differences(e, k, payoffs);
    if (table_set_payoffs(&e->part, k, payoffs, memory) != NASHD_OK) {
      return false;
    }
  }
  const size_t actions = e->part.game.total_actions;
  e->kernel = kernel_create(&e->part.game, r->settings.path, memory);
  e->system = linear_create(actions - mixing, memory);
  e->system.order = actions - mixing;
  e->point = arena_doubles(memory, actions);
  e->gains = arena_doubles(memory, actions);
  e->step = arena_doubles(memory, actions);
  return !memory->failed && kernel_add_jacobian(e->kernel);
}

/* Fills the matrix and the right side from the last Jacobian. Returns the largest residual. */
static double build_system(const indifference *e) {
  const game *part = &e->part.game;
  const size_t order = e->system.order;
  double residual = 0;
  vector_fill(order * order, 0, e->system.matrix);
  for (size_t i = 0; i < part->players; i++) {
    const size_t rows = part->actions[i];
    const size_t top = part->first[i] - i;
    for (size_t a = 1; a < rows; a++) {
      e->step[top + a - 1] = e->gains[part->first[i]] - e->gains[part->first[i] + a];
      residual = fmax(residual, fabs(e->step[top + a - 1]));
    }
    size_t count = 0;
    const jacobian_block *block = kernel_jacobian_row(e->kernel, i, &count);
    for (; count-- > 0; block++) {
      const size_t j = block->other;
      for (size_t b = 1; b < part->actions[j]; b++) {
        double *column = e->system.matrix + top + (part->first[j] - j + b - 1) * order;
        for (size_t a = 1; a < rows; a++) {
          column[a - 1] = block_entry(block, a, b) - block_entry(block, a, 0);
        }
      }
    }
  }
  return residual;
}

/* Factors the system, and returns its smallest pivot. */
static double factor(const indifference *e) {
  return linear_factor(&e->system, e->r) ? linear_smallest_pivot(&e->system) : 0;
}

/* False if there is no step, or it leads far from the profiles. */
static bool take_step(const indifference *e) {
  const game *part = &e->part.game;
  if (factor(e) > VANISHING_PIVOT) {
    linear_solve(&e->system, e->step);
  } else {
    build_system(e);
    if (!linear_least_squares(&e->system, e->step)) {
      return false;
    }
  }
  double longest = 0;
  for (size_t k = 0; k < e->system.order; k++) {
    longest = fmax(longest, fabs(e->step[k]));
  }
  const double part_taken = longest > LONGEST_STEP ? LONGEST_STEP / longest : 1;
  bool near = longest > 0;
  for (size_t i = 0; i < part->players; i++) {
    double *strategy = e->point + part->first[i];
    strategy[0] = 1;
    for (size_t a = 1; a < part->actions[i]; a++) {
      strategy[a] += part_taken * e->step[part->first[i] - i + a - 1];
      strategy[0] -= strategy[a];
      near &= strategy[a] > LOWEST_PROBABILITY;
    }
    near &= strategy[0] > LOWEST_PROBABILITY;
  }
  return near;
}

static bool find_root(indifference *e) {
  double least = INFINITY;
  for (int step = 0, setbacks = 0; step < MOST_STEPS && run_poll(e->r); step++) {
    kernel_jacobian(e->kernel, e->point, e->gains);
    e->jacobians++;
    const double residual = build_system(e);
    const bool setback = residual > 0.9 * least;
    if (residual <= EXACT_RESIDUAL || (residual <= ROOT_RESIDUAL && setback)) {
      e->singular = factor(e) < SINGULAR_PIVOT;
      return true;
    }
    least = fmin(least, residual);
    setbacks += setback;
    if (setbacks > MOST_SETBACKS || !take_step(e)) {
      break;
    }
  }
  return false;
}

bool indifference_solve(indifference *e, double *sigma) {
  const game *g = e->r->g;
  const game *part = &e->part.game;
  for (size_t k = 0; k < part->players; k++) {
    const size_t i = e->player[k];
    for (size_t a = 0; a < part->actions[k]; a++) {
      e->point[part->first[k] + a] = sigma[g->first[i] + e->on->action[i][a]];
    }
  }
  profile_normalise(part, e->point, e->point);
  if (!find_root(e)) {
    return false;
  }
  vector_fill(g->total_actions, 0, sigma);
  for (size_t i = 0, next = 0; i < g->players; i++) {
    for (size_t a = 0; a < e->on->size[i]; a++) {
      sigma[g->first[i] + e->on->action[i][a]] = e->on->size[i] > 1 ? e->point[next++] : 1;
    }
  }
  return true;
}
