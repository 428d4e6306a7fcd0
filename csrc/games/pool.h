/* A network in which groups of like players share a strategy. Each group is one player of the pool,
 * and is paid as its first member is. So an equilibrium of the pool is one of the network only if
 * the members agree, as where every edge plays the same game. */
#ifndef NASHD_POOL_H
#define NASHD_POOL_H

#include "games/network.h"

enum { MAX_GROUPS = 16 };

/* What the members of a group have in common. */
typedef enum { POOL_BY_ACTIONS, POOL_BY_FIRST_TERM } pool_rule;

/* `game` points into the struct, which must stay where it is. */
typedef struct {
  game game;
  const network *whole;
  size_t *group; /* of each player of the network */
  size_t speaker[MAX_GROUPS];
  size_t actions[MAX_GROUPS], first[MAX_GROUPS], copies[MAX_GROUPS];
  payoff_scale scale[MAX_GROUPS];
} pool;

/* False if there are too many groups, and when memory runs out. The pool cannot be expanded or
 * sampled. */
bool pool_create(pool *p, const network *whole, pool_rule rule, arena *memory);

/* Gives each player of the network the strategy of their group. */
void pool_spread(const pool *p, const double *by_group, double *sigma);

#endif
