/* With the paper's fictitious player folded in, NashD = sum_i [u_i(b_i, sigma) - u_i(sigma)]. Its
 * derivative in sigma_j(a) is the change in the other players' regrets less u_j(a, sigma). */
#include "games/distance.h"

#include "games/strategy.h"

/* A quarter of a range is finite even where the range itself overflows. */
static const double QUARTER = 0.25;

bool distance_create(distance *d, const game *g, kernel *k, arena *memory) {
  *d = (distance){.g = g,
                  .k = k,
                  .deviations = arena_doubles(memory, g->total_actions),
                  .gradient = arena_doubles(memory, g->total_actions),
                  .switch_to_best = arena_doubles(memory, g->actions[game_largest_player(g)])};
  return kernel_add_products(k);
}

/* A player's scaled regret, in a unit that all share. */
static double weight_of(const game *g, size_t i, bool in_quarter_units) {
  return in_quarter_units ? game_gain_in_units(g, i, QUARTER) : 1;
}

/* gradient_j(a) = sum over i != j of u_i(b_i, a, rest) - u_i(sigma_i, a, rest), where b_i is the
 * lowest best reply: how the others' regrets move with sigma_j(a), for one copy of j. Its level is
 * left open. */
static void sum_regret_slopes(const distance *d, const double *sigma, bool in_quarter_units) {
  const game *g = d->g;
  vector_fill(g->total_actions, 0, d->gradient);
  for (size_t i = 0; i < g->players; i++) {
    double *payoffs = d->deviations + g->first[i];
    kernel_prepare_product(d->k, i, sigma, payoffs);
    /* A copy's payoff is linear in its own strategy, so one product with e_b - sigma_i gives both
     * terms. */
    for (size_t a = 0; a < g->actions[i]; a++) {
      d->switch_to_best[a] = -sigma[g->first[i] + a];
    }
    d->switch_to_best[strategy_best_reply(g, i, payoffs)] += 1;
    kernel_product(d->k, i, (double)game_copies(g, i) * weight_of(g, i, in_quarter_units),
                   d->switch_to_best, d->gradient);
  }
  for (size_t j = 0; g->copies != NULL && j < g->players; j++) {
    for (size_t a = g->first[j]; a < g->first[j] + g->actions[j]; a++) {
      d->gradient[a] /= (double)g->copies[j];
    }
  }
}

void distance_logit_gradient(const distance *d, const double *sigma) {
  const game *g = d->g;
  sum_regret_slopes(d, sigma, false);
  for (size_t j = 0; j < g->players; j++) {
    const double *strategy = sigma + g->first[j];
    double *slope = d->gradient + g->first[j];
    for (size_t a = 0; a < g->actions[j]; a++) {
      slope[a] -= d->deviations[g->first[j] + a];
    }
    /* The chain rule through the softmax. */
    const double mean = vector_dot(g->actions[j], strategy, slope);
    for (size_t a = 0; a < g->actions[j]; a++) {
      slope[a] = strategy[a] * (slope[a] - mean);
    }
  }
}

static double quarter_regret(const distance *d, size_t i, const double *sigma) {
  const size_t first = d->g->first[i];
  return weight_of(d->g, i, true) *
         strategy_regret(d->g->actions[i], sigma + first, d->deviations + first);
}

/* The others' regrets are linear in one copy's strategy, so they are the mean of their slopes under
 * it. That fixes the level. */
void distance_gradient_in_units(const distance *d, const double *sigma, const assessment *result) {
  const game *g = d->g;
  sum_regret_slopes(d, sigma, true);
  double total = 0;
  for (size_t i = 0; i < g->players; i++) {
    total += (double)game_copies(g, i) * quarter_regret(d, i, sigma);
  }
  for (size_t j = 0; j < g->players; j++) {
    const double others = total - quarter_regret(d, j, sigma);
    double *slope = d->gradient + g->first[j];
    strategy_centre(g->actions[j], sigma + g->first[j], slope, slope);
    for (size_t a = 0; a < g->actions[j]; a++) {
      slope[a] = (double)game_copies(g, j) *
                 ((slope[a] + others) / QUARTER - result->deviations[g->first[j] + a]);
    }
  }
}

double distance_in_units(const game *g, const assessment *result) {
  double sum = 0;
  for (size_t i = 0; i < g->players; i++) {
    sum += (double)game_copies(g, i) * result->regrets[i];
  }
  return sum;
}
