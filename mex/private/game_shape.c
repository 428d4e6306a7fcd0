/* [actions, copies, ranges] = game_shape(U) checks a game in any form. Each result has an entry per
 * player or role: the number of actions, of members, and the payoff range. */
#include "common/games.h"
#include "common/results.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 3, nrhs, prhs);
  table t;
  const game *g = read_game(&arguments, 0, &t, &memory);
  require_no_more(&arguments);
  for (int k = 0; k == 0 || k < nlhs; k++) {
    plhs[k] = make_matrix(1, g->players, NULL);
    double *row = mxGetPr(plhs[k]);
    for (size_t i = 0; i < g->players; i++) {
      const double facts[] = {(double)g->actions[i], (double)game_copies(g, i),
                              game_gain_in_units(g, i, 1)};
      row[i] = facts[k];
    }
  }
}
