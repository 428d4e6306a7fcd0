/* [V, kept, info] = nashd_dominance(U, ...) */
#include "common/results.h"
#include "common/solver_call.h"
#include "concepts/dominance.h"
#include "ties/ties.h"

enum { WEAK, MIXED, MAX_TIME, TIE_TOL };

/* The numbers of each player's kept actions, listed in the scratch array `numbers`. Sets the
 * shape of the reduced game. */
static mxArray *make_kept(const table *t, const bool *kept, table *reduced, double *numbers) {
  mxArray *lists = mxCreateCellMatrix(1, (mwSize)t->game.players);
  size_t counts[MAX_PLAYERS] = {0};
  for (size_t i = 0; i < t->game.players; i++) {
    for (size_t a = 0; a < t->actions[i]; a++) {
      numbers[counts[i]] = (double)a + 1;
      counts[i] += kept[t->first[i] + a];
    }
    mxSetCell(lists, (mwIndex)i, make_matrix(1, counts[i], numbers));
  }
  require_ok(table_set_shape(reduced, t->game.players, counts));
  return lists;
}

/* The caller's own array of that player's payoffs, if they came as one; otherwise NULL. */
static const mxArray *given_array(const table *t, size_t player, const mxArray *prhs[]) {
  const mxArray *array =
      mxIsCell(prhs[0]) ? mxGetCell(prhs[0], (mwIndex)player)
      : !mxIsStruct(prhs[0]) && mxGetNumberOfElements(prhs[0]) == t->cells && t->game.players == 2
          ? prhs[player]
          : NULL;
  const bool same = array != NULL && t->game.players > 1 && mxIsDouble(array) && !mxIsSparse(array);
  return same ? array : NULL;
}

static mxArray *make_reduced(const table *t, const bool *kept, const table *reduced, size_t *cells,
                             const mxArray *prhs[]) {
  mxArray *arrays = mxCreateCellMatrix(1, (mwSize)t->game.players);
  const size_t fibres = dominance_list_cells(t, kept, 0, cells);
  for (size_t i = 0; i < t->game.players; i++) {
    if (reduced->cells == t->cells && given_array(t, i, prhs) != NULL) {
      /* What the host returns shares the caller's memory, where a copy could take seconds. */
      mxSetCell(arrays, (mwIndex)i, call_function("double", given_array(t, i, prhs)));
      continue;
    }
    mxArray *array = make_game_array(reduced);
    double *payoffs = mxGetPr(array);
    for (size_t k = 0; k < fibres; k++) {
      attend_to_signals();
      for (size_t a = 0; a < t->actions[0]; a++) {
        if (kept[a]) {
          *payoffs++ = table_payoff(t, i, cells[k] + a);
        }
      }
    }
    mxSetCell(arrays, (mwIndex)i, array);
  }
  return arrays;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 3, nrhs, prhs);
  option options[] = {[WEAK] = {"Weak", NULL},
                      [MIXED] = {"Mixed", NULL},
                      [MAX_TIME] = {"MaxTime", NULL},
                      [TIE_TOL] = {"TieTol", NULL}};
  table t, reduced;
  read_table(&arguments, 0, &t, &memory);
  read_options(&arguments, options, COUNT_OF(options));
  const dominance_rule rule = {
      .weak = option_flag(&options[WEAK], false),
      .mixed = option_flag(&options[MIXED], true),
      .tie_tolerance = option_number(&options[TIE_TOL], NUMBER_NON_NEGATIVE, TIES_AUTOMATIC)};
  run_settings settings = timed_settings(&arguments, &options[MAX_TIME]);

  run r;
  bool *kept = arena_alloc(&memory, t.game.total_actions, sizeof(bool));
  double *numbers = arena_doubles(&memory, t.game.total_actions);
  require_memory(run_begin(&r, &t.game, &settings, &memory));
  const nashd_status status = dominance_eliminate(&r, &t, rule, kept);
  require_ok(status);

  mxArray *lists = make_kept(&t, kept, &reduced, numbers);
  size_t *cells = arena_alloc(&memory, reduced.cells / reduced.actions[0], sizeof(size_t));
  require_memory(!memory.failed);
  plhs[0] = make_reduced(&t, kept, &reduced, cells, prhs);
  if (nlhs > 1) {
    plhs[1] = lists;
  }
  if (nlhs > 2) {
    plhs[2] = make_struct();
    add_field(plhs[2], "status", mxCreateString(run_state_name(r.state)));
    add_time(plhs[2], &arguments);
  } else if (r.state != RUN_CONVERGED) {
    mexWarnMsgIdAndTxt("nashd:incomplete", "%s, so dominated actions may be left",
                       r.state == RUN_TIME_LIMIT ? "'MaxTime' ran out" : "rounding hid an answer");
  }
}
