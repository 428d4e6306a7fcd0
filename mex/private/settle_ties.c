/* settled = settle_ties(payoffs): one player's payoffs, as a column, after ties.h. */
#include "results.h"
#include "ties.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  begin_call(nlhs, 1, nrhs, prhs);
  if (nrhs != 1 || !mxIsDouble(prhs[0]) || mxIsSparse(prhs[0]) || mxIsComplex(prhs[0]) ||
      mxIsEmpty(prhs[0])) {
    fail("nashd:badGame", "the payoffs must be one full array of real doubles");
  }
  /* Neither settling nor polling looks at a game's shape. */
  game g = {.players = 1, .cells = mxGetNumberOfElements(prhs[0])};
  run r = {.g = &g,
           .memory = &memory,
           .settings = {.deadline = INFINITY, .interrupted = attend_to_signals}};
  require_ok(game_set_payoffs(&g, 0, mxGetPr(prhs[0]), &memory));
  const bool settled = ties_settle(&r, &g, 0, TIES_AUTOMATIC);
  require_memory(settled);
  plhs[0] = make_matrix(g.cells, 1, g.table[0].given);
}
