/* What every gateway needs: memory that cannot leak, errors, and signals. */
#ifndef NASHD_GATEWAY_H
#define NASHD_GATEWAY_H

#include <mex.h>

#include "base/arena.h"
#include "base/status.h"
#include "games/kernel.h"
#include "platform/os.h"

/* Declares the arena of a call. Errors, in a callback too, and signals unwind through the gateway
 * as C++ exceptions; compiled with -fexceptions, the cleanup then runs as it does on return. So
 * any code below a gateway may raise an error at any time. */
#define GATEWAY_ARENA(name)                                                                        \
  max_align_t name##_spare[16384 / sizeof(max_align_t)];                                           \
  arena name __attribute__((cleanup(arena_free))) = {.spare = (char *)name##_spare,                \
                                                     .spare_bytes = sizeof name##_spare}

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Raises an error. Octave puts the function's name before the message. */
_Noreturn void fail(const char *identifier, const char *format, ...) PRINTF_LIKE(2, 3);

/* Raises the error that belongs to a core status, if it is not NASHD_OK. */
void require_ok(nashd_status status);

/* Raises nashd:outOfMemory unless `allocated`. */
static inline void require_memory(bool allocated) {
  if (!allocated) {
    fail("nashd:outOfMemory", "out of memory; clear some variables or use a smaller game");
  }
}

/* Lets the host act on pending signals. Ctrl-C, SIGTERM and the like unwind the stack from here,
 * and harmless ones do not. It is cheap to call often, and returns false so as to serve as
 * run_settings.interrupted. */
bool attend_to_signals(void);

/* KERNEL_BLAS if the environment variable NASHD_KERNEL is 'blas'. Raises nashd:blasMismatch if
 * BLAS cannot be called, so every function that computes asks this first. */
kernel_path chosen_kernel_path(void);

/* Calls a function of one argument and one result. */
mxArray *call_function(const char *name, const mxArray *argument);

#endif
