#include "kernel.h"

#include <math.h>

#include "avx2.h"
#include "strategy.h"
#include "sweeper.h"

/* A payoff fetched singly costs as much as sweeping this many. */
enum { GATHER_COST = 32 };

/* With no more cells than this, fetching them all is quicker than planning a sweep. */
enum { TINY_GAME = 36 };

struct kernel {
  const game *g;
  const game *assessed; /* the game of kernel_create, so that a profile has one eps */
  sweeper sweep;
  plan *deviation_plans, *jacobian_plans;
  double *vector;         /* a profile vector of scratch */
  jacobian_block *blocks; /* players - 1 for each player */
};

static plan *make_plans(kernel *k, plan (*make)(const game *, size_t, arena *)) {
  arena *memory = k->sweep.memory;
  plan *plans = arena_alloc(memory, k->g->players, sizeof(plan));
  for (size_t i = 0; i < k->g->players && !memory->failed; i++) {
    plans[i] = make(k->g, i, memory);
    sweeper_prepare(&k->sweep, &plans[i]);
  }
  return plans;
}

kernel *kernel_create(const game *g, kernel_path path, arena *memory) {
  kernel *k = arena_alloc(memory, 1, sizeof(kernel));
  if (k == NULL) {
    return NULL;
  }
  const bool fused = path == KERNEL_FASTEST && avx2_available();
  *k = (kernel){.g = g, .assessed = g, .sweep = {.g = g, .memory = memory, .fused = fused}};
  k->vector = arena_doubles(memory, g->total_actions);
  k->deviation_plans = g->cells > TINY_GAME ? make_plans(k, plan_deviations) : NULL;
  return memory->failed ? NULL : k;
}

void kernel_use_payoffs(kernel *k, const game *g) {
  k->g = g;
}

/* Whether so few cells have positive probability that fetching them beats a sweep. */
static bool is_sparse(const game *g, size_t kept, const double *sigma) {
  size_t reached = g->actions[kept];
  for (size_t i = 0; i < g->players && reached <= g->cells / GATHER_COST; i++) {
    size_t support = 0;
    for (size_t a = 0; a < g->actions[i]; a++) {
      support += sigma[g->first[i] + a] != 0;
    }
    reached *= i == kept ? 1 : support;
  }
  return reached <= g->cells / GATHER_COST;
}

/* Adds the cells reached when the first `free_players` follow sigma. Depth: one per player. */
// NOLINTNEXTLINE(misc-no-recursion)
static void gather(const game *g, const double *payoffs, size_t kept, const double *sigma,
                   size_t free_players, double weight, double *sums) {
  if (free_players == 0) {
    for (size_t a = 0; a < g->actions[kept]; a++) {
      sums[a] += weight * payoffs[a * g->stride[kept]];
    }
    return;
  }
  const size_t i = free_players - 1;
  for (size_t a = 0; a < (i == kept ? 1 : g->actions[i]); a++) {
    const double probability = i == kept ? 1 : sigma[g->first[i] + a];
    if (probability != 0) {
      gather(g, payoffs + a * g->stride[i], kept, sigma, i, weight * probability, sums);
    }
  }
}

/* sums(a) = factor times the working payoff in `table` when `kept` plays a and the rest sigma. */
static void marginal(kernel *k, const payoff_table *table, size_t kept, const double *sigma,
                     double factor, double *sums) {
  const game *g = k->g;
  const double *payoffs = table->working;
  const double *unscaled = sums;
  if (k->deviation_plans == NULL || is_sparse(g, kept, sigma)) {
    vector_fill(g->actions[kept], 0, sums);
    gather(g, payoffs, kept, sigma, g->players, 1, sums);
  } else {
    size_t next = 0;
    unscaled = sweeper_advance(&k->sweep, &k->deviation_plans[kept], &next, payoffs, sigma);
  }
  for (size_t a = 0; a < g->actions[kept]; a++) {
    sums[a] = factor * unscaled[a];
  }
}

void kernel_player_deviations(kernel *k, size_t player, const double *sigma, double *payoffs) {
  marginal(k, &k->g->table[player], player, sigma, k->g->table[player].scale, payoffs);
}

void kernel_deviations(kernel *k, const double *sigma, double *deviations) {
  for (size_t i = 0; i < k->g->players; i++) {
    kernel_player_deviations(k, i, sigma, deviations + k->g->first[i]);
  }
}

void kernel_add_pure_deviations(const kernel *k, size_t player, size_t other_action,
                                double *payoffs) {
  const game *g = k->g;
  const size_t cell = other_action * g->stride[1 - player];
  for (size_t a = 0; a < g->actions[player]; a++) {
    payoffs[a] += game_unit_payoff(g, player, cell + a * g->stride[player]);
  }
}

