/* [sigma, eps, info] = ts_solve(U, ...) */
#include "common/results.h"
#include "common/solver_call.h"
#include "paper/tsaknakis_spirakis.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  static const char *const names[] = {"Delta"};
  GATEWAY_ARENA(memory);
  solver_call call;
  solver_read(&call, begin_call(nlhs, SOLVER_OUTPUTS, nrhs, prhs), names, COUNT_OF(names), &memory);
  solver_require_table(&call);
  if (call.t.game.players != 2) {
    fail("nashd:badGame", "U has %zu player(s), but this method needs two; use nashd_solve",
         call.t.game.players);
  }
  const double delta = option_number(&call.own[0], NUMBER_POSITIVE, 1e-3);
  solver_begin(&call,
               (solver_defaults){.tolerance = 0, .max_iterations = INFINITY, .max_time = INFINITY});
  const ts_report report = tsaknakis_spirakis_solve(&call.r, &call.t, delta);
  solver_return(&call, nlhs, plhs);
  if (nlhs > 2) {
    add_field(plhs[2], "stationary_eps", mxCreateDoubleScalar(report.stationary_eps));
    add_field(plhs[2], "adjusted_eps", mxCreateDoubleScalar(report.adjusted_eps));
  }
}
