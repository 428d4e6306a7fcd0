/* Polling from loops whose steps are too short to read the clock at each. */
#ifndef NASHD_PACE_H
#define NASHD_PACE_H

#include "run/run.h"

enum { PACE_WORK_PER_POLL = 1 << 16 };

typedef struct {
  run *r;
  size_t work; /* payoffs read since the last poll */
} pacer;

/* Counts `work`, and polls when enough has been done. False if that finds the run ended. */
static inline bool pace(pacer *p, size_t work) {
  p->work += work;
  if (p->work < PACE_WORK_PER_POLL) {
    return true;
  }
  const bool going = run_poll(p->r);
  p->work = going ? 0 : PACE_WORK_PER_POLL;
  return going;
}

#endif
