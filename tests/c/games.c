/* The seeded games and plain sums of harness.h. */
#include <math.h>
#include <stdlib.h>

#include "harness.h"

bool make_test_game(table *t, const size_t *actions, payoff_kind kind, uint64_t seed,
                    arena *memory) {
  size_t players = 0;
  while (actions[players] != 0) {
    players++;
  }
  if (table_set_shape(t, players, actions) != NASHD_OK) {
    return false;
  }
  double *payoffs = arena_doubles(memory, players * t->cells);
  if (payoffs == NULL) {
    return false;
  }
  rng generator = rng_seeded(seed, RNG_FOR_GAMES);
  rng_fill(&generator, players * t->cells, payoffs);
  for (size_t cell = 0; kind != GAME_RANDOM && cell < t->cells; cell++) {
    double mean = 0;
    for (size_t i = 0; i < players; i++) {
      mean += payoffs[i * t->cells + cell] / (double)players;
    }
    for (size_t i = 0; i < players; i++) {
      double *payoff = &payoffs[i * t->cells + cell];
      *payoff += (kind == GAME_OFFSET ? 1e12 : 0) - mean;
      *payoff = kind == GAME_TIED ? round(4 * *payoff) : *payoff;
    }
  }
  for (size_t i = 0; i < players; i++) {
    if (table_set_payoffs(t, i, payoffs + i * t->cells, memory) != NASHD_OK) {
      return false;
    }
  }
  return true;
}

run_settings test_settings(double tolerance) {
  return (run_settings){.tolerance = tolerance, .max_iterations = INFINITY, .deadline = INFINITY};
}

static double probability_of(const table *t, size_t cell, const double *sigma, size_t left_out) {
  double probability = 1;
  for (size_t j = 0; j < t->game.players; j++) {
    probability *= j == left_out ? 1 : sigma[t->first[j] + table_action(t, j, cell)];
  }
  return probability;
}

double plain_payoff(const table *t, size_t player, const double *sigma) {
  double sum = 0;
  for (size_t cell = 0; cell < t->cells; cell++) {
    sum += probability_of(t, cell, sigma, t->game.players) * table_scaled_payoff(t, player, cell);
  }
  return sum;
}

double plain_regret(const table *t, const double *sigma) {
  double largest = 0;
  for (size_t i = 0; i < t->game.players; i++) {
    double *payoffs = calloc(t->actions[i], sizeof(double));
    for (size_t cell = 0; cell < t->cells; cell++) {
      payoffs[table_action(t, i, cell)] +=
          probability_of(t, cell, sigma, i) * table_scaled_payoff(t, i, cell);
    }
    const double expected = plain_payoff(t, i, sigma);
    double total = 0;
    for (size_t a = 0; a < t->actions[i]; a++) {
      largest = fmax(largest, payoffs[a] - expected);
      total += sigma[t->first[i] + a] >= 0 ? sigma[t->first[i] + a] : INFINITY;
    }
    largest = fabs(total - 1) < 1e-12 ? largest : INFINITY;
    free(payoffs);
  }
  return largest;
}
