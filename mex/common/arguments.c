#include "arguments.h"

#include <float.h>
#include <math.h>
#include <stdint.h>

#include "strategy.h"

/* Wide enough for strategies computed in single precision. */
static const double PROBABILITY_TOLERANCE = 1e-6;

argument_list begin_call(int nlhs, int outputs, int nrhs, const mxArray *prhs[]) {
  if (nlhs > outputs) {
    fail("nashd:badOption", "called with %d outputs; ask for at most %d", nlhs, outputs);
  }
  return (argument_list){nrhs, prhs, os_clock()};
}

const mxArray *take_argument(argument_list *arguments) {
  if (arguments->count == 0) {
    return NULL;
  }
  arguments->count--;
  return *arguments->values++;
}

void require_no_more(const argument_list *arguments) {
  if (arguments->count > 0) {
    fail("nashd:badOption", "called with too many arguments; this function takes no options");
  }
}

bool is_real_array(const mxArray *array) {
  return array != NULL && (mxIsNumeric(array) || mxIsLogical(array)) && !mxIsComplex(array);
}

#define WIDEN(type)                                                                                \
  for (size_t k = 0; k < count; k++) {                                                             \
    to[k] = (double)((const type *)from)[k];                                                       \
  }                                                                                                \
  return

static void widen(mxClassID class, const void *from, size_t count, double *to) {
  switch (class) {
  case mxSINGLE_CLASS:
    WIDEN(float);
  case mxLOGICAL_CLASS:
    WIDEN(mxLogical);
  case mxINT8_CLASS:
    WIDEN(int8_t);
  case mxUINT8_CLASS:
    WIDEN(uint8_t);
  case mxINT16_CLASS:
    WIDEN(int16_t);
  case mxUINT16_CLASS:
    WIDEN(uint16_t);
  case mxINT32_CLASS:
    WIDEN(int32_t);
  case mxUINT32_CLASS:
    WIDEN(uint32_t);
  case mxINT64_CLASS:
    WIDEN(int64_t);
  case mxUINT64_CLASS:
    WIDEN(uint64_t);
  default:
    fail("nashd:badGame", "cannot read this kind of array; convert it with double()");
  }
}

static void scatter_sparse(const mxArray *array, double *to) {
  const size_t rows = mxGetM(array);
  const mwIndex *row = mxGetIr(array);
  const mwIndex *column_start = mxGetJc(array);
  const double *values = mxIsLogical(array) ? NULL : mxGetPr(array);
  vector_fill(rows * mxGetN(array), 0, to);
  for (size_t column = 0; column < mxGetN(array); column++) {
    for (mwIndex k = column_start[column]; k < column_start[column + 1]; k++) {
      to[(size_t)row[k] + column * rows] = values != NULL ? values[k] : 1;
    }
  }
}

const double *read_doubles(const mxArray *array, arena *memory) {
  if (mxIsDouble(array) && !mxIsSparse(array)) {
    const double *values = mxGetPr(array);
    require_memory(values != NULL || mxIsEmpty(array));
    return values;
  }
  const size_t count = mxGetNumberOfElements(array);
  double *copy = arena_doubles(memory, count);
  require_memory(copy != NULL);
  if (mxIsSparse(array)) {
    scatter_sparse(array, copy);
  } else {
    widen(mxGetClassID(array), mxGetData(array), count, copy);
  }
  return copy;
}

static size_t size_along(const mxArray *array, size_t axis) {
  const size_t axes = (size_t)mxGetNumberOfDimensions(array);
  if (axes == 2 && axis < 2) { /* Octave allocates for mxGetDimensions */
    return axis == 0 ? mxGetM(array) : mxGetN(array);
  }
  return axis < axes ? (size_t)mxGetDimensions(array)[axis] : 1;
}

bool is_vector(const mxArray *array) {
  return mxGetNumberOfDimensions(array) == 2 && (mxGetM(array) == 1 || mxGetN(array) == 1);
}

/* What keeps `array` from holding payoffs, as the end of a sentence; NULL if nothing does. */
static const char *payoff_fault(const mxArray *array) {
  if (array != NULL && mxIsComplex(array)) {
    return "are complex; use real numbers";
  }
  if (array != NULL && !is_real_array(array)) {
    return "are not numbers; give a numeric array for each player";
  }
  if (array == NULL || mxGetM(array) == 0 || mxGetN(array) == 0) {
    return "are empty; give every player at least one action";
  }
  return NULL;
}

static void set_shape(game *g, size_t players, const mxArray *array) {
  size_t actions[MAX_PLAYERS];
  for (size_t i = 0; i < players && i < MAX_PLAYERS; i++) {
    actions[i] = size_along(array, i);
  }
  if (players == 1) {
    actions[0] = mxGetNumberOfElements(array);
  }
  require_ok(game_set_shape(g, players, actions));
}

static void set_payoffs(game *g, size_t player, const double *payoffs, arena *memory) {
  const nashd_status status = game_set_payoffs(g, player, payoffs, memory);
  if (status == NASHD_NOT_FINITE) {
    fail("nashd:badGame", "the payoffs of player %zu hold NaN or Inf; use finite numbers",
         player + 1);
  }
  require_ok(status);
}

