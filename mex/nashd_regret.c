/* [eps, regrets, deviations] = nashd_regret(U, sigma) */
#include "common/arguments.h"
#include "common/games.h"
#include "common/results.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 3, nrhs, prhs);
  table t;
  const game *g = read_game(&arguments, 0, &t, &memory);
  const double *sigma = read_profile(take_argument(&arguments), "sigma", g, &memory);
  require_no_more(&arguments);

  kernel *k = kernel_create(g, chosen_kernel_path(), &memory);
  assessment result = assessment_create(g, &memory);
  require_memory(!memory.failed);
  kernel_assess(k, sigma, &result);

  plhs[0] = mxCreateDoubleScalar(result.eps);
  if (nlhs > 1) {
    plhs[1] = make_matrix(1, g->players, result.regrets);
  }
  if (nlhs > 2) {
    plhs[2] = make_profiles(g, 1, result.deviations);
  }
}
