/* previous = blas_threads(count) sets the number of threads of OpenBLAS, and so of the kernel. */
#include <limits.h>

#include "common/arguments.h"
#include "platform/blas.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  begin_call(nlhs, 1, nrhs, prhs);
  const bool is_scalar = nrhs == 1 && is_real_array(prhs[0]) && mxGetNumberOfElements(prhs[0]) == 1;
  const double count = is_scalar ? mxGetScalar(prhs[0]) : 0;
  if (!(count >= 1 && count <= INT_MAX)) {
    fail("nashd:badOption", "the thread count is not valid; give one positive number");
  }
  plhs[0] = mxCreateDoubleScalar((double)blas_threads());
  blas_set_threads((int)count);
}
