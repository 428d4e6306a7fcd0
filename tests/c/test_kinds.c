/* Symmetric and network games, against their full tables. */
#include <math.h>

#include "algebra/linear.h"
#include "concepts/qre.h"
#include "enumeration/enumerate.h"
#include "games/expansion.h"
#include "games/pool.h"
#include "games/strategy.h"
#include "harness.h"
#include "paper/regret_match.h"
#include "stages/auto.h"
#include "stages/pure_counts.h"
#include "ties/interchange.h"
#include "ties/ties.h"

enum { SMALL_GAMES = 6, SPARSE_RING = SMALL_GAMES };

static const game *make_game(size_t which, uint64_t seed, arena *memory) {
  switch (which) {
  case 0:
    return make_test_roles((const size_t[]){5, 0}, (const size_t[]){3}, seed, memory);
  case 1:
    return make_test_roles((const size_t[]){3, 1, 2, 0}, (const size_t[]){2, 4, 3}, seed, memory);
  case 2:
    return make_test_roles((const size_t[]){2, 4, 0}, (const size_t[]){1, 3}, seed, memory);
  case 3:
    return make_test_ring(5, 3, GAME_RANDOM, seed, memory);
  case 4:
    return make_test_ring(6, 2, GAME_OPPOSED, seed, memory);
  case 5:
    return make_test_ring(3, 4, GAME_OFFSET, seed, memory);
  default:
    return make_test_ring(64, 2, GAME_OPPOSED, seed, memory);
  }
}

static bool expand(const game *g, table *t, arena *memory) {
  bool fits = expansion_shape(g, t) == NASHD_OK;
  for (size_t i = 0; fits && i < t->game.players; i++) {
    double *payoffs = arena_doubles(memory, t->cells);
    if (payoffs != NULL) {
      expansion_payoffs(g, i, payoffs, memory);
    }
    fits = !memory->failed && table_set_payoffs(t, i, payoffs, memory) == NASHD_OK;
  }
  return fits;
}

static double regret_in_table(const game *g, const double *sigma, arena *memory) {
  table t;
  CHECK(expand(g, &t, memory));
  double *spread = arena_doubles(memory, t.game.total_actions);
  for (size_t i = 0; i < t.game.players; i++) {
    vector_copy(t.actions[i], sigma + g->first[game_player_of_copy(g, i)], spread + t.first[i]);
  }
  return plain_regret(&t, spread);
}

TEST(equilibria_of_either_kind_are_equilibria_of_the_table) {
  for (uint64_t seed = 0; seed < 20 * (uint64_t)SMALL_GAMES; seed++) {
    arena memory = {0};
    run r;
    const run_settings settings = test_settings(1e-10);
    const game *g = make_game(seed % SMALL_GAMES, seed, &memory);
    CHECK(run_begin(&r, g, &settings, &memory));
    auto_solve(&r, as_network(g) != NULL && seed % 4 == 0 ? STAGE_LOCAL : STAGE_ALL);
    CHECK(run_finish(&r) == NASHD_OK && r.state == RUN_CONVERGED);
    CHECK(regret_in_table(g, r.sigma, &memory) <= 1e-9);
    arena_free(&memory);
  }
}

