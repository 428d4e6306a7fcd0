/* [P, info] = nashd_pure(U, ...) */
#include "common/results.h"
#include "common/solver_call.h"
#include "stages/pure.h"
#include "ties/ties.h"

enum { MAX_TIME, MAX_COUNT, TIE_TOL };

static mxArray *make_action_numbers(const table *t, size_t count, const size_t *cells) {
  mxArray *matrix = make_matrix(count, t->game.players, NULL);
  double *numbers = mxGetPr(matrix);
  for (size_t i = 0; i < t->game.players; i++) {
    for (size_t k = 0; k < count; k++) {
      numbers[k + i * count] = (double)(table_action(t, i, cells[k]) + 1);
    }
  }
  return matrix;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 2, nrhs, prhs);
  option options[] = {[MAX_TIME] = {"MaxTime", NULL},
                      [MAX_COUNT] = {"MaxCount", NULL},
                      [TIE_TOL] = {"TieTol", NULL}};
  table t;
  read_table(&arguments, 0, &t, &memory);
  read_options(&arguments, options, COUNT_OF(options));
  const double max_count = option_number(&options[MAX_COUNT], NUMBER_POSITIVE_COUNT, INFINITY);
  const double tie_tolerance =
      option_number(&options[TIE_TOL], NUMBER_NON_NEGATIVE, TIES_AUTOMATIC);
  run_settings settings = timed_settings(&arguments, &options[MAX_TIME]);

  run r;
  require_memory(run_begin(&r, &t.game, &settings, &memory));
  const pure_list found = pure_equilibria(&r, &t, tie_tolerance, max_count);
  require_memory(!memory.failed);

  const bool late = r.state == RUN_TIME_LIMIT;
  plhs[0] = make_action_numbers(&t, found.count, found.cells);
  if (nlhs > 1) {
    plhs[1] = make_struct();
    add_field(plhs[1], "complete", mxCreateLogicalScalar(!found.has_more && !late));
    add_field(plhs[1], "status",
              mxCreateString(late             ? "time_limit"
                             : found.has_more ? "max_count"
                                              : "complete"));
    add_time(plhs[1], &arguments);
  } else if (late) {
    mexWarnMsgIdAndTxt("nashd:incomplete", "stopped at MaxTime; there may be more equilibria");
  }
}
