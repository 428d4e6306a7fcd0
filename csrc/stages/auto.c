/* The order of the stages. */
#include "stages/auto.h"

#include <math.h>

#include "games/strategy.h"
#include "stages/local.h"
#include "stages/stages.h"

enum {
  TINY_GAME = 36,   /* cells; up to here one Lemke-Howson path is the quickest stage */
  SMALL_GAME = 700, /* up to here the support search and pivoting are too quick to pass over */
  LP_UP_TO_ACTIONS = 300,  /* of the smaller player; above, the logit path is quicker */
  SHORT_PATH_ACTIONS = 50, /* likewise; above, pivoting seldom reaches a large support */
  PATHS_PER_ROUND = 3,
  PIVOTS_PER_ACTION = 2,
  SPARE_PIVOTS = 10,
  PATH_ITERATIONS_PER_ACTION = 200,
  SEARCH_READS = 128,
  INTEREST_SAMPLES = 64,
  MANY_PLAYERS = 60,
  NETWORK_ITERATIONS = 300,
  NETWORK_GROWTH = 3,
};

static const double LOW_COMMON_INTEREST = 0.5;
static const double NEARLY_SOLVED = 1e-9;
static const double FEW_LINKS = 0.15; /* as a share of all pairs of players */

/* After the first round, budgets grow by this factor. */
static const double GROWTH = 1.5, LARGEST_GROWTH = 1e9;

/* Var(sum of payoffs) / sum of Var(payoff) on a sample of cells: 1 for independent payoffs, 0 in a
 * constant-sum game. Where it is low, equilibria have large supports. */
static double common_interest(run *r, const table *t) {
  double together = 0;
  double apart = 0;
  for (int sample = 0; sample < INTEREST_SAMPLES; sample++) {
    const size_t cell = (size_t)(rng_uniform(&r->generator) * (double)t->cells);
    const size_t other = (size_t)(rng_uniform(&r->generator) * (double)t->cells);
    double sum = 0;
    for (size_t i = 0; i < t->game.players; i++) {
      const double difference = table_scaled_payoff(t, i, cell) - table_scaled_payoff(t, i, other);
      sum += difference;
      apart += difference * difference;
    }
    together += sum * sum;
  }
  return apart > 0 ? together / apart : 1;
}

static bool expects_small_support(const stages *s, const table *t) {
  return unfinished(s) &&
         (t->cells <= SMALL_GAME || common_interest(s->r, t) > LOW_COMMON_INTEREST);
}

static double path_budget(const stages *s, double growth) {
  return growth * PATH_ITERATIONS_PER_ACTION * (double)s->r->g->total_actions;
}

static size_t fewer_actions(const table *t) {
  return t->actions[0] < t->actions[1] ? t->actions[0] : t->actions[1];
}

/* Together these cost a fraction of a logit path. */
static void try_short_paths(stages *s, const table *t, double growth) {
  const size_t pivots = PIVOTS_PER_ACTION * fewer_actions(t) + SPARE_PIVOTS;
  try_pivoting(s, t, PATHS_PER_ROUND, (size_t)(growth * (double)pivots));
}

/* Starts again from random points, with ever larger budgets. `bimatrix` may be NULL. */
static void keep_trying(stages *s, const table *bimatrix) {
  for (double growth = GROWTH; unfinished(s);) {
    if (bimatrix != NULL) {
      try_short_paths(s, bimatrix, growth);
    }
    const double *promising = try_descent(s, NULL);
    try_newton(s, promising, "newton");
    try_logit(s, promising, path_budget(s, growth));
    growth = fmin(GROWTH * growth, LARGEST_GROWTH);
  }
}

static void solve_table(stages *s, const table *t) {
  const bool two_players = t->game.players == 2;
  try_pure(s, t);
  if (two_players && t->cells <= TINY_GAME) {
    try_pivoting(s, t, 1, PIVOTS_PER_ACTION * t->game.total_actions);
  }
  if (two_players && t->cells > SMALL_GAME && fewer_actions(t) <= LP_UP_TO_ACTIONS) {
    try_minimax(s, t);
  }
  const bool small_support = expects_small_support(s, t);
  if (small_support) {
    try_small_supports(s, t, SEARCH_READS);
  }
  if (two_players && (small_support || fewer_actions(t) <= SHORT_PATH_ACTIONS)) {
    try_short_paths(s, t, 1);
  }
  try_logit(s, NULL, path_budget(s, 1));
  if (!small_support) {
    try_small_supports(s, t, SEARCH_READS);
  }
  keep_trying(s, two_players ? t : NULL);
}

