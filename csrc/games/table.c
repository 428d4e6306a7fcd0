#include "games/table.h"

#include "base/vector.h"

nashd_status table_set_shape(table *t, size_t players, const size_t *actions) {
  if (players > MAX_PLAYERS) {
    return NASHD_TOO_LARGE;
  }
  size_t total_actions = 0;
  t->cells = 1;
  for (size_t i = 0; i < players; i++) {
    const double bytes = (double)t->cells * (double)actions[i] * (double)(players * sizeof(double));
    if (actions[i] > MAX_TOTAL_ACTIONS - total_actions || !fits_in_memory(bytes)) {
      return NASHD_TOO_LARGE;
    }
    t->actions[i] = actions[i];
    t->first[i] = total_actions;
    t->stride[i] = t->cells;
    total_actions += actions[i];
    t->cells *= actions[i];
  }
  t->game = (game){.kind = &TABLE_KIND,
                   .players = players,
                   .total_actions = total_actions,
                   .actions = t->actions,
                   .first = t->first,
                   .scale = t->scale,
                   .payoff_count = (double)(players * t->cells)};
  return NASHD_OK;
}

nashd_status table_set_payoffs(table *t, size_t player, const double *payoffs, arena *memory) {
  return payoffs_prepare(t->cells, payoffs, &t->payoffs[player], &t->scale[player], memory);
}

void table_copy(const table *t, table *copy) {
  (void)table_set_shape(copy, t->game.players, t->actions); /* they were accepted before */
  for (size_t i = 0; i < t->game.players; i++) {
    copy->scale[i] = t->scale[i];
    copy->payoffs[i] = t->payoffs[i];
  }
}

void table_pure_profile(const table *t, size_t cell, double *sigma) {
  vector_fill(t->game.total_actions, 0, sigma);
  for (size_t i = 0; i < t->game.players; i++) {
    sigma[t->first[i] + table_action(t, i, cell)] = 1;
  }
}