/* Moving probability from a strategy's first action to another keeps its sum. */
TEST(jacobians_of_either_kind_match_central_differences) {
  const double step = 1e-5;
  for (size_t which = 0; which < SMALL_GAMES + 2; which++) {
    arena memory = {0};
    pool groups;
    const game *g = make_game(which < SMALL_GAMES ? which : 3, 1, &memory);
    if (which >= SMALL_GAMES) {
      CHECK(pool_create(&groups, as_network(g), (pool_rule)(which - SMALL_GAMES), &memory));
      g = &groups.game;
    }
    kernel *k = kernel_create(g, KERNEL_FASTEST, &memory);
    const size_t n = g->total_actions;
    double *sigma = arena_doubles(&memory, 4 * n), *above = sigma + n, *below = above + n;
    double *change = below + n;
    CHECK(kernel_add_jacobian(k));
    for (size_t j = 0; j < g->players; j++) {
      const size_t first = g->first[j], last = first + g->actions[j] - 1;
      profile_uniform(g, sigma);
      vector_fill(n, 0, change);
      change[first] -= 1;
      change[last] += 1;
      kernel_jacobian(k, sigma, above);
      double *expected = arena_zeros(&memory, n, sizeof(double));
      for (size_t i = 0; i < g->players; i++) {
        size_t count = 0;
        const jacobian_block *row = kernel_jacobian_row(k, i, &count);
        for (size_t b = 0; b < count; b++) {
          block_add_product(&row[b], 1, change + g->first[row[b].other], expected + g->first[i]);
        }
      }
      cblas_daxpy((int)n, step, change, 1, sigma, 1);
      kernel_deviations(k, sigma, above);
      cblas_daxpy((int)n, -2 * step, change, 1, sigma, 1);
      kernel_deviations(k, sigma, below);
      for (size_t a = 0; a < n; a++) {
        CHECK(fabs((above[a] - below[a]) / (2 * step) - expected[a]) < 1e-7);
      }
    }
    arena_free(&memory);
  }
}

TEST(censuses_are_numbered_in_turn_and_their_probabilities_sum_to_one) {
  static const size_t sizes[][2] = {{0, 3}, {1, 1}, {4, 4}, {10000, 2}, {700, 3}};
  static const double strategy[] = {0.999, 0.001, 0, 0}, alone[] = {1};
  for (size_t k = 0; k < sizeof sizes / sizeof sizes[0]; k++) {
    const size_t people = sizes[k][0], actions = sizes[k][1];
    const size_t count = (size_t)census_count(people, actions);
    arena memory = {0};
    double *chances = arena_doubles(&memory, count);
    census_probabilities(people, actions, actions == 1 ? alone : strategy, chances,
                         arena_doubles(&memory, census_scratch(people, actions)));
    int32_t counts[4];
    census_first(people, actions, counts);
    size_t number = 0;
    double total = 0, mean = 0;
    do {
      CHECK(census_number(actions, counts) == number);
      total += chances[number];
      mean += chances[number++] * counts[0];
    } while (census_next(actions, counts) && number < count);
    CHECK(number == count && fabs(total - 1) < 1e-13);
    CHECK(fabs(mean - (double)people * (actions == 1 ? 1 : strategy[0])) < 1e-9);
    arena_free(&memory);
  }
}

/* A ring with a weak diagonal, so that rows must be exchanged. */
static void fill_ring_system(linear_system *system, uint64_t seed, run *r) {
  const size_t order = system->capacity;
  rng generator = rng_seeded(seed, RNG_FOR_GAMES);
  matrix_view view;
  CHECK(linear_begin(system, order, r, &view));
  for (size_t k = 0; k < 4 * order; k++) {
    const size_t row = k % order, column = (row + k / order % 3) % order;
    const double size = column == row && row % 7 == 0 ? 1e-9 : 1;
    matrix_add(view, row, column, size * (rng_uniform(&generator) - 0.5));
  }
  CHECK(linear_factor(system, r));
}

TEST(sparse_and_dense_factors_agree) {
  enum { ORDER = 150 };
  int signs = 0;
  for (uint64_t seed = 0; seed < 20; seed++) {
    arena memory = {0};
    run r;
    const run_settings settings = test_settings(0);
    CHECK(run_begin(&r, make_game(0, 1, &memory), &settings, &memory));
    linear_system dense = linear_create(ORDER, &memory);
    linear_system sparse = linear_create_for(ORDER, (size_t)4 * ORDER, &memory);
    fill_ring_system(&dense, seed, &r);
    fill_ring_system(&sparse, seed, &r);
#ifdef NASHD_HAVE_KLU
    CHECK(sparse.has_sparse_factors);
#endif
    double x[ORDER], y[ORDER];
    vector_fill(ORDER, 1, x);
    vector_fill(ORDER, 1, y);
    linear_solve(&dense, x);
    linear_solve(&sparse, y);
    for (size_t k = 0; k < ORDER; k++) {
      CHECK(fabs(x[k] - y[k]) < 1e-7 * cblas_dnrm2(ORDER, x, 1));
    }
    CHECK(linear_determinant_sign(&dense) == linear_determinant_sign(&sparse));
    signs |= linear_determinant_sign(&dense) > 0 ? 1 : 2;
    arena_free(&memory);
  }
  CHECK(signs == 3);
}

