/* An equilibrium of a sparse network, built a neighbourhood at a time. */
#ifndef NASHD_LOCAL_H
#define NASHD_LOCAL_H

#include "games/network.h"
#include "run/run.h"

/* Begins at the run's profile, and offers it the result. Gives up once its work per player exceeds
 * that of `budget` iterations on the whole game. An iteration is one neighbourhood. */
void local_solve(run *r, const network *net, double budget);

#endif
