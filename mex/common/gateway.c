#include "common/gateway.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "games/table.h"
#include "platform/blas.h"

static const double SECONDS_BETWEEN_SIGNAL_CHECKS = 0.01;

void fail(const char *identifier, const char *format, ...) {
  char message[1024];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  mexErrMsgIdAndTxt(identifier, "%s", message);
  __builtin_unreachable();
}

void require_ok(nashd_status status) {
  switch (status) {
  case NASHD_OK:
    return;
  case NASHD_OUT_OF_MEMORY:
    require_memory(false);
    return;
  case NASHD_TOO_LARGE:
    fail("nashd:tooLarge",
         "the game is too large; use at most %d players and %d actions in all, with payoffs that "
         "fit in this machine's memory",
         MAX_PLAYERS, MAX_TOTAL_ACTIONS);
  case NASHD_NOT_FINITE:
    fail("nashd:badGame", "a payoff is NaN or Inf; use finite payoffs");
  case NASHD_BAD_FILE:
    fail("nashd:badFile", "the file cannot be used; check its name and its contents");
  case NASHD_NOT_SYMMETRIC:
    fail("nashd:badOption",
         "'Symmetric' needs two players who are interchangeable, as in {A, A.'}, "
         "and this game has none; drop the option");
  case NASHD_NO_PROFILE:
    fail("nashd:breakdown", "the arithmetic broke down and left no valid profile; use milder "
                            "options or payoffs, or another method");
  }
}

/* The MEX API cannot ask for signals, and Octave's own flags change from version to version. But
 * the interpreter acts on them before each statement, so it is given one that does nothing. */
bool attend_to_signals(void) {
  static double last_check;
  const double now = os_clock();
  if (now - last_check >= SECONDS_BETWEEN_SIGNAL_CHECKS) {
    last_check = now;
    mexEvalString("if 0, end");
  }
  return false;
}

static void require_matching_blas(void) {
  static size_t loaded;
  loaded = loaded != 0 ? loaded : blas_loaded_int_bytes();
  if (loaded != sizeof(lapack_int)) {
    fail("nashd:blasMismatch",
         "the BLAS that is loaded has %zu-bit integers, but nashd was built for %zu-bit ones; "
         "install nashd again with this Octave, and check that no other BLAS is preloaded",
         8 * loaded, 8 * sizeof(lapack_int));
  }
}

kernel_path chosen_kernel_path(void) {
  require_matching_blas();
  const char *choice = getenv("NASHD_KERNEL");
  return choice != NULL && strcmp(choice, "blas") == 0 ? KERNEL_BLAS : KERNEL_FASTEST;
}

mxArray *call_function(const char *name, const mxArray *argument) {
  mxArray *input = (mxArray *)argument;
  mxArray *output = NULL;
  mexCallMATLAB(1, &output, 1, &input, name);
  return output;
}
