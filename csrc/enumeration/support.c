#include "support.h"

bool support_create(support *s, const game *g, arena *memory) {
  size_t *actions = arena_alloc(memory, g->total_actions, sizeof *actions);
  if (actions == NULL) {
    return false;
  }
  for (size_t i = 0; i < g->players; i++) {
    s->size[i] = g->actions[i];
    s->action[i] = actions + g->first[i];
    for (size_t a = 0; a < g->actions[i]; a++) {
      s->action[i][a] = a;
    }
  }
  return true;
}

bool support_of_profile(const game *g, const double *sigma, double negligible, support *s) {
  bool mixed = false;
  for (size_t i = 0; i < g->players; i++) {
    s->size[i] = 0;
    for (size_t a = 0; a < g->actions[i]; a++) {
      if (sigma[g->first[i] + a] > negligible) {
        s->action[i][s->size[i]++] = a;
      }
    }
    mixed |= s->size[i] > 1;
  }
  return mixed;
}

size_t support_first_cell(const game *g, const support *s, size_t player) {
  size_t cell = 0;
  for (size_t j = 0; j < g->players; j++) {
    cell += j == player ? 0 : s->action[j][0] * g->stride[j];
  }
  return cell;
}

bool support_next_cell(const game *g, const support *s, size_t player, size_t *position,
                       size_t *cell) {
  for (size_t j = 0; j < g->players; j++) {
    if (j != player) {
      *cell -= s->action[j][position[j]] * g->stride[j];
      position[j] = position[j] + 1 < s->size[j] ? position[j] + 1 : 0;
      *cell += s->action[j][position[j]] * g->stride[j];
      if (position[j] > 0) {
        return true;
      }
    }
  }
  return false;
}

bool action_is_dominated(pacer *p, size_t player, size_t action, const support *given,
                         const support *rivals) {
  const game *g = p->r->g;
  const size_t stride = g->stride[player];
  const size_t first_cell = support_first_cell(g, given, player);
  for (size_t k = 0; k < rivals->size[player] && pace(p, 1); k++) {
    const size_t rival = rivals->action[player][k];
    size_t position[MAX_PLAYERS];
    size_t cell = first_cell;
    for (size_t j = 0; j < g->players; j++) {
      position[j] = 0;
    }
    while (game_payoff(g, player, cell + rival * stride) >
               game_payoff(g, player, cell + action * stride) &&
           pace(p, 1)) {
      if (!support_next_cell(g, given, player, position, &cell)) {
        return true;
      }
    }
  }
  return false;
}

bool support_has_dominated_action(run *r, const support *s, const support *rivals) {
  pacer p = {.r = r};
  for (size_t i = 0; i < r->g->players; i++) {
    for (size_t k = 0; k < s->size[i]; k++) {
      if (action_is_dominated(&p, i, s->action[i][k], s, rivals)) {
        return true;
      }
    }
  }
  return false;
}

/* Removes one player's dominated actions, and returns how many are left. */
static size_t remove_dominated_of(run *r, support *s, size_t player) {
  const game *g = r->g;
  size_t *actions = s->action[player];
  /* A best reply to one profile dominates many actions, and is dominated by none. Trying it first
   * spares a player with very many actions most comparisons. */
  const size_t cell = support_first_cell(g, s, player);
  const size_t stride = g->stride[player];
  size_t best = actions[0];
  for (size_t k = 1; k < s->size[player]; k++) {
    if (game_payoff(g, player, cell + actions[k] * stride) >
        game_payoff(g, player, cell + best * stride)) {
      best = actions[k];
    }
  }
  support champion = *s;
  champion.size[player] = 1;
  champion.action[player] = &best;

  /* While the list is compacted it holds some actions twice, which does no harm to a rival. */
  pacer p = {.r = r};
  size_t kept = 0;
  for (size_t k = 0; k < s->size[player]; k++) {
    const size_t action = actions[k];
    const bool is_best = game_payoff(g, player, cell + action * stride) ==
                         game_payoff(g, player, cell + best * stride);
    if (is_best || !(action_is_dominated(&p, player, action, s, &champion) ||
                     action_is_dominated(&p, player, action, s, s))) {
      actions[kept++] = action;
    }
  }
  return kept;
}

void support_remove_dominated(run *r, support *s) {
  const size_t players = r->g->players;
  for (size_t i = 0, unchanged = 0; unchanged < players && run_poll(r); i = (i + 1) % players) {
    const size_t kept = remove_dominated_of(r, s, i);
    unchanged = kept == s->size[i] ? unchanged + 1 : 1;
    s->size[i] = kept;
  }
}
