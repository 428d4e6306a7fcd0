/* [d, grad] = nashd_distance(U, sigma) */
#include "arguments.h"
#include "distance.h"
#include "results.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 2, nrhs, prhs);
  game g;
  read_game(&arguments, 0, &g, &memory);
  const double *sigma = read_profile(take_argument(&arguments), "sigma", &g, &memory);
  require_no_more(&arguments);

  kernel *k = kernel_create(&g, chosen_kernel_path(), &memory);
  double *deviations = arena_doubles(&memory, g.total_actions);
  double *gradient = nlhs > 1 ? arena_doubles(&memory, g.total_actions) : NULL;
  require_memory(!memory.failed && (nlhs < 2 || kernel_add_jacobian(k)));

  plhs[0] = mxCreateDoubleScalar(distance_in_units(&g, k, sigma, deviations, gradient));
  if (nlhs > 1) {
    plhs[1] = make_profiles(&g, 1, gradient);
  }
}
