/* Gambit's .nfg:
 *
 *   NFG 1 R "title" { "player" ... } strategies ["comment"] body
 *   strategies:  { count ... }  or  { { "name" ... } ... }
 *   body:        the players' payoffs, cell after cell
 *            or  { { "outcome" payoff ... } ... } and an outcome number per cell, 0 for no payoffs
 */
#include <math.h>

#include "files/file_formats.h"
#include "files/quoted.h"

typedef struct {
  text_span *items;
  size_t count, capacity;
} name_list;

static text_span read_text(scanner *s, const char *wanted) {
  const text_span text = quoted_decode(scan_string(s, wanted), true, s->memory);
  scan_check(s, text.bytes != NULL ? NASHD_OK : NASHD_OUT_OF_MEMORY);
  return text;
}

/* Appends the names between a pair of braces, at least one, and returns how many there were. */
static size_t read_names(scanner *s, name_list *names, const char *wanted) {
  const size_t before = names->count;
  scan_expect(s, "{", "'{' and a list of names");
  do {
    const text_span name = read_text(s, wanted);
    text_span *items =
        arena_grow(s->memory, names->items, &names->capacity, names->count + 1, sizeof name);
    if (items == NULL) {
      scan_check(s, NASHD_OUT_OF_MEMORY);
      break;
    }
    names->items = items;
    items[names->count++] = name;
    scan_check(s, names->count <= MAX_TOTAL_ACTIONS ? NASHD_OK : NASHD_TOO_LARGE);
  } while (s->status == NASHD_OK && !scan_accept(s, "}"));
  return names->count - before;
}

static stated_shape read_strategies(scanner *s, size_t players, game_labels *labels) {
  stated_shape shape = {.cells = 1};
  name_list names = {0};
  scan_expect(s, "{", "'{' and the players' strategies");
  const bool named = scan_peek(s) == '{';
  while (s->status == NASHD_OK && !scan_accept(s, "}")) {
    shape_add_player(&shape, named ? (double)read_names(s, &names, "a strategy's name in quotes")
                                   : scan_count(s, "a player's number of strategies"));
  }
  if (shape.players != players) {
    scan_fail(s, "the header names %zu player(s) but has strategies for %zu; make the two agree",
              players, shape.players);
  }
  labels->actions = names.items;
  return shape;
}

/* Returns the number of outcomes. Outcome k is row k of the values, and row 0 is zero. */
static size_t read_outcomes(scanner *s, size_t players, game_file *file) {
  double *values = scan_alloc(s, scan_most_rows(s, '{', players) + 1, players * sizeof *values);
  if (values == NULL) {
    return 0;
  }
  for (size_t i = 0; i < players; i++) {
    values[i] = 0;
  }
  size_t outcomes = 0;
  while (scan_accept(s, "{")) {
    if (scan_peek(s) == '"') {
      scan_string(s, "an outcome's name");
    }
    scan_payoffs(s, (double)players, values + ++outcomes * players, "this outcome");
    scan_expect(s, "}", "'}' after an outcome's payoffs");
  }
  scan_expect(s, "}", "another outcome or '}'");
  file->values = values;
  return outcomes;
}

static void read_outcome_numbers(scanner *s, const stated_shape *shape, size_t outcomes,
                                 game_file *file) {
  uint32_t *rows = NULL;
  if (scan_can_hold(s, shape->cells) && scan_set_shape(s, shape, file)) {
    rows = scan_alloc(s, file->shape.cells, sizeof *rows);
  }
  size_t found = 0;
  for (; !scan_list_ends(s); found++) {
    const double outcome = scan_number(s, "an outcome number");
    if (outcome < 0 || outcome > (double)outcomes || outcome != floor(outcome)) {
      scan_fail(s, "the outcome number is out of range; use a whole number from 0 to %zu",
                outcomes);
    } else if ((double)found >= shape->cells) {
      scan_fail(s, "too many outcome numbers; give %.15g, one per profile", shape->cells);
    } else if (rows != NULL) {
      rows[found] = (uint32_t)outcome;
    }
  }
  if ((double)found < shape->cells) {
    scan_fail(s, "too few outcome numbers: the file has %zu instead of %.15g; give one per profile",
              found, shape->cells);
  }
  file->row_of_cell = rows;
}

void read_nfg(scanner *s, game_file *file) {
  if (scan_number(s, "the version 1 after NFG") != 1) {
    scan_fail(s, "only version 1 of the .nfg format is known; begin the file with NFG 1 R");
  }
  if (!scan_accept(s, "D")) {
    scan_expect(s, "R", "R or D after NFG 1");
  }
  file->labels.title = read_text(s, "the title in quotes");
  name_list players = {0};
  read_names(s, &players, "a player's name in quotes");
  file->labels.players = players.items;
  const stated_shape shape = read_strategies(s, players.count, &file->labels);
  if (scan_peek(s) == '"') {
    file->labels.comment = read_text(s, "a comment");
  }
  file->row_stride = shape.players;
  if (scan_accept(s, "{")) {
    read_outcome_numbers(s, &shape, read_outcomes(s, shape.players, file), file);
  } else {
    read_payoff_list(s, &shape, file);
  }
}
