#include "games/strategy.h"

#include <math.h>

static const double TIE_TOLERANCE = 1e-13;
static const double SUM_TOLERANCE = 1e-10;

/* Two payoffs, each rounded a few times in its formula and in a sum. */
static const double BLURS_PER_TIE = 8;

/* Smaller probabilities become 0: their products would be subnormal, which is very slow. */
static const double LOWEST_LOGIT = -230;

double strategy_tie_width(const game *g, size_t player, double least) {
  return least + BLURS_PER_TIE * g->scale[player].blur;
}

size_t strategy_best_reply(const game *g, size_t player, const double *payoffs) {
  const double good_enough =
      vector_max(g->actions[player], payoffs) - strategy_tie_width(g, player, TIE_TOLERANCE);
  size_t best = 0;
  while (payoffs[best] < good_enough) {
    best++;
  }
  return best;
}

double strategy_regret(size_t actions, const double *sigma, const double *payoffs) {
  const double best = vector_max(actions, payoffs);
  double regret = 0;
  for (size_t a = 0; a < actions; a++) {
    regret += sigma[a] * (best - payoffs[a]);
  }
  return regret;
}

void strategy_centre(size_t actions, const double *sigma, const double *values, double *centred) {
  const double mean = vector_dot(actions, sigma, values);
  for (size_t a = 0; a < actions; a++) {
    centred[a] = values[a] - mean;
  }
}

void strategy_normalise(size_t actions, const double *weights, double *sigma) {
  double total = 0;
  for (size_t a = 0; a < actions; a++) {
    sigma[a] = weights[a] > 0 ? weights[a] : 0;
    total += sigma[a];
  }
  const bool usable = total > 0 && isfinite(total);
  for (size_t a = 0; a < actions; a++) {
    sigma[a] = usable ? sigma[a] / total : 1 / (double)actions;
  }
}

void strategy_softmax(size_t actions, const double *logits, double *sigma) {
  const double largest = vector_max(actions, logits);
  for (size_t a = 0; a < actions; a++) {
    sigma[a] = logits[a] - largest > LOWEST_LOGIT ? exp(logits[a] - largest) : 0;
  }
  strategy_normalise(actions, sigma, sigma);
}

/* Michelot's method: the level rises until it drops no further entry. */
double strategy_projection_level(size_t actions, const double *x) {
  double level = -INFINITY;
  for (size_t previous = actions + 1;;) {
    size_t above = 0;
    double sum = 0;
    for (size_t a = 0; a < actions; a++) {
      above += x[a] > level;
      sum += x[a] > level ? x[a] : 0;
    }
    if (above >= previous || above == 0) {
      return level;
    }
    previous = above;
    level = (sum - 1) / (double)above;
  }
}

bool profile_is_valid(const game *g, const double *sigma) {
  bool valid = true;
  for (size_t i = 0; i < g->players; i++) {
    double total = 0;
    for (size_t a = g->first[i]; a < g->first[i] + g->actions[i]; a++) {
      valid &= sigma[a] >= 0;
      total += sigma[a];
    }
    valid &= fabs(total - 1) <= SUM_TOLERANCE;
  }
  return valid;
}

void profile_uniform(const game *g, double *sigma) {
  for (size_t i = 0; i < g->players; i++) {
    vector_fill(g->actions[i], 1 / (double)g->actions[i], sigma + g->first[i]);
  }
}

void profile_normalise(const game *g, const double *weights, double *sigma) {
  for (size_t i = 0; i < g->players; i++) {
    strategy_normalise(g->actions[i], weights + g->first[i], sigma + g->first[i]);
  }
}

void profile_softmax(const game *g, const double *logits, double *sigma) {
  for (size_t i = 0; i < g->players; i++) {
    strategy_softmax(g->actions[i], logits + g->first[i], sigma + g->first[i]);
  }
}

static double player_regret(const game *g, size_t i, const double *sigma, const double *payoffs) {
  return strategy_regret(g->actions[i], sigma + g->first[i], payoffs + g->first[i]);
}

double profile_regret(const game *g, const double *sigma, const double *deviations) {
  double largest = 0;
  for (size_t i = 0; i < g->players; i++) {
    const double regret = player_regret(g, i, sigma, deviations);
    largest = regret > largest || isnan(regret) ? regret : largest;
  }
  return largest;
}

double profile_regret_in_units(const game *g, const double *sigma, const double *deviations) {
  double largest = 0;
  for (size_t i = 0; i < g->players; i++) {
    largest = fmax(largest, game_gain_in_units(g, i, player_regret(g, i, sigma, deviations)));
  }
  return largest;
}
