/* [sigma, eps, info] = nashd_solve(U, ...) */
#include "common/solver_call.h"
#include "paper/descent.h"
#include "stages/auto.h"
#include "stages/minimax.h"

enum { METHOD, STEP_SIZE, DECAY, DECAY_EVERY };
static const char *const NAMES[] = {"Method", "StepSize", "Decay", "DecayEvery"};

enum { METHOD_DESCENT = STAGE_COUNT };
static const char *const METHODS[] = {[STAGE_ALL] = "auto",
                                      [STAGE_PURE] = "pure",
                                      [STAGE_SMALL_SUPPORT] = "small_support",
                                      [STAGE_LEMKE_HOWSON] = "lemke_howson",
                                      [STAGE_MINIMAX] = "minimax",
                                      [STAGE_LOGIT] = "logit",
                                      [STAGE_ADAM] = "adam",
                                      [STAGE_NEWTON] = "newton",
                                      [METHOD_DESCENT] = "descent"};

static void descend(solver_call *call) {
  const descent_schedule schedule = {
      .step_size = option_number(&call->own[STEP_SIZE], NUMBER_POSITIVE, 0.5),
      .decay = option_number(&call->own[DECAY], NUMBER_POSITIVE, 0.8),
      .decay_every = option_number(&call->own[DECAY_EVERY], NUMBER_POSITIVE_COUNT, 100)};
  solver_begin(call, PAPER_DEFAULTS);
  descent_solve(&call->r, schedule);
}

static void solve_in_stages(solver_call *call, auto_stage stage) {
  for (size_t k = STEP_SIZE; k <= DECAY_EVERY; k++) {
    if (call->own[k].value != NULL) {
      fail("nashd:badOption", "method '%s' does not use '%s'; drop it, or add 'Method', 'descent'",
           METHODS[stage], NAMES[k]);
    }
  }
  if (stage == STAGE_LEMKE_HOWSON && call->t.game.players != 2) {
    fail("nashd:badOption", "method 'lemke_howson' needs two players, not %zu; use 'auto'",
         call->t.game.players);
  }
  if (stage == STAGE_MINIMAX && !minimax_applies(&call->t)) {
    fail("nashd:badOption",
         "method 'minimax' needs a constant-sum game of two players; use 'auto'");
  }
  solver_begin(call, (solver_defaults){.tolerance = 1e-9,
                                       .max_iterations = INFINITY,
                                       .max_time = DEFAULT_MAX_TIME});
  auto_solve(&call->r, stage);
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  solver_call call;
  solver_read(&call, begin_call(nlhs, SOLVER_OUTPUTS, nrhs, prhs), NAMES, COUNT_OF(NAMES), &memory);
  const size_t method = option_choice(&call.own[METHOD], METHODS, COUNT_OF(METHODS));
  if (method == METHOD_DESCENT) {
    descend(&call);
  } else {
    solve_in_stages(&call, method);
  }
  solver_return(&call, nlhs, plhs);
  if (method != METHOD_DESCENT && call.r.state != RUN_CONVERGED && nlhs < 3) {
    mexWarnMsgIdAndTxt("nashd:notConverged",
                       "ended (%s) with eps = %g, short of Tol; this is the best profile found",
                       run_state_name(call.r.state), call.r.eps);
  }
}
