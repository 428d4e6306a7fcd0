/* [sigma, eps, info] = regret_match(U, ...) */
#include "paper/regret_match.h"

#include "common/solver_call.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  static const char *const names[] = {"Variant"};
  static const char *const variants[] = {
      [REGRET_EXPECTED] = "expected", [REGRET_SAMPLED] = "sampled", [REGRET_PLUS] = "plus"};
  GATEWAY_ARENA(memory);
  solver_call call;
  solver_read(&call, begin_call(nlhs, SOLVER_OUTPUTS, nrhs, prhs), names, COUNT_OF(names), &memory);
  const regret_variant variant = option_choice(&call.own[0], variants, COUNT_OF(variants));
  solver_begin(&call, PAPER_DEFAULTS);
  regret_match_solve(&call.r, variant);
  solver_return(&call, nlhs, plhs);
}
