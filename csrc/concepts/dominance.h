/* Iterated elimination of dominated actions. */
#ifndef NASHD_DOMINANCE_H
#define NASHD_DOMINANCE_H

#include "games/table.h"
#include "run/run.h"

typedef struct {
  bool weak;            /* never worse and sometimes better is enough */
  bool mixed;           /* a mixture of actions may dominate */
  double tie_tolerance; /* as in ties.h */
} dominance_rule;

/* Sets kept, a flag per entry of a profile vector. Each round removes every dominated action of
 * every player at once, which for weak dominance fixes the result. The run's state is RUN_CONVERGED
 * if no dominated action is left; otherwise only what was proven dominated is gone. */
nashd_status dominance_eliminate(run *r, const table *t, dominance_rule rule, bool *kept);

/* Lists, in order, the cells in which every player but `fixed` takes a kept action, and `fixed`
 * takes action 0. Returns their number. */
size_t dominance_list_cells(const table *t, const bool *kept, size_t fixed, size_t *cells);

#endif
