/* GAMUT's own formats. Both begin with a description in comments.
 *
 *   SimpleOutput:     a line  [a1 ... aN] : [ u1 ... uN ]  per profile
 *   TwoPlayerOutput:  a line of cells  (u1, u2)  per action of player 1
 *
 * The rows alone give the sizes, but a file cut short can look like a smaller game. So the sizes
 * must agree with the description's line "Actions:", if there is one. */
#include <math.h>
#include <string.h>

#include "files/decimal.h"
#include "files/file_formats.h"
#include "files/quoted.h"

static void read_stated_actions(const char *at, stated_shape *stated) {
  double actions = 0;
  for (;;) {
    at += strspn(at, " \t");
    if (decimal_read(&at, &actions) != DECIMAL_OK || actions < 1) {
      return;
    }
    shape_add_player(stated, actions);
  }
}

/* Makes the comments the title, and returns the sizes in them; no players if there are none. */
static stated_shape read_description(scanner *s, game_file *file) {
  static const char key[] = "Actions:";
  stated_shape stated = {.cells = 1};
  const char *end = s->at;
  char *text = scan_alloc(s, (size_t)(end - s->begin), 1);
  size_t length = 0;
  for (const char *at = s->begin; text != NULL && at < end; at++) {
    if (*at != '#' && *at != '/') {
      continue;
    }
    at += *at == '#' ? 1 : 2;
    at += strspn(at, " \t");
    if (stated.players == 0 && strncmp(at, key, strlen(key)) == 0) {
      read_stated_actions(at + strlen(key), &stated);
    }
    if (length > 0) {
      text[length++] = '\n';
    }
    for (; at < end && !is_line_break(*at); at++) {
      text[length++] = *at;
    }
    while (length > 0 && (text[length - 1] == ' ' || text[length - 1] == '\t')) {
      length--;
    }
  }
  if (text != NULL) {
    file->labels.title = quoted_decode((text_span){text, length}, false, s->memory);
    scan_check(s, file->labels.title.bytes != NULL ? NASHD_OK : NASHD_OUT_OF_MEMORY);
  }
  return stated;
}

/* Sets the shape that the rows show, and returns room for row_of_cell; NULL after a failure. */
static uint32_t *settle_shape(scanner *s, const stated_shape *stated, const stated_shape *seen,
                              size_t rows, game_file *file) {
  const double promised = fmax(seen->cells, stated->cells);
  if ((double)rows < promised) {
    scan_fail(s, "too few payoffs: the file has %zu of %.15g profiles; add the missing ones", rows,
              promised);
  }
  if (stated->players > 0 && memcmp(stated->actions, seen->actions, sizeof seen->actions) != 0) {
    scan_fail(s, "the payoffs do not have the sizes given after 'Actions:' at the top; correct or "
                 "delete that line");
  }
  file->row_stride = seen->players;
  uint32_t *row_of_cell =
      scan_set_shape(s, seen, file) ? scan_alloc(s, file->shape.cells, sizeof *row_of_cell) : NULL;
  file->row_of_cell = row_of_cell;
  return row_of_cell;
}

/* Reads [a1 ... aN], and returns N. */
static size_t read_profile(scanner *s, double actions[MAX_PLAYERS]) {
  size_t players = 0;
  scan_expect(s, "[", "'[' and a profile of action numbers");
  do {
    actions[players++] = scan_count(s, "an action number");
  } while (players < MAX_PLAYERS && !scan_list_ends(s));
  scan_check(s, scan_list_ends(s) ? NASHD_OK : NASHD_TOO_LARGE);
  scan_expect(s, "]", "']' after a profile");
  return players;
}

