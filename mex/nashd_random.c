/* U = nashd_random(actions, 'Seed', s) */
#include <math.h>

#include "base/rng.h"
#include "common/options.h"
#include "common/results.h"

enum { DRAWS_AT_ONCE = 1 << 20 };

static void read_shape(const mxArray *array, table *t, arena *memory) {
  if (!is_real_array(array) || !is_vector(array) || mxIsEmpty(array)) {
    fail("nashd:badGame", "actions must be a vector with one count per player, such as [10 10 10]");
  }
  const size_t players = mxGetNumberOfElements(array);
  require_ok(players > MAX_PLAYERS ? NASHD_TOO_LARGE : NASHD_OK);
  const double *counts = read_doubles(array, memory);
  size_t actions[MAX_PLAYERS];
  for (size_t i = 0; i < players; i++) {
    if (!(counts[i] >= 1) || counts[i] != floor(counts[i]) || isinf(counts[i])) {
      fail("nashd:badGame", "actions(%zu) is %g; use a whole number of at least 1", i + 1,
           counts[i]);
    }
    actions[i] = (size_t)fmin(counts[i], MAX_TOTAL_ACTIONS + 1);
  }
  require_ok(table_set_shape(t, players, actions));
  /* Octave copies a result as it is returned. */
  const double bytes = 2 * (double)(players * sizeof(double)) * (double)t->cells;
  require_ok(fits_in_memory(bytes) ? NASHD_OK : NASHD_TOO_LARGE);
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 1, nrhs, prhs);
  option seed = {"Seed", NULL};
  table t;
  read_shape(take_argument(&arguments), &t, &memory);
  read_options(&arguments, &seed, 1);

  rng generator = rng_seeded(option_seed(&seed), RNG_FOR_GAMES);
  require_room_for_result(t.game.players * t.cells);
  mxArray *cell = mxCreateCellMatrix(1, (mwSize)t.game.players);
  for (size_t i = 0; i < t.game.players; i++) {
    mxArray *payoffs = make_game_array(&t);
    mxSetCell(cell, (mwIndex)i, payoffs);
    for (size_t done = 0; done < t.cells; done += DRAWS_AT_ONCE) {
      attend_to_signals();
      rng_fill(&generator, (size_t)fmin(DRAWS_AT_ONCE, (double)(t.cells - done)),
               mxGetPr(payoffs) + done);
    }
  }
  plhs[0] = cell;
}
