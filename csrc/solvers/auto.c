/* All budgets count work, never time, so that the same call gives the same answer. */
#include "auto.h"

#include <math.h>

#include "adam.h"
#include "lemke_howson.h"
#include "logit.h"
#include "minimax.h"
#include "nearby.h"
#include "pure.h"
#include "small_support.h"
#include "strategy.h"

enum {
  TINY_GAME = 36,   /* cells; up to here one Lemke-Howson path is the quickest stage */
  SMALL_GAME = 700, /* up to here the support search and pivoting are too quick to pass over */
  LP_UP_TO_ACTIONS = 300, /* of the smaller player; above, the logit path is quicker */
  PATHS_PER_ROUND = 3,
  SHORT_PATH_ACTIONS = 50,
  PATH_ITERATIONS_PER_ACTION = 200,
  DESCENT_STEPS = 200,
  NEWTON_PATIENCE = 3,
  INTEREST_SAMPLES = 64,
};

/* The support search reads the payoffs about this often before it gives way. */
static const double SEARCH_READS = 128, LEAST_SEARCH_WORK = 1e6;

static const double LOW_COMMON_INTEREST = 0.5;
static const double LARGEST_BUDGET = 1e9;
static const double LARGEST_LAMBDA = 1e15; /* beyond it, rounding decides the logits */
static const double PRIOR_FLOOR = 0.1;
static const double PRIOR_BLUR = 0.2;

/* Only the path's end matters, so it is followed loosely. */
static const logit_accuracy PATH_ACCURACY = {.predictor_error = 0.1, .corrector_error = 0.1};

/* Each tool is created when first needed: most games are solved before any of them is. */
typedef struct {
  run *r;
  double rounding;
  double *sigma, *deviations;
  bool has_newton, has_logit, has_pivoting, has_adam;
  linearisation model;
  newton finisher;
  logit_path path;
  lemke_howson pivoting;
  adam descent;
  size_t next_label;
} stages;

/* A tolerance below rounding cannot be reached by searching on. */
static bool unfinished(const stages *s) {
  return s->r->relative_eps > s->rounding && run_continues(s->r);
}

static bool create_newton(stages *s) {
  s->has_newton = s->has_newton ||
                  (linearisation_create(&s->model, s->r) && newton_create(&s->finisher, &s->model));
  return s->has_newton;
}

static bool ready_newton(stages *s) {
  return unfinished(s) && create_newton(s) && unfinished(s);
}

static void offer(const stages *s, const char *method) {
  kernel_deviations(s->r->kernel, s->sigma, s->deviations);
  run_offer(s->r, s->sigma, s->deviations, method);
}

static void offer_start(const stages *s) {
  vector_copy(s->r->g->total_actions, s->r->sigma, s->sigma);
  offer(s, "start");
}

static void try_pure(const stages *s) {
  run *r = s->r;
  const size_t mark = arena_mark(r->memory);
  pure_scan scan;
  size_t cell = 0;
  if (unfinished(s) && pure_scan_begin(&scan, r)) {
    if (pure_scan_next(&scan, &cell)) {
      profile_pure(r->g, cell, s->sigma);
      offer(s, "pure");
    } else if (r->relative_eps == INFINITY) {
      offer_start(s);
    }
    run_count(r);
  }
  arena_release(r->memory, mark);
}

static void try_small_supports(const stages *s, double reads) {
  const game *g = s->r->g;
  if (unfinished(s)) {
    small_support_search(s->r, LEAST_SEARCH_WORK + reads * (double)(g->players * g->cells));
  }
}

static void try_newton(stages *s, const double *from, const char *method) {
  if (ready_newton(s)) {
    vector_copy(s->r->g->total_actions, from, s->model.sigma);
    if (linearise(&s->model, method)) {
      newton_finish(&s->finisher, NEWTON_PATIENCE, method);
    }
  }
}

/* Whether every action in use is a best reply, within the tolerance. Regret does not show that,
 * since it weighs an action's loss by a probability that may be tiny. */
