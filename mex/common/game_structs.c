#include "common/game_structs.h"

#include <string.h>

#include "common/text.h"
#include "games/network.h"
#include "games/symmetric.h"

/* Of the structs' format. Later releases must read every earlier one. */
enum { FORMAT_VERSION = 1 };

static _Noreturn void refuse_field(const char *name) {
  fail("nashd:badGame",
       "G.%s is missing or does not fit the rest; make G anew with nashd_symmetric or "
       "nashd_network, and do not edit it",
       name);
}

/* Whole numbers of at least 1, and cut off at `most`; NULL if the array is anything else. */
static size_t *read_counts(const mxArray *array, size_t most, size_t *to, arena *memory) {
  if (!is_real_array(array) || !is_vector(array) || mxIsEmpty(array)) {
    return NULL;
  }
  const double *values = read_doubles(array, memory);
  for (size_t k = mxGetNumberOfElements(array); k-- > 0;) {
    if (!(values[k] >= 1) || values[k] != floor(values[k]) || isinf(values[k])) {
      return NULL;
    }
    to[k] = (size_t)fmin(values[k], (double)most);
  }
  return to;
}

static size_t length_of(const mxArray *array) {
  return array != NULL ? mxGetNumberOfElements(array) : 0;
}

static void read_role_counts(const mxArray *fields, const char *name, size_t roles, size_t *to,
                             arena *memory) {
  const mxArray *array = mxGetField(fields, 0, name);
  if (length_of(array) != roles || read_counts(array, MAX_COPIES + 1, to, memory) == NULL) {
    refuse_field(name);
  }
}

static const game *read_symmetric(const mxArray *fields, arena *memory) {
  const mxArray *payoffs = mxGetField(fields, 0, "payoffs");
  const size_t roles = length_of(payoffs);
  if (roles == 0 || !mxIsCell(payoffs) || roles > MAX_PLAYERS) {
    refuse_field("payoffs");
  }
  size_t copies[MAX_PLAYERS], actions[MAX_PLAYERS];
  read_role_counts(fields, "players", roles, copies, memory);
  read_role_counts(fields, "actions", roles, actions, memory);
  symmetric_game *s = arena_alloc(memory, 1, sizeof *s);
  require_memory(s != NULL);
  /* A size beyond the limits cannot be that of the payoffs in hand. */
  const bool sized = symmetric_set_shape(s, roles, copies, actions) == NASHD_OK;
  for (size_t r = 0; r < roles; r++) {
    const mxArray *array = mxGetCell(payoffs, (mwIndex)r);
    if (!sized || !is_real_array(array) || mxGetNumberOfDimensions(array) != 2 ||
        mxGetM(array) != s->rows[r] || mxGetN(array) != actions[r]) {
      refuse_field("payoffs");
    }
    require_ok(symmetric_set_payoffs(s, r, read_doubles(array, memory), memory));
  }
  return &s->game;
}

/* Sets the scopes, with players counted from 0, and returns the number of players. */
static size_t read_scopes(const mxArray *scopes, size_t count, term_source *terms, arena *memory) {
  size_t axes = 0;
  for (size_t k = 0; k < count; k++) {
    axes += terms[k].axes = length_of(mxGetCell(scopes, (mwIndex)k));
  }
  size_t *scope = arena_alloc(memory, axes, sizeof *scope);
  require_memory(scope != NULL);
  size_t players = 0;
  for (size_t k = 0; k < count; scope += terms[k++].axes) {
    terms[k].scope =
        read_counts(mxGetCell(scopes, (mwIndex)k), MAX_NETWORK_PLAYERS + 1, scope, memory);
    if (terms[k].scope == NULL) {
      fail("nashd:badGame", "scopes{%zu} must be a vector of player numbers, counted from 1",
           k + 1);
    }
    for (size_t n = 0; n < terms[k].axes; n++) {
      if (terms[k].axes > MAX_AXES || scope[n] > MAX_NETWORK_PLAYERS) {
        fail("nashd:tooLarge", "scopes{%zu} is too large; use at most %d players, and %d in a term",
             k + 1, MAX_NETWORK_PLAYERS, MAX_AXES);
      }
      players = scope[n] > players ? scope[n] : players;
      scope[n]--;
      for (size_t earlier = 0; earlier < n; earlier++) {
        if (scope[earlier] == scope[n]) {
          fail("nashd:badGame", "scopes{%zu} names player %zu twice; name each once", k + 1,
               scope[n] + 1);
        }
      }
    }
  }
  return players;
}

