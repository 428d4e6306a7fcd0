#include "games/game.h"

#include <float.h>

size_t game_player_of_copy(const game *g, size_t copy) {
  size_t player = 0;
  for (; copy >= game_copies(g, player); player++) {
    copy -= game_copies(g, player);
  }
  return player;
}

double game_gain_in_units(const game *g, size_t player, double scaled_gain) {
  const payoff_scale *scale = &g->scale[player];
  return scale->factor > 0 ? times_power_of_two(scaled_gain / scale->factor, scale->exponent) : 0;
}

double game_rounding(const game *g, size_t player) {
  const payoff_scale *scale = &g->scale[player];
  const double magnitude = fmax(fabs(scale->low), fabs(scale->high));
  return DBL_EPSILON * times_power_of_two(magnitude, -scale->exponent) * scale->factor;
}

size_t game_largest_player(const game *g) {
  size_t largest = 0;
  for (size_t i = 1; i < g->players; i++) {
    largest = g->actions[i] > g->actions[largest] ? i : largest;
  }
  return largest;
}