static void solve_symmetric(stages *s, const symmetric_game *roles) {
  try_unanimous(s, roles);
  try_logit(s, NULL, path_budget(s, 1));
  keep_trying(s, NULL);
}

static bool is_large_and_sparse(const network *net) {
  const double players = (double)net->game.players;
  double links = 0;
  for (size_t n = 0; n < net->first_term[net->game.players]; n++) {
    links += (double)net->terms[n].shape.axes - 1;
  }
  return players >= MANY_PLAYERS && links <= FEW_LINKS * players * players;
}

static void try_local(stages *s, const network *net, double budget) {
  if (unfinished(s)) {
    local_solve(s->r, net, budget);
  }
  if (s->r->relative_eps < NEARLY_SOLVED) {
    try_newton(s, s->r->sigma, "local");
  }
}

/* Best replies settle many crowds, and sharing a strategy those who all play one game. After that,
 * neighbourhoods win where few players mix, and the whole path where it has few folds. Nothing
 * tells which beforehand, so they take turns with equal budgets. */
static void solve_network(stages *s, const network *net) {
  double *shared = arena_doubles(s->r->memory, net->game.total_actions);
  if (s->r->relative_eps == INFINITY) {
    offer_start(s);
  }
  if (net->game.players >= MANY_PLAYERS && unfinished(s)) {
    profile_uniform(&net->game, shared);
    try_local(s, net, 0);
    try_pooling(s, net, POOL_BY_ACTIONS, shared);
    try_pooling(s, net, POOL_BY_FIRST_TERM, shared);
  }
  if (!is_large_and_sparse(net)) {
    try_logit(s, NULL, path_budget(s, 1));
    keep_trying(s, NULL);
  }
  for (double budget = NETWORK_ITERATIONS; unfinished(s);) {
    try_local(s, net, budget);
    if (budget == NETWORK_ITERATIONS) {
      try_newton(s, shared, "newton");
    }
    try_logit(s, NULL, budget);
    budget = fmin(NETWORK_GROWTH * budget, LARGEST_GROWTH);
  }
}

bool auto_needs_table(auto_stage stage, const game *g) {
  return stage == STAGE_SMALL_SUPPORT || stage == STAGE_LEMKE_HOWSON || stage == STAGE_MINIMAX ||
         (stage == STAGE_PURE && as_symmetric(g) == NULL);
}

static void pivot_until_done(stages *s, const table *t) {
  const size_t labels = t->game.total_actions;
  for (size_t pivots = labels; unfinished(s) && (double)pivots < LARGEST_GROWTH; pivots *= 2) {
    try_pivoting(s, t, labels, pivots);
  }
}

void auto_solve(run *r, auto_stage stage) {
  const table *t = as_table(r->g);
  const symmetric_game *roles = as_symmetric(r->g);
  const double *start = r->settings.start;
  stages s;
  if (!stages_create(&s, r)) {
    return;
  }
  if (start != NULL && (stage == STAGE_ALL || stage == STAGE_NEWTON)) {
    try_nearby(&s);
  } else if (start != NULL || (stage != STAGE_ALL && stage != STAGE_PURE)) {
    offer_start(&s);
  }
  switch (stage) {
  case STAGE_PURE:
    if (t != NULL) {
      try_pure(&s, t);
    } else {
      try_unanimous(&s, roles);
    }
    break;
  case STAGE_SMALL_SUPPORT:
    try_small_supports(&s, t, INFINITY);
    break;
  case STAGE_LEMKE_HOWSON:
    pivot_until_done(&s, t);
    break;
  case STAGE_MINIMAX:
    try_minimax(&s, t);
    break;
  case STAGE_LOGIT:
    try_logit(&s, r->sigma, INFINITY);
    break;
  case STAGE_ADAM:
    try_descent(&s, start);
    break;
  case STAGE_NEWTON:
    if (start == NULL) {
      try_newton(&s, r->sigma, "newton");
    }
    break;
  case STAGE_LOCAL:
    try_local(&s, as_network(r->g), INFINITY);
    break;
  default:
    if (t != NULL) {
      solve_table(&s, t);
    } else if (roles != NULL) {
      solve_symmetric(&s, roles);
    } else {
      solve_network(&s, as_network(r->g));
    }
  }
}
