/* [sigma, info] = nashd_qre(U, lambda, ...) */
#include "qre.h"
#include "results.h"
#include "solver_call.h"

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

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 2, nrhs, prhs);
  option max_time = {"MaxTime", NULL};
  game g;
  size_t count = 0;
  read_game(&arguments, 1, &g, &memory);
  const double *lambdas = read_lambdas(take_argument(&arguments), &count, &memory);
  read_options(&arguments, &max_time, 1);

  const run_settings settings = timed_settings(&arguments, &max_time);
  run r;
  double *profiles = arena_alloc(&memory, count, g.total_actions * sizeof(double));
  require_memory(run_begin(&r, &g, &settings, &memory));
  const bool complete = qre_trace(&r, count, lambdas, profiles);
  require_memory(!memory.failed);

  const char *status = complete ? "complete" : r.state == RUN_TIME_LIMIT ? "time_limit" : "stalled";
  plhs[0] = make_profiles(&g, count, profiles);
  if (nlhs > 1) {
    plhs[1] = make_struct();
    add_field(plhs[1], "complete", mxCreateLogicalScalar(complete));
    add_field(plhs[1], "status", mxCreateString(status));
    add_field(plhs[1], "lambda", make_matrix(count, 1, lambdas));
    add_assessments(plhs[1], &r, count, profiles);
    add_time(plhs[1], &arguments);
  } else if (!complete) {
    mexWarnMsgIdAndTxt("nashd:incomplete",
                       "ended (%s) before the largest lambda; the profiles not reached are NaN",
                       status);
  }
}
