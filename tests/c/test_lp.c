/* GLPK sessions, the linear programming layer, and the functions built on it. */
#include <math.h>

#include "algebra/glpk_session.h"
#include "algebra/lp.h"
#include "concepts/correlated.h"
#include "concepts/dominance.h"
#include "harness.h"
#include "paper/tsaknakis_spirakis.h"
#include "stages/minimax.h"

typedef struct {
  arena memory;
  table t;
  run r;
} fixture;

static bool begin(run *r, table *t, const size_t *actions, payoff_kind kind, arena *memory) {
  const run_settings settings = test_settings(0);
  return make_test_game(t, actions, kind, 1, memory) && run_begin(r, &t->game, &settings, memory);
}

static void set_up(fixture *f, size_t rows, size_t columns) {
  f->memory = (arena){0};
  CHECK(begin(&f->r, &f->t, (const size_t[]){rows, columns, 0}, GAME_OPPOSED, &f->memory));
}

TEST(lp_solution_and_multipliers_solve_a_zero_sum_game) {
  const size_t shapes[][2] = {{1, 1}, {3, 200}, {200, 3}, {80, 70}};
  for (size_t k = 0; k < sizeof shapes / sizeof shapes[0]; k++) {
    fixture f;
    set_up(&f, shapes[k][0], shapes[k][1]);
    CHECK(minimax_solve(&f.r, as_table(f.r.g)));
    CHECK(k == 0 || minimax_applies(&f.t));
    CHECK(plain_regret(&f.t, f.r.sigma) < 1e-12);
    arena_free(&f.memory);
  }
}

/* For a 1-by-1 matrix whose entry is 1. */
static void add_one(const void *context, size_t line, double weight, double *sums) {
  (void)context;
  sums[line] += weight;
}

TEST(lp_refuses_an_infeasible_program) {
  fixture f;
  set_up(&f, 5, 5);
  const double cost = 0, too_low = 0.999, enough = 1;
  lp_solver lp;
  CHECK(lp_begin(&lp, &f.r, 1, 1, 1));
  CHECK(!lp_solve(&lp, &(lp_problem){&cost, &too_low, .add_row = add_one, .add_column = add_one}));
  CHECK(lp_solve(&lp, &(lp_problem){&cost, &enough, .add_row = add_one, .add_column = add_one}));
  arena_free(&f.memory);
}

static void misuse_glpk(void *context) {
  (void)context;
  glp_add_rows(glp_create_prob(), -1);
}

static void exhaust_glpk(void *context) {
  (void)context;
  glp_mem_limit(1);
  glp_add_rows(glp_create_prob(), 1000000);
}

TEST(lp_session_survives_errors_and_spares_other_users_of_glpk) {
  for (int shared = 0; shared < 2; shared++) {
    fixture f;
    set_up(&f, 4, 4);
    glp_prob *foreign = shared ? glp_create_prob() : NULL;
    CHECK(!glpk_session(&f.r, misuse_glpk, NULL) && !f.memory.failed);
    CHECK(minimax_solve(&f.r, as_table(f.r.g)));
    CHECK(!glpk_session(&f.r, exhaust_glpk, NULL) && f.memory.failed);
    CHECK(!shared || glp_add_rows(foreign, 1) == 1);
    CHECK(glp_free_env() == !shared);
    arena_free(&f.memory);
  }
}

/* One call of the simplex method that lasts far longer than the time between two polls. */
static void solve_large_program(void *context) {
  enum { SIZE = 600 };
  run *r = context;
  glp_prob *glpk = glp_create_prob();
  int indices[SIZE + 1] = {0};
  double entries[SIZE + 1];
  glp_add_rows(glpk, SIZE);
  glp_add_cols(glpk, SIZE);
  for (int k = 1; k <= SIZE; k++) {
    indices[k] = k;
  }
  for (int k = 1; k <= SIZE; k++) {
    rng_fill(&r->generator, SIZE + 1, entries);
    glp_set_mat_col(glpk, k, SIZE, indices, entries);
    glp_set_col_bnds(glpk, k, GLP_LO, 0, 0);
    glp_set_row_bnds(glpk, k, GLP_UP, 0, 1);
    glp_set_obj_coef(glpk, k, -1);
  }
  glp_smcp parameters = glpk_polling_parameters();
  r->deadline = os_clock() + 2e-3 * parameters.out_frq;
  glp_simplex(glpk, &parameters);
}