static bool is_well_supported(const stages *s) {
  const game *g = s->r->g;
  const double tolerance = fmax(s->r->settings.tolerance, s->rounding);
  for (size_t i = 0; i < g->players; i++) {
    const double best = vector_max(g->actions[i], s->deviations + g->first[i]);
    for (size_t a = g->first[i]; a < g->first[i] + g->actions[i]; a++) {
      if (fmin(s->sigma[a], best - s->deviations[a]) > tolerance) {
        return false;
      }
    }
  }
  return true;
}

/* Offers the start, and then the nearest equilibrium ahead of any other with less regret. */
static void try_nearby(stages *s) {
  run *r = s->r;
  const double *start = r->settings.start;
  vector_copy(r->g->total_actions, start, s->sigma);
  kernel_deviations(r->kernel, s->sigma, s->deviations);
  if (is_well_supported(s) || !run_continues(r) || !create_newton(s)) {
    run_offer(r, start, s->deviations, "start");
  }
  if (!s->has_newton && !ready_newton(s)) {
    return;
  }
  if (nearby_equilibrium(&s->finisher, start, s->sigma) == INFINITY) {
    vector_copy(r->g->total_actions, r->sigma, s->sigma);
  }
  r->relative_eps = INFINITY;
  offer(s, profile_distance(r->g, start, s->sigma) > 0 ? "newton" : "start");
}

/* Path lengths differ widely between labels, so many short tries beat one long one (Codenotti, De
 * Rossi and Pagan 2008). */
static void try_pivoting(stages *s, size_t paths, size_t most_pivots) {
  run *r = s->r;
  s->has_pivoting = s->has_pivoting || (unfinished(s) && lemke_howson_create(&s->pivoting, r));
  for (size_t k = 0; k < paths && s->has_pivoting && unfinished(s); k++) {
    if (lemke_howson_follow(&s->pivoting, s->next_label++ % r->g->total_actions, most_pivots)) {
      try_newton(s, s->pivoting.sigma, "lemke_howson");
    }
  }
}

static void try_minimax(stages *s) {
  if (unfinished(s) && minimax_applies(s->r->g)) {
    const bool solved = minimax_solve(s->r);
    run_count(s->r);
    if (solved) {
      try_newton(s, s->r->sigma, "minimax");
    }
  }
}

/* False if the run had ended, so that there is no descent point. */
static bool descend(stages *s, const double *start) {
  s->has_adam = s->has_adam || (unfinished(s) && adam_create(&s->descent, s->r));
  if (!s->has_adam || !unfinished(s)) {
    return false;
  }
  adam_descend(&s->descent, start, DESCENT_STEPS);
  return true;
}

/* Follows the path from near `centre` for about `budget` iterations, and tries to finish whenever
 * the regret has fallen to a third. The prior is blurred at random, which keeps the path free of
 * branches. */
static void try_logit(stages *s, const double *centre, double budget) {
  run *r = s->r;
  const game *g = r->g;
  s->has_logit = s->has_logit || (ready_newton(s) && logit_create(&s->path, &s->model));
  if (!s->has_logit || !unfinished(s)) {
    return;
  }
  for (size_t i = 0; i < g->players; i++) {
    for (size_t a = g->first[i]; a < g->first[i] + g->actions[i]; a++) {
      s->sigma[a] = (centre[a] + PRIOR_FLOOR / (double)g->actions[i]) *
                    (1 + PRIOR_BLUR * rng_uniform(&r->generator));
    }
  }
  profile_normalise(g, s->sigma, s->sigma);
  const double last_iteration = (double)r->iterations + budget;
  bool on_path = logit_begin(&s->path, s->sigma, NULL, PATH_ACCURACY);
  double finish_below = s->model.regret / 3;
  while (on_path && unfinished(s) && (double)r->iterations < last_iteration) {
    on_path = logit_advance(&s->path, INFINITY) && logit_lambda(&s->path) < LARGEST_LAMBDA;
    if (!on_path || s->model.regret <= finish_below) {
      finish_below = s->model.regret / 3;
      newton_finish(&s->finisher, on_path ? 1 : NEWTON_PATIENCE, "logit");
    }
  }
}

