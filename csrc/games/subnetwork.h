/* The game that some players of a network face while the others keep their strategies. */
#ifndef NASHD_SUBNETWORK_H
#define NASHD_SUBNETWORK_H

#include <stdint.h>

#include "games/network.h"

#define NOT_A_MEMBER SIZE_MAX

/* The k-th of `count` members becomes player k, and place[i] is that k for each player of the whole
 * game, or NOT_A_MEMBER. False when memory runs out. */
bool subnetwork_create(network *part, const network *whole, size_t count, const size_t *members,
                       const size_t *place, const double *sigma, arena *memory);

#endif
