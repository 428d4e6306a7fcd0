#include "concepts/dominance.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "algebra/lp.h"
#include "games/strategy.h"
#include "run/pace.h"
#include "ties/ties.h"

/* Pure actions are compared exactly, once ties are settled. A mixture is better when it leads by
 * MARGIN times the spread of the payoffs against that profile of the others, and no worse when it
 * trails by at most TIE times the differences that it averages. */
static const double MARGIN = 1e-10, TIE = 1e-11;

/* A smaller probability is rounding. */
static const double NEGLIGIBLE = 1e-13;

/* One player's kept actions against the others' kept profiles. */
typedef struct {
  run *r;
  pacer pacer;
  dominance_rule rule;
  tie_reach reach; /* payoffs this close may be tied; 0 once they are settled */
  bool close_call; /* no more can be decided until they are */
  size_t count, profiles;
  size_t *actions;  /* the player's numbers for them */
  double **payoffs; /* for each of them, by profile */
  size_t tested;    /* the action that the current program tries to dominate */
  bool undecided;   /* some program could not be solved */
} choice;

typedef struct {
  run *r;
  table t; /* the run's, in which a player's ties are settled when they first matter */
  tie_reach reach[MAX_PLAYERS];
  bool *kept, *survives; /* at the start of the round, and so far in it */
  bool undecided;
  double reserved; /* the payoffs for whose copying time is set aside */
} elimination;

size_t dominance_list_cells(const table *t, const bool *kept, size_t fixed, size_t *cells) {
  size_t count = 1;
  cells[0] = 0;
  for (size_t i = 0; i < t->game.players; i++) {
    /* Player i's first kept action shifts the list in place, and each later one appends a copy. */
    const size_t length = count;
    size_t previous = 0, copies = 0;
    for (size_t a = 0; i != fixed && a < t->actions[i]; a++) {
      if (kept[t->first[i] + a]) {
        const size_t *from = cells + (copies > 0 ? copies - 1 : 0) * length;
        for (size_t k = 0; k < length; k++) {
          cells[copies * length + k] = from[k] + (a - previous) * t->stride[i];
        }
        previous = a;
        count = ++copies * length;
      }
    }
  }
  return count;
}

static bool read_choice(choice *c, const table *t, size_t player, const bool *kept) {
  arena *memory = c->r->memory;
  size_t *cells = arena_alloc(memory, t->cells / t->actions[player], sizeof(size_t));
  c->actions = arena_alloc(memory, t->actions[player], sizeof(size_t));
  c->payoffs = arena_alloc(memory, t->actions[player], sizeof(double *));
  if (memory->failed) {
    return false;
  }
  c->profiles = dominance_list_cells(t, kept, player, cells);
  for (size_t a = 0; a < t->actions[player]; a++) {
    c->actions[c->count] = a;
    c->count += kept[t->first[player] + a];
  }
  double *table = arena_doubles(memory, c->count * c->profiles);
  for (size_t k = 0; table != NULL && k < c->count && pace(&c->pacer, c->profiles); k++) {
    c->payoffs[k] = table + k * c->profiles;
    for (size_t s = 0; s < c->profiles; s++) {
      c->payoffs[k][s] = table_payoff(t, player, cells[s] + c->actions[k] * t->stride[player]);
    }
  }
  return table != NULL && pace(&c->pacer, 0);
}

static bool dominates(choice *c, const double *better, const double *worse) {
  bool ahead = false;
  size_t s = 0;
  for (; s < c->profiles; s++) {
    const double lead = better[s] - worse[s];
    const double reach = reach_at(c->reach, worse[s]);
    if (lead > reach) {
      ahead = true;
    } else if (lead != 0 || !c->rule.weak) {
      c->close_call |= lead != 0 && lead >= -reach;
      break;
    }
  }
  c->pacer.work += s;
  return ahead && s == c->profiles;
}

/* Dominance is transitive, so an action that is removed is not needed to remove another. */
static void remove_action(choice *c, size_t k, bool *survives) {
  survives[c->actions[k]] = false;
  c->count--;
  c->actions[k] = c->actions[c->count];
  c->payoffs[k] = c->payoffs[c->count];
}

static void remove_by_pure(choice *c, bool *survives) {
  for (size_t k = c->count; k-- > 0 && !c->close_call && pace(&c->pacer, 1);) {
    for (size_t other = 0; other < c->count && pace(&c->pacer, 1); other++) {
      if (other != k && dominates(c, c->payoffs[other], c->payoffs[k])) {
        remove_action(c, k, survives);
        break;
      }
    }
  }
}

