#include <math.h>

#include "concepts/dominance.h"
#include "enumeration/support.h"
#include "harness.h"
#include "run/pace.h"
#include "stages/pure.h"
#include "ties/levels.h"
#include "ties/ties.h"

/* A Cournot duopoly with quantities 0, 0.1, 0.2, ..., whose price falls from 1.3 and whose cost is
 * 0.1. In whole numbers its pure equilibria are (3, 5), (4, 4) and (5, 3). */
static bool begin_duopoly(run *r, table *t, size_t actions, arena *memory, bool (*polled)(void)) {
  (void)table_set_shape(t, 2, (size_t[]){actions, actions});
  for (size_t i = 0; i < 2; i++) {
    double *payoffs = arena_doubles(memory, t->cells);
    for (size_t cell = 0; payoffs != NULL && cell < t->cells; cell++) {
      const double own = 0.1 * (double)table_action(t, i, cell);
      payoffs[cell] = own * (1.3 - own - 0.1 * (double)table_action(t, 1 - i, cell) - 0.1);
    }
    if (payoffs == NULL || table_set_payoffs(t, i, payoffs, memory) != NASHD_OK) {
      return false;
    }
  }
  run_settings settings = test_settings(0);
  settings.interrupted = polled;
  return run_begin(r, &t->game, &settings, memory);
}

static nashd_status duopoly_keeps_its_ties(arena *memory, const void *context) {
  (void)context;
  table t;
  run r;
  bool kept[2 * 12];
  if (!begin_duopoly(&r, &t, 12, memory, NULL)) {
    return NASHD_OUT_OF_MEMORY;
  }
  const pure_list found = pure_equilibria(&r, as_table(r.g), TIES_AUTOMATIC, INFINITY);
  const nashd_status status = dominance_eliminate(
      &r, as_table(r.g), (dominance_rule){.tie_tolerance = TIES_AUTOMATIC}, kept);
  CHECK(status != NASHD_OK || (found.count == 3 && kept[3] && kept[5] && !kept[2] && !kept[6]));
  return status;
}

TEST(ties_survive_each_allocation_failure) {
  check_each_allocation_failure(duopoly_keeps_its_ties, NULL);
}

TEST(ties_levels_are_sorted_and_distinct) {
  enum { CELLS = 30000 };
  static double table[CELLS];
  rng generator = rng_seeded(1, RNG_FOR_SOLVERS);
  for (size_t k = 0; k < CELLS; k++) {
    const double draw = rng_uniform(&generator) - 0.5;
    table[k] = k % 3 == 0   ? rint(100 * draw)
               : k % 3 == 1 ? 1 + 1e-13 * draw
                            : ldexp(draw, (int)(k % 2090) - 1070);
  }
  arena memory = {0};
  run r = {.memory = &memory, .deadline = INFINITY};
  levels all;
  CHECK(levels_find(&r, CELLS, table, &all));
  for (size_t k = 0; k < CELLS; k++) {
    CHECK(all.value[levels_place(&all, table[k])] == table[k]);
    CHECK(k + 1 >= all.count || all.value[k] < all.value[k + 1]);
  }
  arena_free(&memory);
}

static size_t polls;
static size_t last_poll;

static bool count_poll(void) {
  return ++polls >= last_poll;
}

static void settle(run *r) {
  table settled;
  (void)ties_settle_table(r, as_table(r->g), &settled, TIES_AUTOMATIC);
}

static void eliminate(run *r) {
  bool *kept = arena_alloc(r->memory, r->g->total_actions, sizeof *kept);
  (void)dominance_eliminate(r, as_table(r->g), (dominance_rule){0}, kept);
}

static void prune_supports(run *r) {
  support actions;
  CHECK(support_create(&actions, r->g, r->memory));
  support_remove_dominated(r, as_table(r->g), &actions);
}

/* Each of these reads at least a whole table. */
TEST(ties_and_dominance_poll_as_they_read) {
  enum { ACTIONS = 1000 };
  void (*const tasks[])(run *) = {settle, eliminate, prune_supports};
  for (size_t k = 0; k < sizeof tasks / sizeof *tasks; k++) {
    for (size_t limit = 1; limit <= ACTIONS * ACTIONS / PACE_WORK_PER_POLL; limit += 7) {
      arena memory = {0};
      table t;
      run r;
      polls = 0;
      last_poll = limit;
      const bool begun = begin_duopoly(&r, &t, ACTIONS, &memory, count_poll);
      if (begun) {
        tasks[k](&r);
      }
      CHECK(begun && r.state == RUN_STOPPED);
      arena_free(&memory);
    }
  }
}
