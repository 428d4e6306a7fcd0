/* A normal-form game. With the kernel, this is all that knows how payoffs are stored.
 *
 * Players and actions count from 0. A *cell* is the number of a pure profile, player 0's action
 * changing fastest. A *profile vector* has one entry per action, player i's from first[i] on. */
#ifndef NASHD_GAME_H
#define NASHD_GAME_H

#include <math.h>

#include "arena.h"
#include "status.h"

enum { MAX_PLAYERS = 64, MAX_TOTAL_ACTIONS = 100000 };

typedef struct {
  const double *given; /* the caller's array, by cell; never written */
  double low, high;    /* its extremes */

  /* What the kernel contracts: given = shift + ldexp(working, exponent). It is the caller's array
   * itself, unless an offset would swamp the range or the size would overflow. */
  const double *working;
  double shift;
  int exponent;
  double working_low;
  double scale; /* 1 / (range of working); 0 for constant payoffs */
  double blur;  /* the rounding that an offset adds to a scaled payoff; 0 before remove_offsets */
} payoff_table;

typedef struct {
  size_t players;
  size_t total_actions;
  size_t cells;
  size_t actions[MAX_PLAYERS];
  size_t first[MAX_PLAYERS];
  size_t stride[MAX_PLAYERS]; /* the change of cell per action of that player */
  payoff_table table[MAX_PLAYERS];
} game;

/* Sets the sizes, each at least 1. NASHD_TOO_LARGE beyond the limits above or when the payoffs
 * could not fit in this machine's memory. */
nashd_status game_set_shape(game *g, size_t players, const size_t *actions);

/* Borrows one player's payoffs, which must outlive the game. Call it for every player. */
nashd_status game_set_payoffs(game *g, size_t player, const double *payoffs, arena *memory);

/* ldexp, without the call in the usual case. */
static inline double times_power_of_two(double x, int exponent) {
  return exponent == 0 ? x : ldexp(x, exponent);
}

static inline double game_working_value(const payoff_table *table, double payoff) {
  return times_power_of_two(payoff - table->shift, -table->exponent);
}

/* A payoff exactly as the caller gave it. */
static inline double game_payoff(const game *g, size_t player, size_t cell) {
  return g->table[player].given[cell];
}

/* A payoff in the kernel's scale: the player's range is 1, and the offset is arbitrary. */
static inline double game_scaled_payoff(const game *g, size_t player, size_t cell) {
  return g->table[player].working[cell] * g->table[player].scale;
}

/* A difference of scaled payoffs, which owes no rounding to the offset. */
static inline double game_scaled_gain(const game *g, size_t player, size_t from, size_t to) {
  const payoff_table *table = &g->table[player];
  return (table->working[to] - table->working[from]) * table->scale;
}

/* A payoff mapped onto [0, 1]. */
static inline double game_unit_payoff(const game *g, size_t player, size_t cell) {
  const payoff_table *table = &g->table[player];
  return (table->working[cell] - table->working_low) * table->scale;
}

static inline size_t game_action(const game *g, size_t player, size_t cell) {
  return cell / g->stride[player] % g->actions[player];
}

/* A difference of scaled payoffs, in the caller's units. */
double game_gain_in_units(const game *g, size_t player, double scaled_gain);

/* About the last digit of the player's largest payoff, as a share of their range; 0 if constant. */
double game_rounding(const game *g, size_t player);

/* The player with the most actions. */
size_t game_largest_player(const game *g);

#endif
