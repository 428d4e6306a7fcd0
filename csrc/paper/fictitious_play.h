/* Fictitious play (Brown 1951): each player best-replies to the others' average play so far. */
#ifndef NASHD_FICTITIOUS_PLAY_H
#define NASHD_FICTITIOUS_PLAY_H

#include "run/run.h"

typedef enum { UPDATE_ALTERNATING, UPDATE_SIMULTANEOUS } belief_update;

void fictitious_play_solve(run *r, belief_update update);

#endif
