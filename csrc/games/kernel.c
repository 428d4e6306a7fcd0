#include "games/kernel.h"

#include "games/strategy.h"

kernel *kernel_create(const game *g, kernel_path path, arena *memory) {
  kernel *k = g->kind->create_kernel(g, path, memory);
  return memory->failed ? NULL : k;
}

void kernel_player_deviations(kernel *k, size_t player, const double *sigma, double *payoffs) {
  k->g->kind->deviations(k, player, sigma, k->g->scale[player].factor, payoffs);
}

void kernel_deviations(kernel *k, const double *sigma, double *deviations) {
  for (size_t i = 0; i < k->g->players; i++) {
    kernel_player_deviations(k, i, sigma, deviations + k->g->first[i]);
  }
}

assessment assessment_create(const game *g, arena *memory) {
  return (assessment){.deviations = arena_doubles(memory, g->total_actions),
                      .payoffs = arena_doubles(memory, g->players),
                      .regrets = arena_doubles(memory, g->players)};
}

void kernel_assess(kernel *k, const double *sigma, assessment *result) {
  const game *g = k->g;
  result->eps = result->relative_eps = 0;
  for (size_t i = 0; i < g->players; i++) {
    const payoff_scale *scale = &g->scale[i];
    const double *strategy = sigma + g->first[i];
    double *payoffs = result->deviations + g->first[i];
    g->kind->deviations(k, i, sigma, 1, payoffs);
    const double regret = strategy_regret(g->actions[i], strategy, payoffs);
    result->regrets[i] = times_power_of_two(regret, scale->exponent);
    result->payoffs[i] = given_value(scale, vector_dot(g->actions[i], strategy, payoffs));
    result->eps = fmax(result->eps, result->regrets[i]);
    result->relative_eps = fmax(result->relative_eps, regret * scale->factor);
    for (size_t a = 0; a < g->actions[i]; a++) {
      payoffs[a] = given_value(scale, payoffs[a]);
    }
  }
}

bool kernel_add_jacobian(kernel *k) {
  if (k->first_block == NULL) {
    k->first_block = arena_zeros(k->memory, k->g->players + 1, sizeof(size_t));
    if (!k->memory->failed) {
      k->g->kind->add_jacobian(k);
    }
  }
  return !k->memory->failed;
}

void kernel_lay_out_full_rows(kernel *k, const double *entries) {
  const game *g = k->g;
  k->blocks = arena_alloc(k->memory, g->players * g->players, sizeof(jacobian_block));
  for (size_t i = 0, count = 0; i < g->players && !k->memory->failed; i++) {
    const double *row = entries + g->first[i] * g->total_actions;
    for (size_t other = 0; other < g->players; other++) {
      if (other != i || game_copies(g, i) > 1) {
        k->blocks[count++] = (jacobian_block){.other = other,
                                              .rows = g->actions[i],
                                              .columns = g->actions[other],
                                              .entries = row + g->first[other] * g->actions[i],
                                              .factor = 1};
      }
    }
    k->first_block[i + 1] = count;
  }
}

void kernel_jacobian(kernel *k, const double *sigma, double *deviations) {
  for (size_t i = 0; i < k->g->players; i++) {
    k->g->kind->jacobian(k, i, sigma, deviations + k->g->first[i]);
  }
}

bool kernel_add_products(kernel *k) {
  if (k->g->kind->product == NULL) {
    return kernel_add_jacobian(k);
  }
  k->g->kind->add_products(k);
  return !k->memory->failed;
}

void kernel_prepare_product(kernel *k, size_t i, const double *sigma, double *payoffs) {
  const game_kind *kind = k->g->kind;
  (kind->product != NULL ? kind->prepare_product : kind->jacobian)(k, i, sigma, payoffs);
}

void kernel_product(kernel *k, size_t i, double weight, const double *left, double *sums) {
  if (k->g->kind->product != NULL) {
    k->g->kind->product(k, i, weight, left, sums);
    return;
  }
  size_t count = 0;
  const jacobian_block *blocks = kernel_jacobian_row(k, i, &count);
  for (size_t n = 0; n < count; n++) {
    block_add_transposed_product(&blocks[n], weight, left, sums + k->g->first[blocks[n].other]);
  }
}