static void match(run *r) {
  regret_match_solve(r, REGRET_SAMPLED);
}

static void trace(run *r) {
  double *profiles = arena_doubles(r->memory, 2 * r->g->total_actions);
  if (profiles != NULL) {
    qre_trace(r, 2, (const double[]){INFINITY, 2}, profiles);
  }
}

static void solve_merged(run *r, const void *context) {
  (void)context;
  run_auto(r);
}

/* What only a symmetric game has. */
static void list_and_merge(run *r) {
  if (as_symmetric(r->g) == NULL) {
    return;
  }
  enumeration found;
  table t;
  run whole;
  pure_counts(r, as_symmetric(r->g), TIES_AUTOMATIC, INFINITY);
  enumerate_equilibria(r, (enumerate_request){ENUMERATE_SEARCH, 2, TIES_AUTOMATIC}, &found);
  if (r->state != RUN_STOPPED && expand(r->g, &t, r->memory) &&
      run_begin(&whole, &t.game, &r->settings, r->memory)) {
    interchange_solve(&whole, &t, solve_merged, NULL);
    r->state = whole.state;
  }
}

static void (*const METHODS[])(run *) = {run_auto, run_logit, run_descent,   run_fictitious_play,
                                         match,    trace,     list_and_merge};
enum { METHOD_COUNT = sizeof METHODS / sizeof METHODS[0] };

static nashd_status play_out(arena *memory, const void *context) {
  const size_t *game_and_method = context;
  run r;
  run_settings settings = test_settings(1e-9);
  settings.max_iterations = game_and_method[0] == SPARSE_RING ? 5 : 60;
  const game *g = make_game(game_and_method[0], 2, memory);
  if (g == NULL || !run_begin(&r, g, &settings, memory)) {
    return NASHD_OUT_OF_MEMORY;
  }
  METHODS[game_and_method[1]](&r);
  return run_finish(&r);
}

TEST(either_kind_survives_each_failed_allocation) {
  static const size_t games[] = {0, 2, 5, SPARSE_RING};
  for (size_t k = 0; k < METHOD_COUNT * sizeof games / sizeof games[0]; k++) {
    check_each_allocation_failure(play_out, (size_t[]){games[k / METHOD_COUNT], k % METHOD_COUNT});
  }
}

static int polls_left;

static bool interrupt_when_due(void) {
  return --polls_left < 0;
}

TEST(either_kind_holds_a_profile_wherever_it_is_interrupted) {
  static const size_t games[] = {0, 4, SPARSE_RING};
  run_settings settings = test_settings(0);
  settings.interrupted = interrupt_when_due;
  for (size_t k = 0; k < METHOD_COUNT * sizeof games / sizeof games[0]; k++) {
    for (int polls = 0; polls < 150; polls += 1 + polls / 10) {
      arena memory = {0};
      run r;
      const game *g = make_game(games[k / METHOD_COUNT], 1, &memory);
      polls_left = polls;
      CHECK(run_begin(&r, g, &settings, &memory));
      METHODS[k % METHOD_COUNT](&r);
      CHECK(polls_left >= 0 || r.state == RUN_STOPPED);
      CHECK(polls_left >= -1);
      CHECK(run_finish(&r) == NASHD_OK);
      arena_free(&memory);
    }
  }
}
