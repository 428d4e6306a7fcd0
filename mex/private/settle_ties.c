/* settled = settle_ties(payoffs): one player's payoffs, as a column, after ties.h. */
#include "common/results.h"
#include "ties/ties.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  begin_call(nlhs, 1, nrhs, prhs);
  if (nrhs != 1 || !mxIsDouble(prhs[0]) || mxIsSparse(prhs[0]) || mxIsComplex(prhs[0]) ||
      mxIsEmpty(prhs[0])) {
    fail("nashd:badGame", "the payoffs must be one full array of real doubles");
  }
  payoff_array array;
  payoff_scale scale;
  require_ok(
      payoffs_prepare(mxGetNumberOfElements(prhs[0]), mxGetPr(prhs[0]), &array, &scale, &memory));
  /* Polling needs no game. */
  run r = {.memory = &memory, .deadline = INFINITY, .interrupted = attend_to_signals};
  require_memory(ties_settle(&r, &array, &scale, TIES_AUTOMATIC));
  plhs[0] = make_matrix(array.count, 1, array.given);
}
