/* [sigma, info] = nashd_qre(U, lambda, ...) */
#include "common/games.h"
#include "common/results.h"
#include "common/solver_call.h"
#include "concepts/qre.h"
#include "games/strategy.h"

static const double *read_lambdas(const mxArray *array, size_t *count, arena *memory) {
  if (!is_real_array(array) || !is_vector(array) || mxIsEmpty(array)) {
    fail("nashd:badOption", "lambda must be a real number or vector, as in nashd_qre(U, 0:0.5:10)");
  }
  *count = mxGetNumberOfElements(array);
  const double *lambdas = read_doubles(array, memory);
  for (size_t k = 0; k < *count; k++) {
    if (!(lambdas[k] >= 0)) {
      fail("nashd:badOption", "lambda(%zu) is %g; use values of at least 0", k + 1, lambdas[k]);
    }
  }
  return lambdas;
}

/* Making an array takes microseconds, so the profiles that were not reached all share one row of
 * NaN, which indexing repeats. Overwrites `profiles`. */
static mxArray *make_branch(const game *g, size_t count, double *profiles) {
  const size_t actions = g->total_actions;
  mxArray *rows = make_matrix(count, 1, NULL);
  double *row = mxGetPr(rows);
  size_t reached = 0;
  for (size_t k = 0; k < count; k++) {
    if (!isnan(profiles[k * actions])) {
      vector_copy(actions, profiles + k * actions, profiles + reached * actions);
      row[k] = (double)++reached;
    }
  }
  if (reached == count) {
    return make_profiles(g, count, profiles);
  }
  vector_fill(actions, NAN, profiles + reached * actions);
  for (size_t k = 0; k < count; k++) {
    row[k] = row[k] > 0 ? row[k] : (double)reached + 1;
  }
  return select_rows(make_profiles(g, reached + 1, profiles), rows);
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 2, nrhs, prhs);
  option max_time = {"MaxTime", NULL};
  table t;
  size_t count = 0;
  const game *g = read_game(&arguments, 1, &t, &memory);
  const double *lambdas = read_lambdas(take_argument(&arguments), &count, &memory);
  read_options(&arguments, &max_time, 1);

  const run_settings settings = timed_settings(&arguments, &max_time);
  run r;
  double *profiles = arena_alloc(&memory, count, g->total_actions * sizeof(double));
  require_memory(run_begin(&r, g, &settings, &memory));
  const bool complete = qre_trace(&r, count, lambdas, profiles);
  require_memory(!memory.failed);

  const char *status = complete ? "complete" : r.state == RUN_TIME_LIMIT ? "time_limit" : "stalled";
  if (nlhs > 1) {
    plhs[1] = make_struct();
    add_field(plhs[1], "complete", mxCreateLogicalScalar(complete));
    add_field(plhs[1], "status", mxCreateString(status));
    add_field(plhs[1], "lambda", make_matrix(count, 1, lambdas));
    add_assessments(plhs[1], &r, count, profiles);
  }
  plhs[0] = make_branch(g, count, profiles);
  if (nlhs > 1) {
    add_time(plhs[1], &arguments);
  } else if (!complete) {
    mexWarnMsgIdAndTxt("nashd:incomplete",
                       "ended (%s) before the largest lambda; the profiles not reached are NaN",
                       status);
  }
}
