#include "minimax.h"

#include <float.h>
#include <math.h>

#include "lp.h"
#include "strategy.h"

/* What mapping onto [0, 1] and a formula's own cancellation may add to the payoffs' rounding. */
static const double LEAST_TOLERANCE = 1e-12;

/* Whether subtracting the other player's payoffs from a constant can have given player i's, which
 * are all equal. */
static bool absorbs_other(const game *g, size_t i) {
  const payoff_table *other = &g->table[1 - i];
  return other->high - other->low <=
         2 * DBL_EPSILON * fmax(fabs(g->table[i].low), fabs(other->low));
}

bool minimax_applies_within(const game *g, double most_rounding) {
  if (g->players != 2) {
    return false;
  }
  if (g->table[0].scale == 0 || g->table[1].scale == 0) {
    return absorbs_other(g, g->table[0].scale == 0 ? 0 : 1);
  }
  /* A unit payoff inherits the rounding of the payoff and of the range's ends. */
  const double tolerance =
      LEAST_TOLERANCE + fmin(2 * (game_rounding(g, 0) + game_rounding(g, 1)), most_rounding);
  bool applies = true;
  for (size_t cell = 0; applies && cell < g->cells; cell++) {
    applies = fabs(game_unit_payoff(g, 0, cell) + game_unit_payoff(g, 1, cell) - 1) <= tolerance;
  }
  return applies;
}

bool minimax_applies(const game *g) {
  return minimax_applies_within(g, INFINITY);
}

/* The first player's unit payoff, told from the second's if rounding has made it constant. */
static double first_payoff(const game *g, size_t a, size_t b) {
  const size_t cell = a + b * g->stride[1];
  return g->table[0].scale > 0 ? game_unit_payoff(g, 0, cell) : 1 - game_unit_payoff(g, 1, cell);
}

/* The second player minimises the first's best payoff; the multipliers are the first's strategy. */
static void add_row(const void *context, size_t a, double weight, double *sums) {
  const game *g = context;
  for (size_t b = 0; b < g->actions[1]; b++) {
    sums[b] += weight * first_payoff(g, a, b);
  }
}

static void add_column(const void *context, size_t b, double weight, double *sums) {
  const game *g = context;
  for (size_t a = 0; a < g->actions[0]; a++) {
    sums[a] += weight * first_payoff(g, a, b);
  }
}

bool minimax_solve(run *r) {
  const game *g = r->g;
  const size_t mark = arena_mark(r->memory);
  const lp_problem problem = {.add_row = add_row, .add_column = add_column, .context = g};
  double *sigma = arena_doubles(r->memory, g->total_actions);
  double *deviations = arena_doubles(r->memory, g->total_actions);
  lp_solver lp;
  const bool solved =
      lp_begin(&lp, r, g->actions[0], g->actions[1], g->actions[1]) && lp_solve(&lp, &problem);
  if (solved) {
    vector_copy(g->actions[0], lp.rows.weights, sigma);
    vector_copy(g->actions[1], lp.columns.weights, sigma + g->first[1]);
    kernel_deviations(r->kernel, sigma, deviations);
    run_offer(r, sigma, deviations, "minimax");
  }
  arena_release(r->memory, mark);
  return solved;
}
