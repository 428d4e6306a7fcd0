/* GMP and lrslib end the process when an allocation fails. GMP's allocator could be replaced, but
 * only for every user of GMP in the process, and it may not return a failure. So before each step
 * of theirs, the most that the step can need is allocated and freed again. */
#ifndef NASHD_HEADROOM_H
#define NASHD_HEADROOM_H

#include <limits.h>

#include "run/run.h"

/* An integer's header, and its smallest allocation. */
enum { BYTES_PER_SMALL_INTEGER = 48 };

/* Polls, and fails the arena unless there is room for `count` more integers of so many bits. */
static inline bool headroom_for(run *r, double count, double bits) {
  /* To serve even a small request, malloc may ask the system for a megabyte. */
  const double slack = 0x1p21;
  const size_t mark = arena_mark(r->memory);
  (void)arena_alloc(r->memory,
                    (size_t)(slack + count * (BYTES_PER_SMALL_INTEGER + bits / CHAR_BIT)), 1);
  arena_release(r->memory, mark);
  return run_poll(r);
}

#endif
