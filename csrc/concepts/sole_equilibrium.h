/* A proof, by comparisons alone, that a table has just one equilibrium. */
#ifndef NASHD_SOLE_EQUILIBRIUM_H
#define NASHD_SOLE_EQUILIBRIUM_H

#include "games/table.h"
#include "run/run.h"

/* True if deleting actions that are never a best reply leaves one profile, which is then written
 * to `sigma`. False proves nothing. */
bool sole_equilibrium(run *r, const table *t, double *sigma);

#endif