/* Brings the spread of the payoffs against each profile near 1, by an exact power of two. Flags in
 * `safe`, by action number, the best replies that no mixture can dominate: under the weak rule,
 * unique ones. */
static void normalise(choice *c, bool *safe) {
  for (size_t s = 0; s < c->profiles && pace(&c->pacer, c->count); s++) {
    double low = INFINITY, high = -INFINITY;
    size_t best_replies = 0;
    for (size_t k = 0; k < c->count; k++) {
      const double payoff = c->payoffs[k][s];
      best_replies = payoff > high ? 1 : best_replies + (payoff == high);
      low = payoff < low ? payoff : low;
      high = payoff > high ? payoff : high;
    }
    int exponent = 0;
    (void)frexp(fmin(high - low, DBL_MAX), &exponent);
    /* In two factors, since one could overflow. */
    const double first = ldexp(1, -exponent / 2), second = ldexp(1, exponent / 2 - exponent);
    for (size_t k = 0; k < c->count; k++) {
      double *payoff = &c->payoffs[k][s];
      safe[c->actions[k]] |= *payoff == high && (!c->rule.weak || best_replies == 1);
      *payoff = *payoff * first * second;
    }
  }
}

/* The programs have a column for each rival of the tested action, and a row for each profile. An
 * entry is the rival's shortfall: the tested action's payoff less its own. */
static const double *rival(const choice *c, size_t column) {
  return c->payoffs[column + (column >= c->tested)];
}

static void add_row(const void *context, size_t s, double weight, double *sums) {
  const choice *c = context;
  for (size_t column = 0; column + 1 < c->count; column++) {
    sums[column] += weight * (c->payoffs[c->tested][s] - rival(c, column)[s]);
  }
}

static void add_column(const void *context, size_t column, double weight, double *sums) {
  const choice *c = context;
  const double *tested = c->payoffs[c->tested], *payoffs = rival(c, column);
  for (size_t s = 0; s < c->profiles; s++) {
    sums[s] += weight * (tested[s] - payoffs[s]);
  }
}

static bool solve(choice *c, lp_solver *lp, const double *cost) {
  const lp_problem problem = {.cost = cost,
                              .add_row = add_row,
                              .add_column = add_column,
                              .context = c,
                              .sign_suffices = cost == NULL};
  const bool solved = lp_solve(lp, &problem);
  c->undecided |= !solved;
  return solved;
}

/* Judges each profile by the payoffs that the mixture uses, so that one huge payoff elsewhere
 * cannot pass a real shortfall off as a tie. */
static bool is_never_worse(choice *c, const double *mixture) {
  bool holds = true;
  for (size_t s = 0; holds && s < c->profiles; s++) {
    double shortfall = 0, size = 0;
    for (size_t column = 0; column + 1 < c->count; column++) {
      if (mixture[column] > NEGLIGIBLE) {
        const double term = mixture[column] * (c->payoffs[c->tested][s] - rival(c, column)[s]);
        shortfall += term;
        size += fabs(term);
      }
    }
    holds = shortfall <= TIE * size && pace(&c->pacer, c->count);
  }
  return holds;
}

/* Given that some mixture is never worse: whether the one with the least total shortfall is better
 * anywhere. */
static bool is_weakly_dominated(choice *c, lp_solver *lp) {
  const size_t rivals = c->count - 1;
  double *cost = arena_zeros(c->r->memory, rivals, sizeof(double));
  if (!lp_begin(lp, c->r, c->profiles, rivals, rivals)) {
    return false;
  }
  for (size_t s = 0; s < c->profiles && pace(&c->pacer, rivals); s++) {
    add_row(c, s, 1 / sqrt((double)c->profiles), cost);
  }
  bool ahead = false;
  if (pace(&c->pacer, 0) && solve(c, lp, cost)) {
    for (size_t s = 0; s < c->profiles; s++) {
      ahead |= lp->rows.sums[s] < -MARGIN;
    }
  }
  const bool proven = ahead && is_never_worse(c, lp->columns.weights);
  c->undecided |= ahead && !proven;
  return proven;
}

