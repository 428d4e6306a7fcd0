#include "game.h"

#include <float.h>

#include "avx2.h"

/* Contracting in place loses log2(magnitude / range) bits of each regret: at most 8, and 1 where a
 * copy costs next to nothing. */
static const double LARGEST_OFFSET_RATIO = 256, LARGEST_OFFSET_RATIO_IF_FEW = 2;
enum { FEW_CELLS = 4096 };
static const double LARGEST_MAGNITUDE = 1e100;

nashd_status game_set_shape(game *g, size_t players, const size_t *actions) {
  if (players > MAX_PLAYERS) {
    return NASHD_TOO_LARGE;
  }
  g->players = players;
  g->total_actions = 0;
  g->cells = 1;
  for (size_t i = 0; i < players; i++) {
    const double bytes = (double)g->cells * (double)actions[i] * (double)(players * sizeof(double));
    if (actions[i] > MAX_TOTAL_ACTIONS - g->total_actions || !fits_in_memory(bytes)) {
      return NASHD_TOO_LARGE;
    }
    g->actions[i] = actions[i];
    g->first[i] = g->total_actions;
    g->stride[i] = g->cells;
    g->total_actions += actions[i];
    g->cells *= actions[i];
  }
  return NASHD_OK;
}

/* False if a value is not finite. */
static bool find_extremes(size_t count, const double *values, double *low, double *high) {
  *low = *high = values[0];
  double zero_if_finite = 0;
  size_t k = avx2_available() ? avx2_extremes(count, values, low, high, &zero_if_finite) : 0;
  for (; k < count; k++) {
    *low = values[k] < *low ? values[k] : *low;
    *high = values[k] > *high ? values[k] : *high;
    zero_if_finite += 0 * values[k];
  }
  return zero_if_finite == 0;
}

nashd_status game_set_payoffs(game *g, size_t player, const double *payoffs, arena *memory) {
  payoff_table *table = &g->table[player];
  *table = (payoff_table){.given = payoffs, .working = payoffs};
  if (!find_extremes(g->cells, payoffs, &table->low, &table->high)) {
    return NASHD_NOT_FINITE;
  }
  const double magnitude = fmax(fabs(table->low), fabs(table->high));
  const double ratio = g->cells <= FEW_CELLS ? LARGEST_OFFSET_RATIO_IF_FEW : LARGEST_OFFSET_RATIO;
  const bool offset = magnitude > ratio * (table->high - table->low);
  const bool extreme = magnitude > LARGEST_MAGNITUDE || magnitude < 1 / LARGEST_MAGNITUDE;
  if (magnitude > 0 && (offset || extreme)) {
    /* Both steps are exact: the difference by Sterbenz's lemma, the factor as a power of two. */
    table->shift = offset ? table->low : 0;
    table->exponent = extreme ? ilogb(magnitude) : 0;
    double *copy = arena_doubles(memory, g->cells);
    if (copy == NULL) {
      return NASHD_OUT_OF_MEMORY;
    }
    for (size_t cell = 0; cell < g->cells; cell++) {
      copy[cell] =
          extreme ? game_working_value(table, payoffs[cell]) : payoffs[cell] - table->shift;
    }
    table->working = copy;
  }
  table->working_low = game_working_value(table, table->low);
  const double range = game_working_value(table, table->high) - table->working_low;
  table->scale = range > 0 ? 1 / range : 0;
  return NASHD_OK;
}

double game_gain_in_units(const game *g, size_t player, double scaled_gain) {
  const payoff_table *table = &g->table[player];
  return table->scale > 0 ? times_power_of_two(scaled_gain / table->scale, table->exponent) : 0;
}

double game_rounding(const game *g, size_t player) {
  const payoff_table *table = &g->table[player];
  const double magnitude = fmax(fabs(table->low), fabs(table->high));
  return DBL_EPSILON * times_power_of_two(magnitude, -table->exponent) * table->scale;
}

size_t game_largest_player(const game *g) {
  size_t largest = 0;
  for (size_t i = 1; i < g->players; i++) {
    largest = g->actions[i] > g->actions[largest] ? i : largest;
  }
  return largest;
}