static void read_player_arrays(size_t players, const mxArray *const *arrays, game *g,
                               arena *memory) {
  for (size_t i = 0; i < players; i++) {
    const size_t axes = arrays[i] != NULL ? (size_t)mxGetNumberOfDimensions(arrays[i]) : 0;
    if (payoff_fault(arrays[i]) != NULL) {
      fail("nashd:badGame", "the payoffs of player %zu %s", i + 1, payoff_fault(arrays[i]));
    }
    if (players == 1 ? !is_vector(arrays[i]) : axes > players) {
      fail("nashd:badGame",
           "the payoffs of player %zu have %zu dimensions, but U has %zu player(s); give one array "
           "per player, each with one dimension per player",
           i + 1, axes, players);
    }
    for (size_t axis = 0; axis < players; axis++) {
      if (size_along(arrays[i], axis) != size_along(arrays[0], axis)) {
        fail("nashd:badGame",
             "the payoffs of players 1 and %zu differ in size along dimension %zu (%zu and %zu); "
             "in every array, dimension k holds the actions of player k",
             i + 1, axis + 1, size_along(arrays[0], axis), size_along(arrays[i], axis));
      }
    }
  }
  set_shape(g, players, arrays[0]);
  for (size_t i = 0; i < players; i++) {
    set_payoffs(g, i, read_doubles(arrays[i], memory), memory);
  }
}

static void read_cell_game(const mxArray *cell, game *g, arena *memory) {
  const size_t players = mxGetNumberOfElements(cell);
  if (players == 0) {
    fail("nashd:badGame", "U is an empty cell; give one payoff array per player");
  }
  require_ok(players > MAX_PLAYERS ? NASHD_TOO_LARGE : NASHD_OK);
  const mxArray *arrays[MAX_PLAYERS];
  for (size_t i = 0; i < players; i++) {
    arrays[i] = mxGetCell(cell, (mwIndex)i);
  }
  read_player_arrays(players, arrays, g, memory);
}

static void read_stacked_game(const mxArray *array, game *g, arena *memory) {
  if (payoff_fault(array) != NULL) {
    fail("nashd:badGame", "the payoffs U %s", payoff_fault(array));
  }
  const size_t players = (size_t)mxGetNumberOfDimensions(array) - 1;
  if (size_along(array, players) != players) {
    if (players == 1) {
      fail("nashd:badGame", "U is a bare matrix, which could mean two games; pass {A, -A} for the "
                            "zero-sum one or {A, A.'} for the symmetric one");
    }
    if (size_along(array, 0) == players) {
      fail("nashd:badGame",
           "U has its players along the first dimension; move them last with "
           "permute(U, [2:%zu 1])",
           players + 1);
    }
    fail("nashd:badGame",
         "U has %zu dimensions, so the last must have size %zu, one per player, but it has size "
         "%zu; pass an n1-by-...-by-nN-by-N array or a cell of N arrays",
         players + 1, players, size_along(array, players));
  }
  set_shape(g, players, array);
  const double *payoffs = read_doubles(array, memory);
  for (size_t i = 0; i < players; i++) {
    set_payoffs(g, i, payoffs + i * g->cells, memory);
  }
}

static bool holds_numbers(const mxArray *array) {
  return mxIsNumeric(array) || mxIsLogical(array);
}

void read_game(argument_list *arguments, int numeric_after, game *g, arena *memory) {
  const mxArray *first = take_argument(arguments);
  if (first == NULL) {
    fail("nashd:badGame", "the game U is missing; pass a cell with one payoff array per player");
  }
  const bool given_apart = arguments->count > numeric_after &&
                           holds_numbers(arguments->values[0]) &&
                           holds_numbers(arguments->values[numeric_after]);
  if (mxIsCell(first)) {
    read_cell_game(first, g, memory);
  } else if (!given_apart) {
    read_stacked_game(first, g, memory);
  } else if (mxGetNumberOfDimensions(first) == 2) {
    const mxArray *pair[] = {first, take_argument(arguments)};
    read_player_arrays(2, pair, g, memory);
  } else {
    fail("nashd:badGame", "only two matrices can be given apart; put more players' arrays in one "
                          "cell, as in {A, B, C}");
  }
}

static void read_strategy(const mxArray *array, const char *name, size_t player, size_t actions,
                          double *sigma, arena *memory) {
  if (!is_real_array(array) || !is_vector(array) || mxGetNumberOfElements(array) != actions) {
    fail("nashd:badProfile", "%s{%zu} must be a real vector of %zu probabilities, one per action",
         name, player + 1, actions);
  }
  const double *values = read_doubles(array, memory);
  double total = 0;
  bool clean = true;
  for (size_t a = 0; a < actions; a++) {
    /* Other solvers leave rounding of either sign where a probability is zero. */
    if (!(values[a] >= -1e-12) || isinf(values[a])) {
      fail("nashd:badProfile", "%s{%zu}(%zu) is %g; use finite probabilities of at least 0", name,
           player + 1, a + 1, values[a]);
    }
    clean &= values[a] >= 0;
    total += values[a];
  }
  if (fabs(total - 1) > PROBABILITY_TOLERANCE) {
    fail("nashd:badProfile", "%s{%zu} sums to %.9g; divide it by its sum", name, player + 1, total);
  }
  /* A strategy that a solver returned is taken bit for bit. */
  if (clean && fabs(total - 1) <= (double)actions * DBL_EPSILON) {
    vector_copy(actions, values, sigma);
  } else {
    strategy_normalise(actions, values, sigma);
  }
}

const double *read_profile(const mxArray *profile, const char *name, const game *g, arena *memory) {
  if (profile == NULL || !mxIsCell(profile) || mxGetNumberOfElements(profile) != g->players) {
    fail("nashd:badProfile", "%s must be a cell of %zu probability vectors, one per player", name,
         g->players);
  }
  double *sigma = arena_doubles(memory, g->total_actions);
  require_memory(sigma != NULL);
  for (size_t i = 0; i < g->players; i++) {
    read_strategy(mxGetCell(profile, (mwIndex)i), name, i, g->actions[i], sigma + g->first[i],
                  memory);
  }
  return sigma;
}