TEST(lp_session_ends_inside_the_simplex_method) {
  fixture f;
  set_up(&f, 2, 2);
  CHECK(!glpk_session(&f.r, solve_large_program, &f.r));
  CHECK(f.r.state == RUN_TIME_LIMIT);
  arena_free(&f.memory);
}

static nashd_status descend(arena *memory, const void *context) {
  table t;
  run r;
  if (!begin(&r, &t, context, GAME_TIED, memory)) {
    return NASHD_OUT_OF_MEMORY;
  }
  tsaknakis_spirakis_solve(&r, as_table(r.g), 1e-5);
  return run_finish(&r);
}

TEST(lp_tsaknakis_spirakis_survives_failed_allocations) {
  check_each_allocation_failure(descend, (const size_t[]){20, 15, 0});
}

static nashd_status correlate(arena *memory, const void *context) {
  table t;
  run r;
  correlated_report report;
  if (!begin(&r, &t, context, GAME_OPPOSED, memory)) {
    return NASHD_OUT_OF_MEMORY;
  }
  double *p = arena_doubles(memory, t.cells);
  const nashd_status status =
      correlated_solve(&r, as_table(r.g), false, (const double[]){1, 2, 0}, p, &report);
  CHECK(status != NASHD_OK || r.state == RUN_CONVERGED);
  return status;
}

TEST(lp_correlated_survives_failed_allocations) {
  check_each_allocation_failure(correlate, (const size_t[]){5, 4, 3, 0});
  check_each_allocation_failure(correlate, (const size_t[]){5, 4, 0});
}

static size_t polls_left;

static bool polls_ran_out(void) {
  return polls_left == 0 || --polls_left == 0;
}

/* Opposed players with unequal weights make a long program; Nash equilibria are far cheaper. */
TEST(lp_correlated_cut_short_holds_an_equilibrium) {
  fixture f = {0};
  correlated_report report;
  CHECK(begin(&f.r, &f.t, (const size_t[]){16, 16, 16, 0}, GAME_OPPOSED, &f.memory));
  polls_left = 5000;
  f.r.interrupted = polls_ran_out;
  double *p = arena_doubles(&f.memory, f.t.cells);
  CHECK(correlated_solve(&f.r, as_table(f.r.g), false, (const double[]){1, 2, 0}, p, &report) ==
        NASHD_OK);
  CHECK(f.r.state == RUN_STOPPED);
  double marginals[3 * 16] = {0};
  for (size_t cell = 0; cell < f.t.cells; cell++) {
    for (size_t i = 0; i < 3; i++) {
      marginals[f.t.first[i] + table_action(&f.t, i, cell)] += p[cell];
    }
  }
  CHECK(plain_regret(&f.t, marginals) < 1e-9);
  CHECK(report.regrets[0] + report.regrets[1] + report.regrets[2] < 1e-9);
  arena_free(&f.memory);
}

static nashd_status eliminate(arena *memory, const void *context) {
  table t;
  run r;
  bool kept[33];
  if (!begin(&r, &t, (const size_t[]){30, 3, 0}, GAME_TIED, memory)) {
    return NASHD_OUT_OF_MEMORY;
  }
  return dominance_eliminate(&r, as_table(r.g), *(const dominance_rule *)context, kept);
}

TEST(lp_dominance_survives_failed_allocations) {
  check_each_allocation_failure(eliminate, &(dominance_rule){.weak = false, .mixed = true});
  check_each_allocation_failure(eliminate, &(dominance_rule){.weak = true, .mixed = true});
}
