/* A game whose payoffs are sums of *terms*: small tables, each of which pays one player. */
#ifndef NASHD_NETWORK_H
#define NASHD_NETWORK_H

#include "games/game.h"
#include "tensor/tensor.h"

enum { MAX_NETWORK_PLAYERS = 1000000, MAX_NETWORK_ACTIONS = 10000000 };

/* The table has an axis for each player of the scope, who are distinct, and pays the first. */
typedef struct {
  size_t axes;
  const size_t *scope;
  const double *payoffs;
} term_source;

typedef struct {
  const size_t *scope;
  tensor_shape shape;
  payoff_array payoffs;
  double weight; /* brings its working payoffs to its owner's */
} network_term;

typedef struct {
  game game;
  network_term *terms;
  size_t *first_term; /* of each player, and then their number */
} network;

extern const game_kind NETWORK_KIND;

/* NULL if the game is of another kind. */
static inline const network *as_network(const game *g) {
  return g->kind == &NETWORK_KIND ? (const network *)g : NULL;
}

/* Borrows the actions, scopes and payoffs. A player's range runs between the least and the greatest
 * sum, over that player's terms, of the entries for one own action. That is the true range if the
 * terms share no other player, and otherwise contains it. */
nashd_status network_create(network *net, size_t players, const size_t *actions, size_t count,
                            const term_source *sources, arena *memory);

/* For NETWORK_KIND. */
void network_expand(const game *g, size_t player, double *payoffs, arena *memory);

#endif
