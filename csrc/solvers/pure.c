/* A *fibre* of player i is the set of cells that differ in i's action alone. Player 0's fibres are
 * contiguous and are read in order. Another player's fibre is read only when a cell on it has
 * passed all earlier players, and at most once, so ties cannot make the scan cost more than one
 * pass. */
#include "pure.h"

#include <limits.h>
#include <string.h>

enum { QUICK_TRIES = 16 };

static bool has_bit(const unsigned char *bits, size_t k) {
  return bits[k / CHAR_BIT] & (1U << (k % CHAR_BIT));
}

static void set_bit(unsigned char *bits, size_t k) {
  bits[k / CHAR_BIT] |= 1U << (k % CHAR_BIT);
}

static bool begin(pure_scan *scan, run *r, const game *g) {
  scan->pacer = (pacer){.r = r};
  scan->g = g;
  scan->close_call = false;
  scan->fibre_start = 0;
  scan->fibre_best = 0;
  const size_t bytes = g->cells / CHAR_BIT + 1;
  scan->rejected = arena_zeros(r->memory, g->players, bytes);
  scan->seen = scan->rejected != NULL ? scan->rejected + bytes : NULL;
  memset(scan->action, 0, g->players * sizeof(size_t));
  memset(scan->reach, 0, g->players * sizeof(tie_reach));
  return !r->memory->failed;
}

bool pure_scan_begin(pure_scan *scan, run *r) {
  return begin(scan, r, r->g);
}

static double best_in_fibre(const game *g, size_t i, size_t start) {
  /* From both ends, so that a comparison need not wait for the one before it. */
  size_t front = start;
  size_t back = start + (g->actions[i] - 1) * g->stride[i];
  double front_best = game_payoff(g, i, front);
  double back_best = game_payoff(g, i, back);
  while (front + g->stride[i] < back) {
    const double ahead = game_payoff(g, i, front += g->stride[i]);
    const double behind = game_payoff(g, i, back -= g->stride[i]);
    front_best = ahead > front_best ? ahead : front_best;
    back_best = behind > back_best ? behind : back_best;
  }
  return front_best > back_best ? front_best : back_best;
}

/* Most candidates fall to one of the first few deviations tried. */
static bool has_quick_improvement(const game *g, size_t i, size_t start, double payoff) {
  const size_t tries = g->actions[i] < QUICK_TRIES ? g->actions[i] : QUICK_TRIES;
  for (size_t a = 0; a < tries; a++) {
    if (game_payoff(g, i, start + a * g->stride[i]) > payoff) {
      return true;
    }
  }
  return false;
}

static bool others_stay(pure_scan *scan, size_t cell) {
  const game *g = scan->g;
  for (size_t i = 1; i < g->players && !has_bit(scan->rejected, cell); i++) {
    const size_t start = cell - scan->action[i] * g->stride[i];
    const size_t fibre = (i - 1) * g->cells + start;
    if (has_bit(scan->seen, fibre)) {
      continue;
    }
    const double payoff = game_payoff(g, i, cell);
    if (has_quick_improvement(g, i, start, payoff + reach_at(scan->reach[i], payoff))) {
      return false;
    }
    if (!pace(&scan->pacer, g->actions[i])) {
      return false;
    }
    set_bit(scan->seen, fibre);
    const double best = best_in_fibre(g, i, start);
    for (size_t a = 0, member = start; a < g->actions[i]; a++, member += g->stride[i]) {
      if (game_payoff(g, i, member) < best) {
        set_bit(scan->rejected, member);
        scan->close_call |= game_payoff(g, i, member) >= best - reach_at(scan->reach[i], best);
      }
    }
  }
  return !has_bit(scan->rejected, cell);
}

static void turn_to_next_fibre(pure_scan *scan) {
  const game *g = scan->g;
  scan->action[0] = 0;
  for (size_t i = 1; i < g->players && ++scan->action[i] == g->actions[i]; i++) {
    scan->action[i] = 0;
  }
}

bool pure_scan_next(pure_scan *scan, size_t *cell) {
  const game *g = scan->g;
  const size_t length = g->actions[0];
  for (size_t start = scan->fibre_start; start < g->cells && !scan->close_call; start += length) {
    scan->fibre_start = start;
    if (scan->action[0] == 0) {
      if (start > 0 && !pace(&scan->pacer, length)) {
        return false;
      }
      scan->fibre_best = best_in_fibre(g, 0, start);
    }
    const double best = scan->fibre_best;
    const double near_best = best - reach_at(scan->reach[0], best);
    for (size_t a = scan->action[0]; a < length; a++) {
      const double payoff = game_payoff(g, 0, start + a);
      if (payoff >= near_best && others_stay(scan, start + a)) {
        if (payoff < best) {
          scan->close_call = true;
          return false;
        }
        *cell = start + a;
        scan->action[0] = a + 1;
        return true;
      }
    }
    turn_to_next_fibre(scan);
  }
  scan->fibre_start = g->cells;
  return false;
}

static pure_list list_cells(pure_scan *scan, double max_count) {
  pure_list list = {0};
  size_t capacity = 0;
  size_t cell = 0;
  while (!list.has_more && pure_scan_next(scan, &cell)) {
    list.has_more = (double)list.count >= max_count;
    if (!list.has_more) {
      list.cells =
          arena_grow(scan->pacer.r->memory, list.cells, &capacity, list.count + 1, sizeof cell);
      if (list.cells == NULL) {
        return (pure_list){0};
      }
      list.cells[list.count++] = cell;
    }
  }
  return list;
}

pure_list pure_equilibria(run *r, double tie_tolerance, double max_count) {
  pure_scan scan;
  if (!begin(&scan, r, r->g)) {
    return (pure_list){0};
  }
  for (size_t i = 0; i < r->g->players; i++) {
    scan.reach[i] = ties_reach(r, i, tie_tolerance);
  }
  /* Settling takes no equilibrium away, so this list is of use even if time then runs out. */
  const pure_list exact = list_cells(&scan, max_count);
  game settled;
  if (!scan.close_call || !ties_settle_all(r, &settled, tie_tolerance) ||
      !begin(&scan, r, &settled)) {
    return exact;
  }
  return list_cells(&scan, max_count);
}
