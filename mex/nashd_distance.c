/* [d, grad] = nashd_distance(U, sigma) */
#include "common/arguments.h"
#include "common/games.h"
#include "common/results.h"
#include "games/distance.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 2, nrhs, prhs);
  table t;
  const game *g = read_game(&arguments, 0, &t, &memory);
  const double *sigma = read_profile(take_argument(&arguments), "sigma", g, &memory);
  require_no_more(&arguments);

  kernel *k = kernel_create(g, chosen_kernel_path(), &memory);
  assessment result = assessment_create(g, &memory);
  require_memory(!memory.failed);
  kernel_assess(k, sigma, &result);
  plhs[0] = mxCreateDoubleScalar(distance_in_units(g, &result));
  if (nlhs > 1) {
    distance nashd;
    require_memory(distance_create(&nashd, g, k, &memory));
    distance_gradient_in_units(&nashd, sigma, &result);
    plhs[1] = make_profiles(g, 1, nashd.gradient);
  }
}
