#include "stages/pure_counts.h"

#include <string.h>

#include "base/vector.h"
#include "run/pace.h"
#include "ties/ties.h"

typedef struct {
  pacer pacer;
  const symmetric_game *s;
  double *best[MAX_PLAYERS];    /* each role's highest payoff in each row */
  tie_reach reach[MAX_PLAYERS]; /* 0 once ties are settled */
  int32_t *counts;
  bool close_call; /* an equilibrium depends on a gain within reach */
} count_scan;

static bool find_best(count_scan *scan, size_t role) {
  const symmetric_game *s = scan->s;
  const size_t rows = s->rows[role];
  double *best = scan->best[role] = arena_doubles(scan->pacer.r->memory, rows);
  for (size_t a = 0; best != NULL && a < s->actions[role] && pace(&scan->pacer, rows); a++) {
    const double *payoffs = s->payoffs[role].given + a * rows;
    for (size_t row = 0; row < rows; row++) {
      best[row] = a == 0 || payoffs[row] > best[row] ? payoffs[row] : best[row];
    }
  }
  return best != NULL && pace(&scan->pacer, 0);
}

/* What the best reply gains over action a; INFINITY if that is beyond the reach of a tie. */
static double gain_within_reach(const count_scan *scan, size_t role, size_t row, size_t a) {
  const double best = scan->best[role][row];
  const double gain = best - scan->s->payoffs[role].given[row + a * scan->s->rows[role]];
  return gain <= reach_at(scan->reach[role], best) ? gain : INFINITY;
}

/* The same for all players, whom `counts` holds. */
static double largest_gain(count_scan *scan) {
  const symmetric_game *s = scan->s;
  double largest = 0;
  for (size_t r = 0; r < s->game.players; r++) {
    int32_t *own = scan->counts + s->first[r];
    for (size_t a = 0; a < s->actions[r] && largest < INFINITY; a++) {
      if (own[a] > 0) {
        own[a]--;
        largest = fmax(largest, gain_within_reach(scan, r, symmetric_row(s, r, scan->counts), a));
        own[a]++;
        scan->pacer.work += s->game.total_actions;
      }
    }
  }
  return largest;
}

/* Every profile is a row of role 0 and one more member, who takes its first action in use. */
static count_list list_counts(count_scan *scan, double max_count) {
  const symmetric_game *s = scan->s;
  arena *memory = scan->pacer.r->memory;
  const size_t length = s->game.total_actions;
  count_list list = {0};
  size_t capacity = 0;
  int32_t *counts = scan->counts = arena_alloc(memory, length, sizeof *counts);
  size_t role = 0;
  do {
    if (counts == NULL || !find_best(scan, role)) {
      return list;
    }
  } while (++role < s->game.players);
  symmetric_first_row(s, 0, counts);
  for (size_t row = 0; row < s->rows[0] && pace(&scan->pacer, length); row++) {
    for (size_t a = 0; a < s->actions[0] && (a == 0 || counts[a - 1] == 0); a++) {
      counts[a]++;
      const double gain =
          gain_within_reach(scan, 0, row, a) < INFINITY ? largest_gain(scan) : INFINITY;
      scan->close_call = gain > 0 && gain < INFINITY;
      list.has_more = gain == 0 && (double)list.count >= max_count;
      if (scan->close_call || list.has_more) {
        return list;
      }
      if (gain == 0) {
        list.counts =
            arena_grow(memory, list.counts, &capacity, list.count + 1, length * sizeof *counts);
        if (list.counts == NULL) {
          return (count_list){0};
        }
        memcpy(list.counts + list.count++ * length, counts, length * sizeof *counts);
        run_reserve_for_result(scan->pacer.r, 0, (double)length);
      }
      counts[a]--;
    }
    symmetric_next_row(s, counts);
  }
  return list;
}

bool symmetric_settle(run *r, const symmetric_game *s, symmetric_game *settled, double tolerance) {
  (void)symmetric_set_shape(settled, s->game.players, s->copies, s->actions); /* as before */
  bool going = true;
  for (size_t role = 0; role < s->game.players; role++) {
    settled->payoffs[role] = s->payoffs[role];
    settled->scale[role] = s->scale[role];
    going = going && ties_settle(r, &settled->payoffs[role], &settled->scale[role], tolerance);
  }
  return going;
}

count_list pure_counts(run *r, const symmetric_game *s, double tie_tolerance, double max_count) {
  count_scan scan = {.pacer = {.r = r}, .s = s};
  for (size_t role = 0; role < s->game.players; role++) {
    scan.reach[role] = ties_reach(r, &s->payoffs[role], &s->scale[role], tie_tolerance);
  }
  const count_list exact = list_counts(&scan, max_count);
  symmetric_game settled;
  if (!scan.close_call || !symmetric_settle(r, s, &settled, tie_tolerance)) {
    return exact;
  }
  return list_counts(&(count_scan){.pacer = {.r = r}, .s = &settled}, max_count);
}

static bool role_stays(const unanimous_scan *scan, size_t role) {
  const symmetric_game *s = scan->s;
  size_t row = 0;
  for (size_t r = s->game.players; r-- > 0;) {
    /* The censuses on the actions from a on come last, and the unanimous one leads them. */
    const double later = census_count(symmetric_faced(s, role, r), s->actions[r] - scan->action[r]);
    row = (row + 1) * symmetric_censuses(s, role, r) - (size_t)later;
  }
  const double *payoffs = s->payoffs[role].given + row;
  for (size_t a = 0; a < s->actions[role]; a++) {
    if (payoffs[a * s->rows[role]] > payoffs[scan->action[role] * s->rows[role]]) {
      return false;
    }
  }
  return true;
}

bool unanimous_scan_next(unanimous_scan *scan, double *sigma) {
  const game *g = &scan->s->game;
  for (pacer p = {.r = scan->r}; !scan->ended && pace(&p, g->total_actions);) {
    size_t role = 0;
    while (role < g->players && role_stays(scan, role)) {
      role++;
    }
    const bool found = role == g->players;
    if (found) {
      vector_fill(g->total_actions, 0, sigma);
      for (role = 0; role < g->players; role++) {
        sigma[g->first[role] + scan->action[role]] = 1;
      }
    }
    for (role = 0; role < g->players && ++scan->action[role] == g->actions[role]; role++) {
      scan->action[role] = 0;
    }
    scan->ended = role == g->players;
    if (found) {
      return true;
    }
  }
  return false;
}
