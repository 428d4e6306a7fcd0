/* A normal-form game, as far as it does not depend on how payoffs are stored. Each *kind* of game
 * is a struct that begins with this one, and answers the questions of kernel.h.
 *
 * Players and actions count from 0. A *profile vector* has one entry per action, player i's from
 * first[i] on. A player may stand for several *copies*, who all use that player's strategy; payoffs
 * and regrets are then those of one copy. */
#ifndef NASHD_GAME_H
#define NASHD_GAME_H

#include "games/payoffs.h"

typedef struct game_kind game_kind;

typedef struct {
  const game_kind *kind;
  size_t players;
  size_t total_actions;
  const size_t *actions, *first; /* by player */
  const size_t *copies;          /* by player; NULL for ones */
  const payoff_scale *scale;     /* by player */
  double payoff_count;           /* how many payoffs one evaluation reads */
} game;

static inline size_t game_copies(const game *g, size_t player) {
  return g->copies != NULL ? g->copies[player] : 1;
}

/* The player to whom a copy belongs, when all are numbered player by player. */
size_t game_player_of_copy(const game *g, size_t copy);

/* A difference of scaled payoffs, in the caller's units. */
double game_gain_in_units(const game *g, size_t player, double scaled_gain);

/* About the last digit of the player's largest payoff, as a share of their range; 0 if constant. */
double game_rounding(const game *g, size_t player);

/* The player with the most actions. */
size_t game_largest_player(const game *g);

#endif
