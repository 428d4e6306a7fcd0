#include "paper/regret_match.h"

#include <math.h>

#include "games/strategy.h"
#include "paper/offsets.h"

/* A scaled regret this small is the rounding of a tie. Were it kept, noise alone would pick the
 * next strategy of a player who is indifferent. */
static const double NEGLIGIBLE_REGRET = 1e-14;

static void draw_actions(run *r, const double *sigma, double *drawn) {
  const game *g = r->g;
  vector_fill(g->total_actions, 0, drawn);
  for (size_t i = 0; i < g->players; i++) {
    drawn[g->first[i] + rng_choose(&r->generator, g->actions[i], sigma + g->first[i])] = 1;
  }
}

static void add_regrets(const game *g, size_t i, const double *played, const double *payoffs,
                        regret_variant variant, double *regrets) {
  const size_t actions = g->actions[i];
  const double negligible = strategy_tie_width(g, i, NEGLIGIBLE_REGRET);
  const double best = vector_max(actions, payoffs);
  const double shortfall = strategy_regret(actions, played, payoffs);
  for (size_t a = 0; a < actions; a++) {
    regrets[a] += (payoffs[a] - best) + shortfall;
    if (fabs(regrets[a]) < negligible || (variant == REGRET_PLUS && regrets[a] < 0)) {
      regrets[a] = 0;
    }
  }
}

void regret_match_solve(run *r, regret_variant variant) {
  if (as_table(r->g) != NULL) {
    remove_offsets(r, as_table(r->g), COPIED_FOR_SWEEPS);
  }
  const game *g = r->g;
  const size_t actions = g->total_actions;
  double *current = arena_doubles(r->memory, actions);
  double *played = variant == REGRET_SAMPLED ? arena_doubles(r->memory, actions) : current;
  double *deviations = arena_doubles(r->memory, actions);
  double *regrets = arena_zeros(r->memory, actions, sizeof(double));
  double *total = arena_zeros(r->memory, actions, sizeof(double));
  if (r->memory->failed) {
    return;
  }
  r->method = "regret_match";
  vector_copy(actions, r->sigma, current);

  while (run_continues(r)) {
    for (size_t a = 0; a < actions; a++) {
      total[a] += current[a];
    }
    profile_normalise(g, total, r->sigma);
    if (variant == REGRET_SAMPLED) {
      draw_actions(r, current, played);
    }
    for (size_t i = 0; i < g->players; i++) {
      const size_t first = g->first[i];
      if (variant == REGRET_SAMPLED && g->copies != NULL) {
        g->kind->sample(r->kernel, i, current, &r->generator, deviations + first);
      } else {
        kernel_player_deviations(r->kernel, i, played, deviations + first);
      }
      add_regrets(g, i, played + first, deviations + first, variant, regrets + first);
    }
    profile_normalise(g, regrets, current);
    if (run_watches_regret(r)) {
      kernel_deviations(r->kernel, r->sigma, deviations);
      run_measure(r, deviations);
    }
    run_count(r);
  }
}