/* Minimises the largest shortfall of a mixture. */
static bool is_dominated_by_mixture(choice *c) {
  lp_solver lp;
  if (!lp_begin(&lp, c->r, c->profiles, c->count - 1, c->count - 1) || !solve(c, &lp, NULL)) {
    return false;
  }
  return lp.value < -MARGIN || (c->rule.weak && lp.value <= TIE && is_weakly_dominated(c, &lp));
}

static void remove_by_mixtures(choice *c, size_t player, bool *survives) {
  arena *memory = c->r->memory;
  bool *safe = arena_zeros(memory, c->r->g->actions[player], sizeof(bool));
  if (safe == NULL || c->count <= 2) {
    return;
  }
  if (c->reach.absolute > 0 || c->reach.relative > 0) {
    c->close_call = true;
    return;
  }
  normalise(c, safe);
  for (c->tested = c->count; c->tested-- > 0 && c->count > 1 && run_poll(c->r);) {
    const size_t mark = arena_mark(memory);
    if (!safe[c->actions[c->tested]] && is_dominated_by_mixture(c)) {
      remove_action(c, c->tested, survives);
    }
    arena_release(memory, mark);
  }
}

/* False if the player's ties must be settled first. What was removed until then stays removed. */
static bool take_turn(elimination *e, dominance_rule rule, size_t player) {
  run *r = e->r;
  const size_t mark = arena_mark(r->memory);
  bool *survives = e->survives + e->t.first[player];
  choice c = {.r = r, .pacer = {.r = r}, .rule = rule, .reach = e->reach[player]};
  if (read_choice(&c, &e->t, player, e->kept)) {
    remove_by_pure(&c, survives);
    if (rule.mixed && !c.close_call) {
      remove_by_mixtures(&c, player, survives);
    }
  }
  e->undecided |= c.undecided;
  arena_release(r->memory, mark);
  return !c.close_call;
}

/* The caller will copy what is kept, and time is given back as that shrinks. */
static void reserve_for_reduced_game(elimination *e) {
  double payoffs = (double)e->t.game.players;
  for (size_t i = 0; i < e->t.game.players; i++) {
    size_t count = 0;
    for (size_t a = 0; a < e->t.actions[i]; a++) {
      count += e->kept[e->t.first[i] + a];
    }
    payoffs *= (double)count;
  }
  run_reserve_for_result(e->r, 0, payoffs - e->reserved);
  e->reserved = payoffs;
}

/* Returns whether the round removed anything. */
static bool play_round(elimination *e, dominance_rule rule) {
  reserve_for_reduced_game(e);
  for (size_t i = 0; i < e->t.game.players && run_poll(e->r); i++) {
    if (!take_turn(e, rule, i) &&
        ties_settle(e->r, &e->t.payoffs[i], &e->t.scale[i], rule.tie_tolerance)) {
      e->reach[i] = (tie_reach){0};
      take_turn(e, rule, i);
    }
  }
  const size_t bytes = e->t.game.total_actions * sizeof(bool);
  const bool removed = memcmp(e->kept, e->survives, bytes) != 0;
  memcpy(e->kept, e->survives, bytes);
  return removed;
}

nashd_status dominance_eliminate(run *r, const table *t, dominance_rule rule, bool *kept) {
  elimination e = {.r = r, .kept = kept};
  table_copy(t, &e.t);
  e.survives = arena_alloc(r->memory, e.t.game.total_actions, sizeof(bool));
  if (e.survives == NULL) {
    return NASHD_OUT_OF_MEMORY;
  }
  for (size_t a = 0; a < e.t.game.total_actions; a++) {
    kept[a] = e.survives[a] = true;
  }
  for (size_t i = 0; i < e.t.game.players; i++) {
    e.reach[i] = ties_reach(r, &t->payoffs[i], &t->scale[i], rule.tie_tolerance);
  }
  /* Under the strict rule the order does not matter, so mixtures wait until comparisons run dry. */
  const dominance_rule by_pure = {.tie_tolerance = rule.tie_tolerance};
  const bool pure_first = rule.mixed && !rule.weak;
  for (bool removed = true; removed;) {
    removed = (pure_first && play_round(&e, by_pure)) || play_round(&e, rule);
  }
  if (r->state == RUN_GOING) {
    r->state = e.undecided ? RUN_STALLED : RUN_CONVERGED;
  }
  return r->memory->failed ? NASHD_OUT_OF_MEMORY : NASHD_OK;
}
