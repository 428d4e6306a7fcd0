#include "paper/fictitious_play.h"

#include "games/strategy.h"
#include "paper/offsets.h"

/* Beliefs are kept as counts, the start having weight one, so that no rounding builds up. */
typedef struct {
  run *r;
  double *counts;
  double *deviations;
  size_t *replies; /* by player */
  const table *t;
  /* In a table of two players: the payoffs against the opponent's counts, which one row or column
   * of the game brings up to date. NULL otherwise. */
  double *totals;
} beliefs;

/* Adds one play to player i's counts, which then sum to `weight`. */
static void observe(const beliefs *b, size_t i, size_t action, double weight) {
  const game *g = b->r->g;
  b->counts[g->first[i] + action] += 1;
  for (size_t a = g->first[i]; a < g->first[i] + g->actions[i]; a++) {
    b->r->sigma[a] = b->counts[a] / weight;
  }
  if (b->totals != NULL) {
    const size_t j = 1 - i;
    for (size_t a = g->first[j]; a < g->first[j] + g->actions[j]; a++) {
      const size_t cell = action * b->t->stride[i] + (a - g->first[j]) * b->t->stride[j];
      b->totals[a] += table_unit_payoff(b->t, j, cell);
      b->deviations[a] = b->totals[a] / weight;
    }
  }
}

/* `known` says that the deviation payoffs belong to the beliefs with which the round begins. */
static void play_round(const beliefs *b, belief_update update, bool known) {
  run *r = b->r;
  const game *g = r->g;
  const double weight = (double)r->iterations + 2;
  for (size_t i = 0; i < g->players; i++) {
    double *payoffs = b->deviations + g->first[i];
    const bool outdated = !known || (update == UPDATE_ALTERNATING && i > 0);
    if (outdated && b->totals == NULL) {
      kernel_player_deviations(r->kernel, i, r->sigma, payoffs);
    }
    b->replies[i] = strategy_best_reply(g, i, payoffs);
    if (update == UPDATE_ALTERNATING) {
      observe(b, i, b->replies[i], weight);
    }
  }
  for (size_t i = 0; update == UPDATE_SIMULTANEOUS && i < g->players; i++) {
    observe(b, i, b->replies[i], weight);
  }
}

void fictitious_play_solve(run *r, belief_update update) {
  const table *t = as_table(r->g);
  const bool is_bimatrix = t != NULL && t->game.players == 2;
  if (t != NULL) {
    t = remove_offsets(r, t, is_bimatrix ? COPIED_FOR_ROWS : COPIED_FOR_SWEEPS);
  }
  const size_t actions = r->g->total_actions;
  const beliefs b = {.r = r,
                     .counts = arena_doubles(r->memory, actions),
                     .deviations = arena_doubles(r->memory, actions),
                     .replies = arena_alloc(r->memory, r->g->players, sizeof(size_t)),
                     .t = t,
                     .totals = is_bimatrix ? arena_doubles(r->memory, actions) : NULL};
  if (r->memory->failed) {
    return;
  }
  r->method = "fictitious_play";
  vector_copy(actions, r->sigma, b.counts);
  kernel_deviations(r->kernel, r->sigma, b.deviations);
  if (b.totals != NULL) {
    vector_copy(actions, b.deviations, b.totals);
  }
  run_measure(r, b.deviations);

  const bool watched = run_watches_regret(r);
  while (run_continues(r)) {
    play_round(&b, update, watched || r->iterations == 0);
    if (watched) {
      if (b.totals == NULL) {
        kernel_deviations(r->kernel, r->sigma, b.deviations);
      }
      run_measure(r, b.deviations);
    }
    run_count(r);
  }
}