/* Var(sum of payoffs) / sum of Var(payoff) on a sample of cells: 1 for independent payoffs, 0 in a
 * constant-sum game. Where it is low, equilibria have large supports. */
static double common_interest(run *r) {
  const game *g = r->g;
  double together = 0;
  double apart = 0;
  for (int sample = 0; sample < INTEREST_SAMPLES; sample++) {
    const size_t cell = (size_t)(rng_uniform(&r->generator) * (double)g->cells);
    const size_t other = (size_t)(rng_uniform(&r->generator) * (double)g->cells);
    double sum = 0;
    for (size_t i = 0; i < g->players; i++) {
      const double difference = game_scaled_payoff(g, i, cell) - game_scaled_payoff(g, i, other);
      sum += difference;
      apart += difference * difference;
    }
    together += sum * sum;
  }
  return apart > 0 ? together / apart : 1;
}

static void run_all(stages *s) {
  run *r = s->r;
  const game *g = r->g;
  const bool two_players = g->players == 2;
  try_pure(s);
  if (two_players && g->cells <= TINY_GAME) {
    try_pivoting(s, 1, 2 * g->total_actions);
  }
  const size_t fewest = g->total_actions - g->actions[game_largest_player(g)];
  if (two_players && g->cells > SMALL_GAME && fewest <= LP_UP_TO_ACTIONS) {
    try_minimax(s);
  }
  const bool searches_first =
      unfinished(s) && (g->cells <= SMALL_GAME || common_interest(r) > LOW_COMMON_INTEREST);
  if (searches_first) {
    try_small_supports(s, SEARCH_READS);
  }
  double growth = 1;
  for (size_t round = 0; unfinished(s); round++, growth = fmin(1.5 * growth, LARGEST_BUDGET)) {
    const double budget = growth * PATH_ITERATIONS_PER_ACTION * (double)g->total_actions;
    /* Together these cost a fraction of a logit path. Towards a large support they seldom end. */
    if (two_players && (searches_first || round > 0 || fewest <= SHORT_PATH_ACTIONS)) {
      try_pivoting(s, PATHS_PER_ROUND, (size_t)(growth * (double)(2 * fewest + 10)));
    }
    if (round == 0) {
      profile_uniform(g, s->sigma);
      try_logit(s, s->sigma, budget);
      if (!searches_first) {
        try_small_supports(s, SEARCH_READS);
      }
    } else if (descend(s, NULL)) {
      try_newton(s, s->descent.best, "newton");
      try_logit(s, s->descent.best, budget);
    }
  }
}

void auto_solve(run *r, auto_stage stage) {
  const game *g = r->g;
  stages s = {.r = r,
              .rounding = rounding_regret(g),
              .sigma = arena_doubles(r->memory, g->total_actions),
              .deviations = arena_doubles(r->memory, g->total_actions)};
  if (r->memory->failed) {
    return;
  }
  const bool seeks_nearby =
      r->settings.start != NULL && (stage == STAGE_ALL || stage == STAGE_NEWTON);
  if (seeks_nearby) {
    try_nearby(&s);
  } else if (r->settings.start != NULL || (stage != STAGE_ALL && stage != STAGE_PURE)) {
    offer_start(&s);
  }
  switch (stage) {
  case STAGE_PURE:
    try_pure(&s);
    break;
  case STAGE_SMALL_SUPPORT:
    try_small_supports(&s, INFINITY);
    break;
  case STAGE_LEMKE_HOWSON:
    for (size_t most = g->total_actions; unfinished(&s) && (double)most < LARGEST_BUDGET;
         most *= 2) {
      try_pivoting(&s, g->total_actions, most);
    }
    break;
  case STAGE_MINIMAX:
    try_minimax(&s);
    break;
  case STAGE_LOGIT:
    try_logit(&s, r->sigma, INFINITY);
    break;
  case STAGE_ADAM:
    descend(&s, r->settings.start);
    break;
  case STAGE_NEWTON:
    if (!seeks_nearby) {
      try_newton(&s, r->sigma, "newton");
    }
    break;
  default:
    run_all(&s);
  }
}
