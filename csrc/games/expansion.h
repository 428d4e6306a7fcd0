/* The full table of a game of another kind. */
#ifndef NASHD_EXPANSION_H
#define NASHD_EXPANSION_H

#include "games/table.h"

/* Sets the sizes, with a player for every copy. NASHD_TOO_LARGE as for table_set_shape. */
nashd_status expansion_shape(const game *g, table *t);

/* Writes the payoffs of one of those players, by cell. A failure shows in the arena. */
void expansion_payoffs(const game *g, size_t player, double *payoffs, arena *memory);

#endif
