#include "games/expansion.h"

#include "games/kernel.h"

nashd_status expansion_shape(const game *g, table *t) {
  size_t actions[MAX_PLAYERS];
  size_t players = 0;
  for (size_t i = 0; i < g->players; i++) {
    for (size_t copy = 0; copy < game_copies(g, i); copy++) {
      if (players == MAX_PLAYERS) {
        return NASHD_TOO_LARGE;
      }
      actions[players++] = g->actions[i];
    }
  }
  return table_set_shape(t, players, actions);
}

void expansion_payoffs(const game *g, size_t player, double *payoffs, arena *memory) {
  g->kind->expand(g, player, payoffs, memory);
}
