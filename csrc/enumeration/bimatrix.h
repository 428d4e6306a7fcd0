/* All extreme equilibria of a game in which two players have a choice. Needs lrslib. */
#ifndef NASHD_BIMATRIX_H
#define NASHD_BIMATRIX_H

#include "enumeration/equilibrium_list.h"
#include "enumeration/support.h"

/* Adds them to the empty list, and connects those that share a strategy. In `actions`, every
 * player but `one` and `other` has a single action. All were found if the run is still going
 * afterwards. NASHD_TOO_LARGE, with nothing added, if the exact numbers could outgrow memory. */
nashd_status bimatrix_enumerate(equilibrium_list *list, const table *t, const support *actions,
                                size_t one, size_t other);

#endif