/* The second pass over SimpleOutput, once the sizes are known. Rows may come in any order. */
static void place_rows(scanner *s, const char *const *starts, size_t rows, const table *t,
                       uint32_t *row_of_cell) {
  memset(row_of_cell, 0xFF, t->cells * sizeof *row_of_cell);
  for (size_t row = 0; row < rows && s->status == NASHD_OK; row++) {
    double actions[MAX_PLAYERS];
    s->at = starts[row];
    const size_t players = read_profile(s, actions);
    size_t cell = 0;
    for (size_t i = 0; i < players; i++) {
      cell += ((size_t)actions[i] - 1) * t->stride[i];
    }
    if (row_of_cell[cell] != UINT32_MAX) {
      scan_fail(s, "this profile is repeated; give each profile once");
    }
    row_of_cell[cell] = (uint32_t)row;
  }
  s->at = s->end;
}

void read_simple_output(scanner *s, game_file *file) {
  const stated_shape stated = read_description(s, file);
  double actions[MAX_PLAYERS];
  double largest[MAX_PLAYERS] = {0};
  scanner first_row = *s;
  const size_t players = read_profile(&first_row, actions);
  scan_check(s, first_row.status);
  const size_t most_rows = scan_most_rows(s, ':', players);
  double *values = scan_alloc(s, most_rows, players * sizeof *values);
  const char **starts = scan_alloc(s, most_rows + 1, sizeof *starts);
  size_t rows = 0;
  for (; starts != NULL && !scan_at_end(s); rows++) {
    starts[rows] = s->at;
    const size_t count = read_profile(s, actions);
    if (count != players) {
      scan_fail(s, "this profile has %zu action(s), but the first has %zu; give one per player",
                count, players);
    }
    for (size_t i = 0; i < count; i++) {
      largest[i] = fmax(largest[i], actions[i]);
    }
    scan_expect(s, ":", "':' after a profile");
    scan_expect(s, "[", "'[' and the payoffs");
    scan_payoffs(s, (double)players, values + rows * players, "this profile");
    scan_expect(s, "]", "']' after the payoffs");
  }
  stated_shape seen = {.cells = 1};
  for (size_t i = 0; i < players; i++) {
    shape_add_player(&seen, largest[i]);
  }
  file->values = values;
  uint32_t *row_of_cell = settle_shape(s, &stated, &seen, rows, file);
  if (starts != NULL && row_of_cell != NULL) {
    place_rows(s, starts, rows, &file->shape, row_of_cell);
  }
}

/* Reads the cells of one line, and returns how many there were. */
static size_t read_line_of_cells(scanner *s, double *values) {
  size_t cells = 0;
  const char *line_end = s->at + strcspn(s->at, "\r\n");
  const char *start = s->at;
  do {
    scan_expect(s, "(", "'(' and a pair of payoffs");
    scan_payoffs(s, 2, values + 2 * cells++, "this cell");
    scan_expect(s, ")", "')' after a pair of payoffs");
  } while (!scan_at_end(s) && s->at < line_end);
  s->token = start;
  return cells;
}

void read_two_player_output(scanner *s, game_file *file) {
  const stated_shape stated = read_description(s, file);
  double *values = scan_alloc(s, scan_most_rows(s, '(', 2), 2 * sizeof *values);
  size_t lines = 0;
  size_t columns = 0;
  for (; values != NULL && s->at < s->end; lines++) {
    const size_t cells = read_line_of_cells(s, values + 2 * lines * columns);
    if (lines > 0 && cells != columns) {
      scan_fail(s,
                "too %s payoffs: this row has %zu cell(s), but the first has %zu; make the rows "
                "equally long",
                cells > columns ? "many" : "few", cells, columns);
    }
    columns = cells;
  }
  stated_shape seen = {.cells = 1};
  shape_add_player(&seen, (double)lines);
  shape_add_player(&seen, (double)columns);
  file->values = values;
  uint32_t *row_of_cell = settle_shape(s, &stated, &seen, lines * columns, file);
  for (size_t cell = 0; row_of_cell != NULL && cell < lines * columns; cell++) {
    row_of_cell[cell] = (uint32_t)(cell % lines * columns + cell / lines);
  }
}
