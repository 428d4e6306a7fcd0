#include <math.h>

#include "concepts/qre.h"
#include "harness.h"

enum { MANY = 200000, CLAIMS = 60 };

static size_t polls;

static bool count_poll(void) {
  polls++;
  return false;
}

TEST(qre_serves_many_values_with_few_jacobians_and_keeps_polling) {
  arena memory = {0};
  table t;
  run r;
  run_settings settings = test_settings(0);
  settings.interrupted = count_poll;
  CHECK(make_test_game(&t, (const size_t[]){3, 4, 0}, GAME_OPPOSED, 1, &memory));
  double *lambdas = arena_doubles(&memory, MANY);
  double *profiles = arena_doubles(&memory, MANY * t.game.total_actions);
  for (size_t k = 0; k < MANY; k++) {
    lambdas[k] = 50.0 * (double)(k * 7919 % MANY) / MANY;
  }
  CHECK(run_begin(&r, &t.game, &settings, &memory) && qre_trace(&r, MANY, lambdas, profiles));
  CHECK(r.iterations < MANY / 10);

  /* One value repeated needs no further Jacobians, so only the queue can poll. */
  for (size_t k = 0; k < MANY; k++) {
    lambdas[k] = 0;
  }
  polls = 0;
  CHECK(run_begin(&r, &t.game, &settings, &memory) && qre_trace(&r, MANY, lambdas, profiles));
  CHECK(polls > MANY / 2000);
  arena_free(&memory);
}

/* The traveller's dilemma, with a reward of 2. */
static nashd_status trace_long_branch(arena *memory, const void *context) {
  (void)context;
  table t;
  run r;
  const run_settings settings = test_settings(0);
  const size_t cells = (size_t)CLAIMS * CLAIMS;
  double *payoffs = arena_doubles(memory, 2 * cells);
  double limit[2 * CLAIMS];
  for (int a = 0; payoffs != NULL && a < CLAIMS; a++) {
    for (int b = 0; b < CLAIMS; b++) {
      payoffs[a + b * CLAIMS] = payoffs[cells + b + (size_t)a * CLAIMS] =
          fmin(a, b) + 2 * ((a < b) - (a > b));
    }
  }
  if (payoffs == NULL || table_set_shape(&t, 2, (const size_t[]){CLAIMS, CLAIMS}) != NASHD_OK ||
      table_set_payoffs(&t, 0, payoffs, memory) != NASHD_OK ||
      table_set_payoffs(&t, 1, payoffs + cells, memory) != NASHD_OK ||
      !run_begin(&r, &t.game, &settings, memory) ||
      !qre_trace(&r, 1, (const double[]){INFINITY}, limit)) {
    CHECK(memory->failed);
    return NASHD_OUT_OF_MEMORY;
  }
  CHECK(limit[0] == 1 && limit[CLAIMS] == 1);
  return run_finish(&r);
}

TEST(qre_limit_of_a_long_branch_survives_each_failed_allocation) {
  check_each_allocation_failure(trace_long_branch, NULL);
}
