#include "offsets.h"

#include <float.h>
#include <math.h>

/* Payoffs count as exact if they lie on a grid of 20 bits across their range, or on one of
 * sixteenths, which takes in whole numbers and shared prizes. */
enum { GRID_BITS = 20, STEPS_PER_UNIT = 16 };

/* Whether each payoff is a whole number of steps from the origin. */
static bool on_grid(size_t cells, const double *payoffs, double origin, double steps_per_unit) {
  for (size_t cell = 0; cell < cells; cell++) {
    const double steps = (payoffs[cell] - origin) * steps_per_unit;
    if (steps != floor(steps)) {
      return false;
    }
  }
  return true;
}

static void subtract(payoff_table *table, size_t cells, double origin, arena *memory) {
  double *copy = arena_doubles(memory, cells);
  if (copy == NULL) {
    return;
  }
  for (size_t cell = 0; cell < cells; cell++) {
    copy[cell] = table->working[cell] - origin;
  }
  table->working = copy;
  table->working_low -= origin;
  table->shift += ldexp(origin, table->exponent);
}

/* The distance of [low, high] from zero. */
static double offset_of(double low, double high) {
  return fmax(0, fmax(low, -high));
}

static void remove_offset(game *g, size_t player, bool small, arena *memory) {
  payoff_table *table = &g->table[player];
  const double low = table->working_low, high = game_working_value(table, table->high);
  const bool examined = small || table->working != table->given;
  const bool narrow =
      examined && on_grid(g->cells, table->working, low, ldexp(1, GRID_BITS - ilogb(high - low)));
  const bool exact = narrow || (examined && on_grid(g->cells, table->working, 0, STEPS_PER_UNIT));
  /* Exact payoffs over a wider range suggest a penalty, far below the payoffs that matter. */
  const double origin = exact && !narrow ? high : low;
  double in_sums = offset_of(low, high);
  if (small && origin != 0 && (exact || in_sums > high - low)) {
    subtract(table, g->cells, origin, memory);
    in_sums = 0;
  }
  /* Each payoff carries the offset's rounding once, and a sum gains it again with every term. */
  const double in_payoffs = exact ? 0 : ldexp(offset_of(table->low, table->high), -table->exponent);
  const double terms = (double)g->cells / (double)g->actions[player];
  table->blur = DBL_EPSILON * (in_payoffs + in_sums * sqrt(terms)) * table->scale;
}

void remove_offsets(run *r, size_t most_copied) {
  game *g = arena_alloc(r->memory, 1, sizeof(game));
  if (g == NULL) {
    return;
  }
  *g = *r->g;
  for (size_t i = 0; i < g->players && run_poll(r); i++) {
    if (g->table[i].scale > 0) {
      remove_offset(g, i, g->cells <= most_copied / g->players, r->memory);
    }
  }
  r->g = g;
  kernel_use_payoffs(r->kernel, g);
}
