/* The seeded games, usual methods and plain sums of harness.h. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "harness.h"
#include "paper/descent.h"
#include "paper/fictitious_play.h"
#include "stages/auto.h"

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

const game *make_test_roles(const size_t *copies, const size_t *actions, uint64_t seed,
                            arena *memory) {
  size_t roles = 0;
  while (copies[roles] != 0) {
    roles++;
  }
  symmetric_game *s = arena_alloc(memory, 1, sizeof *s);
  if (s == NULL || symmetric_set_shape(s, roles, copies, actions) != NASHD_OK) {
    return NULL;
  }
  rng generator = rng_seeded(seed, RNG_FOR_GAMES);
  for (size_t role = 0; role < roles; role++) {
    double *payoffs = arena_doubles(memory, s->rows[role] * actions[role]);
    if (payoffs == NULL) {
      return NULL;
    }
    rng_fill(&generator, s->rows[role] * actions[role], payoffs);
    /* Following the crowd never pays, so no equilibrium is unanimous. */
    int32_t counts[MAX_PLAYERS] = {0};
    for (size_t a = 0; roles == 1 && a < actions[0]; a++) {
      counts[a] = (int32_t)copies[0] - 1;
      payoffs[symmetric_row(s, 0, counts) + a * s->rows[0]] = 0;
      counts[a] = 0;
    }
    if (symmetric_set_payoffs(s, role, payoffs, memory) != NASHD_OK) {
      return NULL;
    }
  }
  return &s->game;
}

const game *make_test_ring(size_t players, size_t actions, payoff_kind kind, uint64_t seed,
                           arena *memory) {
  const size_t cells = actions * actions, room = (2 + actions) * cells;
  network *net = arena_alloc(memory, 1, sizeof *net);
  size_t *sizes = arena_alloc(memory, players, sizeof(size_t));
  size_t(*scopes)[4] = arena_alloc(memory, players, sizeof *scopes);
  double *payoffs = arena_doubles(memory, players * room);
  term_source *terms = arena_alloc(memory, 3 * players, sizeof *terms);
  if (memory->failed) {
    return NULL;
  }
  rng generator = rng_seeded(seed, RNG_FOR_GAMES);
  rng_fill(&generator, players * room, payoffs);
  size_t count = 0;
  for (size_t i = 0; i < players; i++) {
    const size_t next = (i + 1) % players;
    double *forth = payoffs + i * room, *back = forth + cells;
    for (size_t cell = 0; kind != GAME_RANDOM && cell < cells; cell++) {
      back[cell] =
          (kind == GAME_OFFSET ? 1e6 : 0) - forth[cell / actions + cell % actions * actions];
    }
    sizes[i] = actions;
    memcpy(scopes[i], (size_t[]){next, i, next, (i + players - 1) % players}, sizeof scopes[i]);
    terms[count++] = (term_source){2, scopes[i] + 1, forth};
    terms[count++] = (term_source){2, scopes[i], back};
    if (i % 4 == 0) {
      terms[count++] = (term_source){3, scopes[i] + 1, back + cells};
    }
  }
  return network_create(net, players, sizes, count, terms, memory) == NASHD_OK ? &net->game : NULL;
}

run_settings test_settings(double tolerance) {
  return (run_settings){.tolerance = tolerance, .max_iterations = INFINITY, .deadline = INFINITY};
}

void run_auto(run *r) {
  auto_solve(r, STAGE_ALL);
}

void run_logit(run *r) {
  auto_solve(r, STAGE_LOGIT);
}

void run_descent(run *r) {
  descent_solve(r, (descent_schedule){0.5, 0.8, 100});
}

void run_fictitious_play(run *r) {
  fictitious_play_solve(r, UPDATE_ALTERNATING);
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
