/* A player's first action is the reference: its probability is 1 less the others, and the payoffs
 * are taken relative to it. What remains is a square system, with an unknown and an equation for
 * each further action. */
#include "enumeration/indifference.h"

#include <float.h>
#include <math.h>

#include "games/strategy.h"
#include "run/pace.h"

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
static const double TOWARDS_BOUNDARY = 0.9;

/* The part holds each payoff less that of the reference action. These set it, unless the run ends.
 */
static void restrict_table(indifference *e, const table *t) {
  table *part = &e->storage.table;
  size_t sizes[MAX_PLAYERS] = {0};
  size_t players = 0;
  for (size_t i = 0; i < t->game.players; i++) {
    if (e->on->size[i] > 1) {
      e->player[players] = i;
      sizes[players++] = e->on->size[i];
    }
  }
  (void)table_set_shape(part, players, sizes); /* no larger than the whole game */
  for (size_t k = 0; k < players; k++) {
    double *payoffs = arena_doubles(e->r->memory, part->cells);
    const size_t i = e->player[k];
    const size_t *own = e->on->action[i];
    size_t position[MAX_PLAYERS] = {0};
    size_t cell = support_first_cell(t, e->on, t->game.players);
    for (size_t n = 0; payoffs != NULL && n < part->cells; n++) {
      const size_t reference = cell - (own[position[i]] - own[0]) * t->stride[i];
      payoffs[n] = table_scaled_payoff(t, i, cell) - table_scaled_payoff(t, i, reference);
      support_next_cell(t, e->on, t->game.players, position, &cell);
    }
    if (payoffs == NULL || table_set_payoffs(part, k, payoffs, e->r->memory) != NASHD_OK) {
      return;
    }
  }
  e->part = &part->game;
}

static void restrict_symmetric(indifference *e, const symmetric_game *s) {
  symmetric_game *part = &e->storage.symmetric;
  arena *memory = e->r->memory;
  const support *on = e->on;
  (void)symmetric_set_shape(part, s->game.players, s->copies, on->size); /* likewise */
  int32_t *counts = arena_alloc(memory, part->game.total_actions, sizeof *counts);
  int32_t *whole_counts = arena_zeros(memory, s->game.total_actions, sizeof *counts);
  pacer p = {.r = e->r};
  for (size_t role = 0; role < s->game.players; role++) {
    const size_t rows = part->rows[role];
    double *payoffs = arena_doubles(memory, rows * on->size[role]);
    if (memory->failed) {
      return;
    }
    e->player[role] = role;
    symmetric_first_row(part, role, counts);
    for (size_t row = 0; row < rows && pace(&p, s->game.total_actions); row++) {
      for (size_t r = 0; r < s->game.players; r++) {
        for (size_t k = 0; k < on->size[r]; k++) {
          whole_counts[s->first[r] + on->action[r][k]] = counts[part->first[r] + k];
        }
      }
      const double *whole = s->payoffs[role].working + symmetric_row(s, role, whole_counts);
      for (size_t k = 0; k < on->size[role]; k++) {
        payoffs[row + k * rows] =
            whole[on->action[role][k] * s->rows[role]] - whole[on->action[role][0] * s->rows[role]];
      }
      symmetric_next_row(part, counts);
    }
    if (!pace(&p, 0) || symmetric_set_payoffs(part, role, payoffs, memory) != NASHD_OK) {
      return;
    }
  }
  e->part = &part->game;
}

bool indifference_create(indifference *e, run *r, const support *on) {
  arena *memory = r->memory;
  e->r = r;
  e->on = on;
  e->part = NULL;
  e->jacobians = e->mixing = 0;
  for (size_t i = 0; i < r->g->players; i++) {
    e->mixing += on->size[i] > 1 ? game_copies(r->g, i) : 0;
  }
  if (as_table(r->g) != NULL) {
    restrict_table(e, as_table(r->g));
  } else {
    restrict_symmetric(e, as_symmetric(r->g));
  }
  if (e->part == NULL) {
    return false;
  }
  const size_t actions = e->part->total_actions;
  e->kernel = kernel_create(e->part, r->settings.path, memory);
  e->system = linear_create(actions - e->part->players, memory);
  e->system.order = e->system.capacity;
  e->point = arena_doubles(memory, actions);
  e->gains = arena_doubles(memory, actions);
  e->step = arena_doubles(memory, actions);
  return !memory->failed && kernel_add_jacobian(e->kernel);
}

/* Fills the matrix and the right side from the last Jacobian. Returns the largest residual. */
static double build_system(const indifference *e) {
  const game *part = e->part;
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
static double factor(indifference *e) {
  return linear_factor(&e->system, e->r) ? linear_smallest_pivot(&e->system) : 0;
}

/* The share of the step that keeps all probabilities positive, as a symmetric game's kernel needs.
 */
static double share_within_simplex(const indifference *e) {
  const game *part = e->part;
  double share = 1;
  for (size_t i = 0; part->copies != NULL && i < part->players; i++) {
    double reference_step = 0;
    for (size_t a = part->actions[i]; a-- > 0;) {
      const double step = a > 0 ? e->step[part->first[i] - i + a - 1] : reference_step;
      const double room = TOWARDS_BOUNDARY * fmax(e->point[part->first[i] + a], 0);
      share = share * step < -room ? room / -step : share;
      reference_step -= step;
    }
  }
  return share;
}

/* False if there is no step, or it leads far from the profiles. */
static bool take_step(indifference *e) {
  const game *part = e->part;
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
  const double part_taken =
      fmin(longest > LONGEST_STEP ? LONGEST_STEP / longest : 1, share_within_simplex(e));
  bool near = longest > 0;
  for (size_t i = 0; i < part->players; i++) {
    double *strategy = e->point + part->first[i];
    strategy[0] = 1;
    for (size_t a = 1; a < part->actions[i]; a++) {
      strategy[a] += part_taken * e->step[part->first[i] - i + a - 1];
      strategy[0] -= strategy[a];
      near &= strategy[a] > LOWEST_PROBABILITY;
    }
    strategy[0] = part->copies != NULL ? fmax(strategy[0], 0) : strategy[0];
    near &= strategy[0] > LOWEST_PROBABILITY;
  }
  return near;
}

static bool find_root(indifference *e) {
  /* Each copy passes on the rounding of the strategy. */
  const double root_residual = ROOT_RESIDUAL + DBL_EPSILON * (double)e->mixing;
  double least = INFINITY;
  for (int step = 0, setbacks = 0; step < MOST_STEPS && run_poll(e->r); step++) {
    kernel_jacobian(e->kernel, e->point, e->gains);
    e->jacobians++;
    const double residual = build_system(e);
    const bool setback = residual > 0.9 * least;
    if (residual <= EXACT_RESIDUAL || (residual <= root_residual && setback)) {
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
  const game *part = e->part;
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
  for (size_t i = 0; i < g->players; i++) {
    sigma[g->first[i] + e->on->action[i][0]] = 1;
  }
  for (size_t k = 0; k < part->players; k++) {
    const size_t i = e->player[k];
    for (size_t a = 0; a < part->actions[k]; a++) {
      sigma[g->first[i] + e->on->action[i][a]] = e->point[part->first[k] + a];
    }
  }
  return true;
}
