/* [P, info] = nashd_pure(U, ...) */
#include "common/results.h"
#include "common/solver_call.h"
#include "stages/pure.h"
#include "stages/pure_counts.h"
#include "ties/ties.h"

enum { MAX_TIME, MAX_COUNT, TIE_TOL };

static mxArray *list_actions(run *r, const table *t, double tie_tolerance, double max_count,
                             bool *has_more) {
  const pure_list found = pure_equilibria(r, t, tie_tolerance, max_count);
  require_memory(!r->memory->failed);
  mxArray *matrix = make_matrix(found.count, t->game.players, NULL);
  double *numbers = mxGetPr(matrix);
  for (size_t i = 0; i < t->game.players; i++) {
    for (size_t k = 0; k < found.count; k++) {
      numbers[k + i * found.count] = (double)(table_action(t, i, found.cells[k]) + 1);
    }
  }
  *has_more = found.has_more;
  return matrix;
}

static mxArray *list_counts(run *r, const symmetric_game *s, double tie_tolerance, double max_count,
                            bool *has_more) {
  const count_list found = pure_counts(r, s, tie_tolerance, max_count);
  require_memory(!r->memory->failed);
  const size_t actions = s->game.total_actions;
  mxArray *matrix = make_matrix(found.count, actions, NULL);
  double *numbers = mxGetPr(matrix);
  for (size_t k = 0; k < found.count * actions; k++) {
    numbers[k / actions + k % actions * found.count] = found.counts[k];
  }
  *has_more = found.has_more;
  return matrix;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 2, nrhs, prhs);
  option options[] = {[MAX_TIME] = {"MaxTime", NULL},
                      [MAX_COUNT] = {"MaxCount", NULL},
                      [TIE_TOL] = {"TieTol", NULL}};
  table t;
  const game *g = read_game(&arguments, 0, &t, &memory);
  read_options(&arguments, options, COUNT_OF(options));
  const double max_count = option_number(&options[MAX_COUNT], NUMBER_POSITIVE_COUNT, INFINITY);
  const double tie_tolerance =
      option_number(&options[TIE_TOL], NUMBER_NON_NEGATIVE, TIES_AUTOMATIC);
  run_settings settings = timed_settings(&arguments, &options[MAX_TIME]);

  const symmetric_game *roles = as_symmetric(g);
  if (roles == NULL) {
    require_table(g, &t, &memory);
  }
  run r;
  bool has_more = false;
  require_memory(run_begin(&r, roles != NULL ? g : &t.game, &settings, &memory));
  plhs[0] = roles != NULL ? list_counts(&r, roles, tie_tolerance, max_count, &has_more)
                          : list_actions(&r, &t, tie_tolerance, max_count, &has_more);
  const bool late = r.state == RUN_TIME_LIMIT;
  if (nlhs > 1) {
    plhs[1] = make_struct();
    add_field(plhs[1], "complete", mxCreateLogicalScalar(!has_more && !late));
    add_field(plhs[1], "status",
              mxCreateString(late       ? "time_limit"
                             : has_more ? "max_count"
                                        : "complete"));
    add_time(plhs[1], &arguments);
  } else if (late) {
    mexWarnMsgIdAndTxt("nashd:incomplete", "stopped at MaxTime; there may be more equilibria");
  }
}