void kernel_assess(kernel *k, const double *sigma, assessment *result) {
  const game *g = k->assessed;
  result->eps = result->relative_eps = 0;
  for (size_t i = 0; i < g->players; i++) {
    const payoff_table *table = &g->table[i];
    const double *strategy = sigma + g->first[i];
    double *payoffs = result->deviations + g->first[i];
    marginal(k, table, i, sigma, 1, payoffs);
    const double regret = strategy_regret(g->actions[i], strategy, payoffs);
    const double expected = vector_dot(g->actions[i], strategy, payoffs);
    result->regrets[i] = times_power_of_two(regret, table->exponent);
    result->payoffs[i] = table->shift + times_power_of_two(expected, table->exponent);
    result->eps = fmax(result->eps, result->regrets[i]);
    result->relative_eps = fmax(result->relative_eps, regret * table->scale);
    for (size_t a = 0; table->working != table->given && a < g->actions[i]; a++) {
      payoffs[a] = table->shift + times_power_of_two(payoffs[a], table->exponent);
    }
  }
}

static jacobian_block *block_of(const kernel *k, size_t i, size_t j) {
  return k->blocks + i * (k->g->players - 1) + j - (j > i);
}

/* With two players, the blocks are the payoffs themselves. */
bool kernel_add_jacobian(kernel *k) {
  const game *g = k->g;
  arena *memory = k->sweep.memory;
  if (k->blocks != NULL || memory->failed) {
    return !memory->failed;
  }
  const bool in_place = g->players <= 2;
  size_t entries = 0;
  for (size_t i = 0; i < g->players; i++) {
    entries += g->actions[i] * (g->total_actions - g->actions[i]);
  }
  double *room = in_place ? NULL : arena_doubles(memory, entries);
  k->blocks = arena_alloc(memory, g->players * (g->players - 1), sizeof(jacobian_block));
  k->jacobian_plans = in_place ? NULL : make_plans(k, plan_jacobian_row);
  for (size_t i = 0; i < g->players && !memory->failed; i++) {
    for (size_t j = 0; j < g->players; j++) {
      if (j != i) {
        *block_of(k, i, j) = (jacobian_block){.other = j,
                                              .rows = g->actions[i],
                                              .columns = g->actions[j],
                                              .entries = in_place ? g->table[i].working : room,
                                              .by_rows = in_place && j < i,
                                              .factor = in_place ? g->table[i].scale : 1};
        room = in_place ? NULL : room + g->actions[i] * g->actions[j];
      }
    }
  }
  return !memory->failed;
}

const jacobian_block *kernel_jacobian_row(const kernel *k, size_t i, size_t *count) {
  *count = k->g->players - 1;
  return block_of(k, i, i == 0);
}

/* Any block with a choice of columns gives the deviation payoffs: u_i(a, sigma) = J_ij sigma_j. */
static void compute_jacobian_row(kernel *k, size_t i, const double *sigma, double *payoffs) {
  const game *g = k->g;
  const plan *steps = &k->jacobian_plans[i];
  const size_t rows = g->actions[i];
  const double scale = g->table[i].scale;
  for (size_t next = 0; next < steps->count; next++) {
    const double *pair = sweeper_advance(&k->sweep, steps, &next, g->table[i].working, sigma);
    const size_t j = steps->steps[next].other;
    const size_t row_step = i < j ? 1 : g->actions[j];
    const size_t column_step = i < j ? rows : 1;
    double *block = (double *)block_of(k, i, j)->entries;
    for (size_t b = 0; b < g->actions[j]; b++) {
      for (size_t a = 0; a < rows; a++) {
        block[a + b * rows] = scale * pair[a * row_step + b * column_step];
      }
    }
  }
  if (steps->count == 0) {
    kernel_player_deviations(k, i, sigma, payoffs);
  } else {
    const size_t j = steps->steps[steps->count - 1].other;
    vector_fill(rows, 0, payoffs);
    block_add_product(block_of(k, i, j), 1, sigma + g->first[j], payoffs);
  }
  for (size_t j = 0; j < g->players; j++) {
    if (j != i && g->actions[j] == 1) {
      vector_copy(rows, payoffs, (double *)block_of(k, i, j)->entries);
    }
  }
}

void kernel_jacobian(kernel *k, const double *sigma, double *deviations) {
  if (k->jacobian_plans == NULL) {
    kernel_deviations(k, sigma, deviations);
    return;
  }
  for (size_t i = 0; i < k->g->players; i++) {
    compute_jacobian_row(k, i, sigma, deviations + k->g->first[i]);
  }
}

void kernel_regret_gradient(kernel *k, const double *sigma, const double *weights,
                            double *deviations, double *gradient) {
  const game *g = k->g;
  kernel_jacobian(k, sigma, deviations);
  vector_fill(g->total_actions, 0, gradient);
  for (size_t i = 0; i < g->players; i++) {
    /* Payoffs are linear in sigma_i, so one product with e_b - sigma_i gives both terms. */
    const size_t rows = g->actions[i];
    const double weight = weights != NULL ? weights[i] : 1;
    double *switch_to_best = k->vector + g->first[i];
    for (size_t a = 0; a < rows; a++) {
      switch_to_best[a] = -sigma[g->first[i] + a];
    }
    switch_to_best[strategy_best_reply(g, i, deviations + g->first[i])] += 1;
    for (size_t j = 0; j < g->players; j++) {
      if (j != i) {
        block_add_transposed_product(block_of(k, i, j), weight, switch_to_best,
                                     gradient + g->first[j]);
      }
    }
  }
}
