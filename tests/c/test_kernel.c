#include <math.h>

#include "games/distance.h"
#include "games/strategy.h"
#include "harness.h"
#include "platform/blas.h"

enum { MOST_ACTIONS = 1100 };

static void random_profile(const table *t, uint64_t seed, double zero_share, double *sigma) {
  rng generator = rng_seeded(seed, RNG_FOR_SOLVERS);
  for (size_t a = 0; a < t->game.total_actions; a++) {
    sigma[a] = rng_uniform(&generator) - zero_share;
  }
  profile_normalise(&t->game, sigma, sigma);
}

static void make_pure(const table *t, size_t player, size_t action, double *sigma) {
  vector_fill(t->actions[player], 0, sigma + t->first[player]);
  sigma[t->first[player] + action] = 1;
}

static void check_against_plain_sums(const table *t, kernel *k, const double *sigma) {
  double deviations[MOST_ACTIONS];
  double with_jacobian[MOST_ACTIONS];
  double changed[MOST_ACTIONS];
  kernel_deviations(k, sigma, deviations);
  kernel_jacobian(k, sigma, with_jacobian);
  for (size_t i = 0; i < t->game.players; i++) {
    for (size_t a = 0; a < t->actions[i]; a++) {
      vector_copy(t->game.total_actions, sigma, changed);
      make_pure(t, i, a, changed);
      const double expected = plain_payoff(t, i, changed);
      CHECK(fabs(deviations[t->first[i] + a] - expected) < 1e-13);
      CHECK(fabs(with_jacobian[t->first[i] + a] - expected) < 1e-13);
      for (size_t j = 0; j < t->game.players; j++) {
        for (size_t b = 0; j != i && b < t->actions[j]; b++) {
          make_pure(t, j, b, changed);
          size_t count = 0;
          const double entry = block_entry(kernel_jacobian_row(k, i, &count) + j - (j > i), a, b);
          CHECK(fabs(entry - plain_payoff(t, i, changed)) < 1e-13);
          vector_copy(t->actions[j], sigma + t->first[j], changed + t->first[j]);
        }
      }
    }
  }
}

TEST(both_kernel_paths_match_plain_sums) {
  for (uint64_t seed = 0; seed < 140; seed++) {
    rng generator = rng_seeded(seed, RNG_FOR_SOLVERS);
    const size_t players = 1 + seed % 7;
    const double most = players < 4 ? 11 : players < 6 ? 5 : 3;
    size_t actions[8] = {0};
    for (size_t i = 0; i < players; i++) {
      actions[i] = 1 + (size_t)(most * rng_uniform(&generator));
    }
    arena memory = {0};
    table t;
    double sigma[MOST_ACTIONS];
    CHECK(make_test_game(&t, actions, seed % 5 ? GAME_RANDOM : GAME_OFFSET, seed, &memory));
    random_profile(&t, seed, seed % 3 ? 0 : 0.7, sigma);
    for (kernel_path path = KERNEL_FASTEST; path <= KERNEL_BLAS; path++) {
      kernel *k = kernel_create(&t.game, path, &memory);
      CHECK(kernel_add_jacobian(k));
      check_against_plain_sums(&t, k, sigma);
    }
    arena_free(&memory);
  }
}

static void gradient_by(kernel_path path, const table *t, const double *sigma, double *deviations,
                        double *gradient, arena *memory) {
  kernel *k = kernel_create(&t->game, path, memory);
  distance nashd;
  CHECK(distance_create(&nashd, &t->game, k, memory));
  distance_logit_gradient(&nashd, sigma);
  vector_copy(t->game.total_actions, nashd.gradient, gradient);
  kernel_deviations(k, sigma, deviations);
}

TEST(threaded_sweeps_match_blas) {
  static const size_t shapes[][8] = {
      {7, 9, 5, 11, 6, 9}, {61, 59, 63}, {401, 503}, {3, 700, 2, 90}};
  const int usual_threads = (int)blas_threads();
  blas_set_threads(3);
  for (size_t n = 0; n < sizeof shapes / sizeof shapes[0]; n++) {
    arena memory = {0};
    table t;
    double sigma[MOST_ACTIONS];
    double deviations[2][MOST_ACTIONS];
    double gradient[2][MOST_ACTIONS];
    CHECK(make_test_game(&t, shapes[n], GAME_RANDOM, n, &memory));
    random_profile(&t, n, 0, sigma);
    gradient_by(KERNEL_FASTEST, &t, sigma, deviations[0], gradient[0], &memory);
    gradient_by(KERNEL_BLAS, &t, sigma, deviations[1], gradient[1], &memory);
    for (size_t a = 0; a < t.game.total_actions; a++) {
      CHECK(fabs(deviations[0][a] - deviations[1][a]) < 1e-13);
      CHECK(fabs(gradient[0][a] - gradient[1][a]) < 1e-13);
    }
    arena_free(&memory);
  }
  blas_set_threads(usual_threads);
}

TEST(a_team_sweeps_as_one_thread_does) {
  const int usual_threads = (int)blas_threads();
  arena memory = {0};
  table t;
  double sigma[MOST_ACTIONS];
  double deviations[2][MOST_ACTIONS];
  double gradient[2][MOST_ACTIONS];
  CHECK(make_test_game(&t, (const size_t[]){21, 23, 22, 19, 0}, GAME_RANDOM, 1, &memory));
  random_profile(&t, 1, 0, sigma);
  for (int k = 0; k < 2; k++) {
    blas_set_threads(1 + 3 * k);
    gradient_by(KERNEL_FASTEST, &t, sigma, deviations[k], gradient[k], &memory);
  }
  for (size_t a = 0; a < t.game.total_actions; a++) {
    CHECK(fabs(deviations[0][a] - deviations[1][a]) + fabs(gradient[0][a] - gradient[1][a]) <
          1e-13);
  }
  arena_free(&memory);
  blas_set_threads(usual_threads);
}

static nashd_status create_threaded_kernel(arena *memory, const void *context) {
  kernel *k = kernel_create(context, KERNEL_FASTEST, memory);
  return k != NULL && kernel_add_jacobian(k) ? NASHD_OK : NASHD_OUT_OF_MEMORY;
}

TEST(threaded_kernel_survives_each_failed_allocation) {
  const int usual_threads = (int)blas_threads();
  blas_set_threads(2);
  arena memory = {0};
  table t;
  CHECK(make_test_game(&t, (const size_t[]){20, 20, 20, 20, 0}, GAME_RANDOM, 1, &memory));
  check_each_allocation_failure(create_threaded_kernel, &t);
  arena_free(&memory);
  blas_set_threads(usual_threads);
}

TEST(shapes_that_overflow_are_refused) {
  table t;
  size_t actions[MAX_PLAYERS + 1];
  for (size_t i = 0; i <= MAX_PLAYERS; i++) {
    actions[i] = 1;
  }
  CHECK(table_set_shape(&t, MAX_PLAYERS, actions) == NASHD_OK);
  CHECK(table_set_shape(&t, MAX_PLAYERS + 1, actions) == NASHD_TOO_LARGE);
  for (size_t i = 0; i < MAX_PLAYERS; i++) {
    actions[i] = 2;
  }
  CHECK(table_set_shape(&t, MAX_PLAYERS, actions) == NASHD_TOO_LARGE);
  CHECK(table_set_shape(&t, 2, (const size_t[]){2, SIZE_MAX}) == NASHD_TOO_LARGE);
}
