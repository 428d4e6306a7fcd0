/* The seeded games and plain sums of harness.h. */
#include <math.h>
#include <stdlib.h>

#include "harness.h"

bool make_test_game(game *g, const size_t *actions, game_kind kind, uint64_t seed, arena *memory) {
  size_t players = 0;
  while (actions[players] != 0) {
    players++;
  }
  if (game_set_shape(g, players, actions) != NASHD_OK) {
    return false;
  }
  double *payoffs = arena_doubles(memory, players * g->cells);
  if (payoffs == NULL) {
    return false;
  }
  rng generator = rng_seeded(seed, RNG_FOR_GAMES);
  rng_fill(&generator, players * g->cells, payoffs);
  for (size_t cell = 0; kind != GAME_RANDOM && cell < g->cells; cell++) {
    double mean = 0;
    for (size_t i = 0; i < players; i++) {
      mean += payoffs[i * g->cells + cell] / (double)players;
    }
    for (size_t i = 0; i < players; i++) {
      double *payoff = &payoffs[i * g->cells + cell];
      *payoff += (kind == GAME_OFFSET ? 1e12 : 0) - mean;
      *payoff = kind == GAME_TIED ? round(4 * *payoff) : *payoff;
    }
  }
  for (size_t i = 0; i < players; i++) {
    if (game_set_payoffs(g, i, payoffs + i * g->cells, memory) != NASHD_OK) {
      return false;
    }
  }
  return true;
}

run_settings test_settings(double tolerance) {
  return (run_settings){.tolerance = tolerance, .max_iterations = INFINITY, .deadline = INFINITY};
}

static double probability_of(const game *g, size_t cell, const double *sigma, size_t left_out) {
  double probability = 1;
  for (size_t j = 0; j < g->players; j++) {
    probability *= j == left_out ? 1 : sigma[g->first[j] + game_action(g, j, cell)];
  }
  return probability;
}

double plain_payoff(const game *g, size_t player, const double *sigma) {
  double sum = 0;
  for (size_t cell = 0; cell < g->cells; cell++) {
    sum += probability_of(g, cell, sigma, g->players) * game_scaled_payoff(g, player, cell);
  }
  return sum;
}

double plain_regret(const game *g, const double *sigma) {
  double largest = 0;
  for (size_t i = 0; i < g->players; i++) {
    double *payoffs = calloc(g->actions[i], sizeof(double));
    for (size_t cell = 0; cell < g->cells; cell++) {
      payoffs[game_action(g, i, cell)] +=
          probability_of(g, cell, sigma, i) * game_scaled_payoff(g, i, cell);
    }
    const double expected = plain_payoff(g, i, sigma);
    double total = 0;
    for (size_t a = 0; a < g->actions[i]; a++) {
      largest = fmax(largest, payoffs[a] - expected);
      total += sigma[g->first[i] + a] >= 0 ? sigma[g->first[i] + a] : INFINITY;
    }
    largest = fabs(total - 1) < 1e-12 ? largest : INFINITY;
    free(payoffs);
  }
  return largest;
}
