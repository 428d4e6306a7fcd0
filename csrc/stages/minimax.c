#include "stages/minimax.h"

#include <float.h>
#include <math.h>

#include "algebra/lp.h"
#include "games/strategy.h"

/* What mapping onto [0, 1] and a formula's own cancellation may add to the payoffs' rounding. */
static const double LEAST_TOLERANCE = 1e-12;

/* Whether subtracting the other player's payoffs from a constant can have given player i's, which
 * are all equal. */
static bool absorbs_other(const table *t, size_t i) {
  const payoff_scale *other = &t->scale[1 - i];
  return other->high - other->low <=
         2 * DBL_EPSILON * fmax(fabs(t->scale[i].low), fabs(other->low));
}

bool minimax_applies_within(const table *t, double most_rounding) {
  if (t->game.players != 2) {
    return false;
  }
  if (t->scale[0].factor == 0 || t->scale[1].factor == 0) {
    return absorbs_other(t, t->scale[0].factor == 0 ? 0 : 1);
  }
  /* A unit payoff inherits the rounding of the payoff and of the range's ends. */
  const double tolerance =
      LEAST_TOLERANCE +
      fmin(2 * (game_rounding(&t->game, 0) + game_rounding(&t->game, 1)), most_rounding);
  bool applies = true;
  for (size_t cell = 0; applies && cell < t->cells; cell++) {
    applies = fabs(table_unit_payoff(t, 0, cell) + table_unit_payoff(t, 1, cell) - 1) <= tolerance;
  }
  return applies;
}

bool minimax_applies(const table *t) {
  return minimax_applies_within(t, INFINITY);
}

/* The first player's unit payoff, told from the second's if rounding has made it constant. */
static double first_payoff(const table *t, size_t a, size_t b) {
  const size_t cell = a + b * t->stride[1];
  return t->scale[0].factor > 0 ? table_unit_payoff(t, 0, cell) : 1 - table_unit_payoff(t, 1, cell);
}

/* The second player minimises the first's best payoff; the multipliers are the first's strategy. */
static void add_row(const void *context, size_t a, double weight, double *sums) {
  const table *t = context;
  for (size_t b = 0; b < t->actions[1]; b++) {
    sums[b] += weight * first_payoff(t, a, b);
  }
}

static void add_column(const void *context, size_t b, double weight, double *sums) {
  const table *t = context;
  for (size_t a = 0; a < t->actions[0]; a++) {
    sums[a] += weight * first_payoff(t, a, b);
  }
}

bool minimax_solve(run *r, const table *t) {
  const size_t mark = arena_mark(r->memory);
  const lp_problem problem = {.add_row = add_row, .add_column = add_column, .context = t};
  double *sigma = arena_doubles(r->memory, t->game.total_actions);
  double *deviations = arena_doubles(r->memory, t->game.total_actions);
  lp_solver lp;
  const bool solved =
      lp_begin(&lp, r, t->actions[0], t->actions[1], t->actions[1]) && lp_solve(&lp, &problem);
  if (solved) {
    vector_copy(t->actions[0], lp.rows.weights, sigma);
    vector_copy(t->actions[1], lp.columns.weights, sigma + t->first[1]);
    kernel_deviations(r->kernel, sigma, deviations);
    run_offer(r, sigma, deviations, "minimax");
  }
  arena_release(r->memory, mark);
  return solved;
}
