#include "games/network.h"

#include <limits.h>

#include "base/vector.h"
#include "games/table.h"

/* `sizes` is room for three numbers per axis. */
static tensor_shape shape_of(const game *g, const term_source *source, size_t *sizes) {
  size_t *extent = sizes, *stride = extent + source->axes, *first = stride + source->axes;
  size_t cells = 1;
  for (size_t k = 0; k < source->axes; k++) {
    extent[k] = g->actions[source->scope[k]];
    first[k] = g->first[source->scope[k]];
    stride[k] = cells;
    cells *= extent[k];
  }
  return (tensor_shape){source->axes, cells, extent, stride, first};
}

/* Adds the term's least and greatest working payoff for each of its owner's actions. */
static void add_extremes(const network_term *term, double *lows, double *highs) {
  const size_t actions = term->shape.extent[0];
  for (size_t a = 0; a < actions; a++) {
    double low = INFINITY, high = -INFINITY;
    for (size_t cell = a; cell < term->shape.cells; cell += actions) {
      const double payoff = term->payoffs.working[cell];
      low = payoff < low ? payoff : low;
      high = payoff > high ? payoff : high;
    }
    lows[a] += term->weight * low;
    highs[a] += term->weight * high;
  }
}

/* Each term has lost its own offset and size. `scratch` has room for two strategies. */
static payoff_scale join_scales(size_t actions, size_t count, network_term *terms,
                                const payoff_scale *parts, double *scratch) {
  payoff_scale scale = {.exponent = INT_MIN};
  for (size_t k = 0; k < count; k++) {
    scale.shift += parts[k].shift;
    if (parts[k].factor > 0 && parts[k].exponent > scale.exponent) {
      scale.exponent = parts[k].exponent;
    }
  }
  scale.exponent = scale.exponent > INT_MIN ? scale.exponent : 0;
  double *lows = scratch, *highs = scratch + actions;
  vector_fill(2 * actions, 0, scratch);
  for (size_t k = 0; k < count; k++) {
    terms[k].weight = parts[k].factor > 0 ? ldexp(1, parts[k].exponent - scale.exponent) : 0;
    add_extremes(&terms[k], lows, highs);
  }
  scale.working_low = lows[0];
  for (size_t a = 1; a < actions; a++) {
    scale.working_low = fmin(scale.working_low, lows[a]);
  }
  const double working_high = vector_max(actions, highs);
  scale.factor = working_high > scale.working_low ? 1 / (working_high - scale.working_low) : 0;
  scale.low = given_value(&scale, scale.working_low);
  scale.high = given_value(&scale, working_high);
  return scale;
}

/* Sets first_term, and returns each source's place among the terms. */
static size_t *sort_by_owner(network *net, size_t count, const term_source *sources,
                             arena *memory) {
  size_t *places = arena_alloc(memory, count, sizeof(size_t));
  for (size_t k = 0; places != NULL && k < count; k++) {
    places[k] = net->first_term[sources[k].scope[0] + 1]++;
  }
  for (size_t i = 0; i < net->game.players; i++) {
    net->first_term[i + 1] += net->first_term[i];
  }
  for (size_t k = 0; places != NULL && k < count; k++) {
    places[k] += net->first_term[sources[k].scope[0]];
  }
  return places;
}

nashd_status network_create(network *net, size_t players, const size_t *actions, size_t count,
                            const term_source *sources, arena *memory) {
  size_t axes = 0;
  for (size_t k = 0; k < count; k++) {
    axes += sources[k].axes;
  }
  size_t *first = arena_alloc(memory, players, sizeof(size_t));
  size_t *sizes = arena_alloc(memory, axes, 3 * sizeof(size_t));
  payoff_scale *scale = arena_alloc(memory, players, sizeof(payoff_scale));
  payoff_scale *parts = arena_alloc(memory, count, sizeof(payoff_scale));
  *net = (network){
      .game = {&NETWORK_KIND, players, .actions = actions, .first = first, .scale = scale},
      .terms = arena_alloc(memory, count, sizeof(network_term)),
      .first_term = arena_zeros(memory, players + 1, sizeof(size_t))};
  if (memory->failed) {
    return NASHD_OUT_OF_MEMORY;
  }
  game *g = &net->game;
  for (size_t i = 0; i < players; i++) {
    first[i] = g->total_actions;
    g->total_actions += actions[i];
  }
  if (g->total_actions > MAX_NETWORK_ACTIONS) {
    return NASHD_TOO_LARGE;
  }
  const size_t *places = sort_by_owner(net, count, sources, memory);
  double *scratch = arena_doubles(memory, 2 * actions[game_largest_player(g)]);
  nashd_status status = memory->failed ? NASHD_OUT_OF_MEMORY : NASHD_OK;
  for (size_t k = 0; status == NASHD_OK && k < count; sizes += 3 * sources[k++].axes) {
    network_term *term = &net->terms[places[k]];
    *term = (network_term){.scope = sources[k].scope, .shape = shape_of(g, &sources[k], sizes)};
    g->payoff_count += (double)term->shape.cells;
    status = payoffs_prepare(term->shape.cells, sources[k].payoffs, &term->payoffs,
                             &parts[places[k]], memory);
  }
  for (size_t i = 0; status == NASHD_OK && i < players; i++) {
    const size_t from = net->first_term[i];
    scale[i] = join_scales(actions[i], net->first_term[i + 1] - from, net->terms + from,
                           parts + from, scratch);
    status = isfinite(scale[i].low) && isfinite(scale[i].high) ? NASHD_OK : NASHD_NOT_FINITE;
  }
  return status;
}

void network_expand(const game *g, size_t player, double *payoffs, arena *memory) {
  (void)memory;
  const network *net = as_network(g);
  size_t cells = 1;
  for (size_t i = 0; i < g->players; i++) {
    cells *= g->actions[i];
  }
  vector_fill(cells, 0, payoffs);
  for (size_t n = net->first_term[player]; n < net->first_term[player + 1]; n++) {
    const network_term *term = &net->terms[n];
    size_t stride[MAX_PLAYERS] = {0};
    size_t action[MAX_PLAYERS] = {0};
    for (size_t k = 0; k < term->shape.axes; k++) {
      stride[term->scope[k]] = term->shape.stride[k];
    }
    for (size_t cell = 0, entry = 0; cell < cells; cell++) {
      payoffs[cell] += term->payoffs.given[entry];
      for (size_t i = 0; i < g->players; i++) {
        entry += stride[i];
        if (++action[i] < g->actions[i]) {
          break;
        }
        entry -= stride[i] * action[i];
        action[i] = 0;
      }
    }
  }
}
