/* On the logit path of a large network, every local fold reverses the whole path, and folds far
 * apart multiply each other's cost. Here they only add up.
 *
 * A player is *settled* once without regret, and stays so. To settle another, a region around that
 * player is solved while all others keep their strategies. Settled players whom this upsets join
 * the region, which is solved again, until nobody is upset. */
#include "stages/local.h"

#include "games/strategy.h"
#include "games/subnetwork.h"
#include "stages/stages.h"

enum {
  BEST_REPLY_SWEEPS = 4,
  HEAD_START = 100, /* players' worth of budget */
  REGION_ITERATIONS = 300,
};

/* Regions are solved to this share of the regret that counts as none. */
static const double MARGIN = 0.1;

typedef struct {
  run *r;
  const network *net;
  double goal;
  double *sigma, *deviations;
  size_t *first_watcher, *watchers; /* of each player: those whose payoffs depend on them */
  bool *settled;
  size_t *region, size;
  size_t *place; /* of each player in the region */
  double work;   /* iterations times players */
} repair;

/* The first pass counts them, and the second lists them. */
static void list_watchers(repair *p) {
  const network *net = p->net;
  const size_t players = net->game.players;
  for (int pass = 0; pass < 2 && !p->r->memory->failed; pass++) {
    for (size_t n = 0; n < net->first_term[players]; n++) {
      const size_t *scope = net->terms[n].scope;
      for (size_t k = 1; k < net->terms[n].shape.axes; k++) {
        if (pass == 0) {
          p->first_watcher[scope[k]]++;
        } else {
          p->watchers[--p->first_watcher[scope[k]]] = scope[0];
        }
      }
    }
    for (size_t i = 0; pass == 0 && i < players; i++) {
      p->first_watcher[i + 1] += p->first_watcher[i];
    }
    if (pass == 0) {
      p->watchers = arena_alloc(p->r->memory, p->first_watcher[players], sizeof(size_t));
    }
  }
}

static bool has_regret(const repair *p, size_t i) {
  const game *g = &p->net->game;
  double *payoffs = p->deviations + g->first[i];
  kernel_player_deviations(p->r->kernel, i, p->sigma, payoffs);
  return strategy_regret(g->actions[i], p->sigma + g->first[i], payoffs) > p->goal;
}

static void reply_best(const repair *p, size_t i) {
  const game *g = &p->net->game;
  if (has_regret(p, i)) {
    vector_fill(g->actions[i], 0, p->sigma + g->first[i]);
    p->sigma[g->first[i] + vector_argmax(g->actions[i], p->deviations + g->first[i])] = 1;
  }
}

static void join(repair *p, size_t i) {
  p->place[i] = p->size;
  p->region[p->size++] = i;
}

/* Copies the region's strategies to or from a profile vector of its own. */
static void exchange(const repair *p, double *own, bool back) {
  const game *g = &p->net->game;
  for (size_t k = 0; k < p->size; own += g->actions[p->region[k++]]) {
    double *whole = p->sigma + g->first[p->region[k]];
    vector_copy(g->actions[p->region[k]], back ? own : whole, back ? whole : own);
  }
}

/* Keeps as close to the present strategies as it can, so as to upset few others. */
static bool solve_region(repair *p) {
  arena *memory = p->r->memory;
  const size_t mark = arena_mark(memory);
  network part;
  run inner;
  stages s;
  bool solved = false;
  if (subnetwork_create(&part, p->net, p->size, p->region, p->place, p->sigma, memory) &&
      run_begin_inner(&inner, p->r, &part.game, MARGIN * p->goal, INFINITY) &&
      stages_create(&s, &inner)) {
    inner.generator = rng_seeded(p->r->settings.seed + p->r->iterations, RNG_FOR_SOLVERS);
    double *start = arena_doubles(memory, part.game.total_actions);
    if (start != NULL) {
      exchange(p, start, false);
      try_newton(&s, start, "local");
      try_logit(&s, start, REGION_ITERATIONS);
      try_logit(&s, NULL, REGION_ITERATIONS);
      solved = inner.relative_eps <= p->goal;
    }
    if (solved) {
      exchange(p, inner.sigma, true);
    }
    p->work += (double)(inner.iterations * p->size);
    p->r->state = inner.state == RUN_STOPPED ? RUN_STOPPED : p->r->state;
  }
  arena_release(memory, mark);
  return solved;
}

static bool mixes(const repair *p, size_t i) {
  const game *g = &p->net->game;
  return vector_max(g->actions[i], p->sigma + g->first[i]) < 1;
}

/* Returns whether anybody was upset. Those who mix and watch a newcomer would be next, since they
 * have no margin, so they come at once. */
static bool widen_region(repair *p) {
  const size_t solved = p->size;
  for (size_t k = 0; k < p->size; k++) {
    const size_t member = p->region[k];
    for (size_t n = p->first_watcher[member]; n < p->first_watcher[member + 1]; n++) {
      const size_t i = p->watchers[n];
      if (p->settled[i] && p->place[i] == NOT_A_MEMBER &&
          (k < solved ? has_regret(p, i) : mixes(p, i))) {
        join(p, i);
      }
    }
  }
  return p->size > solved;
}

/* False if the work ran out, or the run has ended. A region that resists is tried again, since each
 * path has a random prior. */
static bool settle(repair *p, size_t i, double most_work) {
  bool done = !has_regret(p, i);
  if (!done) {
    reply_best(p, i);
    join(p, i);
    done = !widen_region(p);
  }
  while (!done && p->work <= most_work && run_continues(p->r)) {
    done = solve_region(p) && !widen_region(p);
    run_count(p->r);
  }
  for (; p->size > 0; p->size--) {
    p->place[p->region[p->size - 1]] = NOT_A_MEMBER;
  }
  return p->settled[i] = done;
}

void local_solve(run *r, const network *net, double budget) {
  const game *g = &net->game;
  arena *memory = r->memory;
  const size_t mark = arena_mark(memory);
  repair p = {.r = r,
              .net = net,
              .goal = fmax(r->settings.tolerance / 2, rounding_regret(g) / MARGIN),
              .sigma = arena_doubles(memory, g->total_actions),
              .deviations = arena_doubles(memory, g->total_actions),
              .first_watcher = arena_zeros(memory, g->players + 1, sizeof(size_t)),
              .settled = arena_zeros(memory, g->players, sizeof(bool)),
              .region = arena_alloc(memory, g->players, sizeof(size_t)),
              .place = arena_alloc(memory, g->players, sizeof(size_t))};
  list_watchers(&p);
  if (!memory->failed) {
    vector_copy(g->total_actions, r->sigma, p.sigma);
    for (int sweep = 0; sweep < BEST_REPLY_SWEEPS && run_poll(r); sweep++) {
      for (size_t i = 0; i < g->players; i++) {
        p.place[i] = NOT_A_MEMBER;
        reply_best(&p, i);
      }
    }
    size_t i = 0;
    while (i < g->players && run_poll(r) && settle(&p, i, budget * (double)(i + HEAD_START))) {
      i++;
    }
    kernel_deviations(r->kernel, p.sigma, p.deviations);
    run_offer(r, p.sigma, p.deviations, "local");
  }
  arena_release(memory, mark);
}
