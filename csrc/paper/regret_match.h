/* Regret matching (Hart and Mas-Colell 2000): play in proportion to positive cumulative regrets. */
#ifndef NASHD_REGRET_MATCH_H
#define NASHD_REGRET_MATCH_H

#include "run/run.h"

typedef enum {
  REGRET_EXPECTED, /* regrets against the others' mixed strategies */
  REGRET_SAMPLED,  /* regrets against one drawn pure profile */
  REGRET_PLUS,     /* as expected, with cumulative regrets cut off at zero each round */
} regret_variant;

void regret_match_solve(run *r, regret_variant variant);

#endif