/* Sets the term's payoffs, and the numbers of actions that are still 0. */
static void read_term(const mxArray *array, size_t k, term_source *term, size_t *actions,
                      arena *memory) {
  if (payoff_fault(array) != NULL) {
    fail("nashd:badGame", "the payoffs in tables{%zu} %s", k + 1, payoff_fault(array));
  }
  if (term->axes == 1 ? !is_vector(array) : (size_t)mxGetNumberOfDimensions(array) > term->axes) {
    fail("nashd:badGame",
         "tables{%zu} has more dimensions than scopes{%zu} has players; give it one for each",
         k + 1, k + 1);
  }
  for (size_t n = 0; n < term->axes; n++) {
    const size_t extent = term->axes == 1 ? length_of(array) : size_along(array, n);
    size_t *known = &actions[term->scope[n]];
    if (*known != 0 && *known != extent) {
      fail("nashd:badGame",
           "tables{%zu} gives player %zu %zu action(s), but an earlier table gives %zu; dimension "
           "k of a table belongs to the k-th player of its scope",
           k + 1, term->scope[n] + 1, extent, *known);
    }
    *known = extent;
  }
  term->payoffs = read_doubles(array, memory);
}

static const game *read_network(const mxArray *fields, arena *memory) {
  const mxArray *scopes = mxGetField(fields, 0, "scopes");
  const mxArray *tables = mxGetField(fields, 0, "tables");
  const size_t count = length_of(scopes);
  if (count == 0 || length_of(tables) != count || !mxIsCell(scopes) || !mxIsCell(tables)) {
    fail("nashd:badGame", "scopes and tables must be cells of one length, with an entry per term");
  }
  network *net = arena_alloc(memory, 1, sizeof *net);
  term_source *terms = arena_alloc(memory, count, sizeof *terms);
  require_memory(!memory->failed);
  const size_t players = read_scopes(scopes, count, terms, memory);
  size_t *actions = arena_zeros(memory, players, sizeof *actions);
  require_memory(actions != NULL);
  for (size_t k = 0; k < count; k++) {
    attend_to_signals();
    read_term(mxGetCell(tables, (mwIndex)k), k, &terms[k], actions, memory);
  }
  for (size_t i = 0; i < players; i++) {
    if (actions[i] == 0) {
      fail("nashd:badGame",
           "player %zu is in no scope; number the players without gaps, or add a term of zeros",
           i + 1);
    }
  }
  const nashd_status status = network_create(net, players, actions, count, terms, memory);
  if (status == NASHD_TOO_LARGE) {
    fail("nashd:tooLarge", "a network may have at most %d actions in all", MAX_NETWORK_ACTIONS);
  }
  require_ok(status);
  return &net->game;
}

const game *read_game_struct(const mxArray *fields, arena *memory) {
  const bool single = mxGetNumberOfElements(fields) == 1;
  const char *kind = single ? read_text(mxGetField(fields, 0, "kind"), memory).bytes : NULL;
  const bool symmetric = kind != NULL && strcmp(kind, "symmetric") == 0;
  if (!symmetric && (kind == NULL || strcmp(kind, "network") != 0)) {
    fail("nashd:badGame", "this struct is not a game; pass one from nashd_symmetric or "
                          "nashd_network, or a cell with one payoff array per player");
  }
  const mxArray *version = mxGetField(fields, 0, "version");
  if (!is_real_array(version) || length_of(version) != 1) {
    refuse_field("version");
  }
  const double number = read_doubles(version, memory)[0];
  if (number != FORMAT_VERSION) {
    fail("nashd:badGame",
         "G has format version %g, and this release reads version %d; update nashd", number,
         FORMAT_VERSION);
  }
  return symmetric ? read_symmetric(fields, memory) : read_network(fields, memory);
}
