/* [sigma, eps, info] = fictitious_play(U, ...) */
#include "paper/fictitious_play.h"

#include "common/solver_call.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  static const char *const names[] = {"Update"};
  static const char *const updates[] = {
      [UPDATE_ALTERNATING] = "alternating", [UPDATE_SIMULTANEOUS] = "simultaneous"};
  GATEWAY_ARENA(memory);
  solver_call call;
  solver_read(&call, begin_call(nlhs, SOLVER_OUTPUTS, nrhs, prhs), names, COUNT_OF(names), &memory);
  const belief_update update = option_choice(&call.own[0], updates, COUNT_OF(updates));
  solver_begin(&call, PAPER_DEFAULTS);
  fictitious_play_solve(&call.r, update);
  solver_return(&call, nlhs, plhs);
}
