/* U = nashd_expand(G) */
#include "base/vector.h"
#include "common/games.h"
#include "common/results.h"
#include "games/expansion.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 1, nrhs, prhs);
  table given, t;
  const game *g = read_game(&arguments, 0, &given, &memory);
  require_no_more(&arguments);
  require_table_shape(g, &t);
  /* Octave copies a result as it is returned. */
  require_ok(fits_in_memory(2 * t.game.payoff_count * sizeof(double)) ? NASHD_OK : NASHD_TOO_LARGE);
  require_room_for_result(t.game.players * t.cells);
  plhs[0] = mxCreateCellMatrix(1, (mwSize)t.game.players);
  for (size_t i = 0; i < t.game.players; i++) {
    attend_to_signals();
    mxArray *payoffs = make_game_array(&t);
    mxSetCell(plhs[0], (mwIndex)i, payoffs);
    if (as_table(g) != NULL) {
      vector_copy(t.cells, given.payoffs[i].given, mxGetPr(payoffs));
    } else {
      expansion_payoffs(g, i, mxGetPr(payoffs), &memory);
      require_memory(!memory.failed);
    }
  }
}
