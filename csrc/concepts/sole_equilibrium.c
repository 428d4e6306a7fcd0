/* If b weakly dominates a, then a is a best reply only to profiles at which the two tie. Among
 * those, some other action may weakly dominate a, and so on. If no profile is left, a is never a
 * best reply. This is dominance by a mixture whose weights are of ever smaller orders, as in the
 * traveller's dilemma, where a linear program would lose the margin to rounding. */
#include "concepts/sole_equilibrium.h"
#include "run/pace.h"

#include <float.h>
#include <math.h>

static const double TIED_SHARE = 4 * DBL_EPSILON;

typedef struct {
  run *r;
  const table *t;
  bool *deleted; /* by place in a profile vector */
  size_t *faced; /* the player's first cell in each profile of the others' remaining actions */
  pacer pacer;
} reduction;

/* The k-th of `count` actions, going outward from `centre`: in a model, the action that serves next
 * is usually a neighbour of the last. */
static size_t outward(size_t centre, size_t k, size_t count) {
  return (k % 2 == 0 ? centre + k / 2 : centre + count - (k + 1) / 2) % count;
}

static size_t list_faced(const reduction *d, size_t player) {
  const table *t = d->t;
  size_t count = 1;
  d->faced[0] = 0;
  for (size_t j = 0; j < t->game.players; j++) {
    for (size_t k = 0, known = count; j != player && k < known; k++) {
      const size_t cell = d->faced[k];
      for (size_t a = 0, copies = 0; a < t->actions[j]; a++) {
        if (!d->deleted[t->first[j] + a]) {
          d->faced[copies++ == 0 ? k : count++] = cell + a * t->stride[j];
        }
      }
    }
  }
  return count;
}

/* 1 if b pays more than a there, and -1 if less. A gain below the rounding of the range is a tie.
 */
static int compare(reduction *d, size_t i, size_t cell, size_t b, size_t a) {
  const table *t = d->t;
  const double better = table_scaled_payoff(t, i, cell + b * t->stride[i]);
  const double worse = table_scaled_payoff(t, i, cell + a * t->stride[i]);
  const double rounding = TIED_SHARE * (fabs(better) + fabs(worse));
  d->pacer.work++;
  return (better - worse > rounding + TIED_SHARE) - (worse - better > rounding);
}

/* If b is nowhere worse than a on the first `count` faced profiles, moves those where they tie to
 * the front and returns their number. Otherwise returns `count`. */
static size_t keep_ties(reduction *d, size_t i, size_t b, size_t a, size_t count) {
  for (size_t k = 0; k < count; k++) {
    if (compare(d, i, d->faced[k], b, a) < 0) {
      return count;
    }
  }
  size_t ties = 0;
  for (size_t k = 0; k < count; k++) {
    const size_t cell = d->faced[k];
    if (compare(d, i, cell, b, a) == 0) {
      d->faced[k] = d->faced[ties];
      d->faced[ties++] = cell;
    }
  }
  return ties;
}

static bool is_never_best(reduction *d, size_t i, size_t a, size_t count) {
  const size_t actions = d->t->actions[i];
  for (size_t k = 1, centre = a; k < actions && count > 0 && pace(&d->pacer, 0); k++) {
    const size_t b = outward(centre, k, actions);
    const size_t ties = keep_ties(d, i, b, a, count);
    if (ties < count) {
      count = ties;
      centre = b;
      k = 0;
    }
  }
  return count == 0;
}

/* Deletes one action of player i, looking first near the `last` one deleted. */
static bool delete_one(reduction *d, size_t i, size_t *last) {
  const table *t = d->t;
  const size_t count = list_faced(d, i);
  for (size_t k = 0; k < t->actions[i] && pace(&d->pacer, 0); k++) {
    const size_t a = outward(*last, k, t->actions[i]);
    if (!d->deleted[t->first[i] + a] && is_never_best(d, i, a, count)) {
      d->deleted[t->first[i] + a] = true;
      *last = a;
      return true;
    }
  }
  return false;
}

bool sole_equilibrium(run *r, const table *t, double *sigma) {
  size_t most_faced = 1;
  for (size_t i = 0; i < t->game.players; i++) {
    most_faced = t->cells / t->actions[i] > most_faced ? t->cells / t->actions[i] : most_faced;
  }
  const size_t mark = arena_mark(r->memory);
  reduction d = {.r = r,
                 .t = t,
                 .pacer = {.r = r},
                 .deleted = arena_zeros(r->memory, t->game.total_actions, sizeof(bool)),
                 .faced = arena_alloc(r->memory, most_faced, sizeof(size_t))};
  size_t last[MAX_PLAYERS] = {0};
  size_t left = t->game.total_actions;
  for (size_t i = 0, idle = 0; idle < t->game.players && run_poll(r);
       i = (i + 1) % t->game.players) {
    const bool deleted = delete_one(&d, i, &last[i]);
    left -= deleted;
    idle = deleted ? 0 : idle + 1;
  }
  const bool proved = left == t->game.players && !r->memory->failed;
  for (size_t a = 0; proved && a < t->game.total_actions; a++) {
    sigma[a] = !d.deleted[a];
  }
  arena_release(r->memory, mark);
  return proved;
}
