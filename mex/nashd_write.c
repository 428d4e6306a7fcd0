/* nashd_write(file, U, 'Labels', labels) */
#include <string.h>

#include "common/files.h"
#include "common/games.h"
#include "common/options.h"
#include "common/text.h"
#include "files/game_file.h"

static file_format format_of(const char *name) {
  const char *dot = strrchr(name, '.');
  if (dot != NULL && same_word(dot, ".nfg")) {
    return FORMAT_NFG;
  }
  if (dot != NULL && same_word(dot, ".gam")) {
    return FORMAT_GAM;
  }
  fail("nashd:badFile", "cannot tell the format of '%.600s'; end the name with .nfg or .gam", name);
}

static text_span read_label(const mxArray *array, const char *field, arena *memory) {
  const text_span text = read_text(array, memory);
  if (text.bytes == NULL) {
    fail("nashd:badOption", "labels.%s holds something that is not a row of text; use 'quotes'",
         field);
  }
  if (!utf8_is_valid(text)) {
    fail("nashd:badOption",
         "labels.%s holds text that is not UTF-8; convert it with native2unicode", field);
  }
  return text;
}

static void require_cell(const mxArray *array, size_t count, const char *field, const char *of) {
  if (array == NULL || !mxIsCell(array) || mxGetNumberOfElements(array) != count) {
    fail("nashd:badOption", "labels.%s does not fit the game; give a cell of %zu %s", field, count,
         of);
  }
}

static void read_names(const mxArray *cell, size_t count, const char *field, text_span *names,
                       arena *memory) {
  require_cell(cell, count, field, "name(s)");
  for (size_t k = 0; k < count; k++) {
    names[k] = read_label(mxGetCell(cell, (mwIndex)k), field, memory);
  }
}

static void read_action_names(const mxArray *cell, const table *t, text_span *names,
                              arena *memory) {
  require_cell(cell, t->game.players, "actions", "cell(s) of names, one per player");
  for (size_t i = 0; i < t->game.players; i++) {
    char field[32];
    (void)snprintf(field, sizeof field, "actions{%zu}", i + 1);
    read_names(mxGetCell(cell, (mwIndex)i), t->actions[i], field, names + t->first[i], memory);
  }
}

static game_labels read_labels(const mxArray *fields, const table *t, arena *memory) {
  if (!mxIsStruct(fields) || mxGetNumberOfElements(fields) != 1) {
    fail("nashd:badOption", "'Labels' must be one struct; in a call of struct, wrap each cell in "
                            "another, as in struct('players', {{'Ann', 'Bob'}})");
  }
  game_labels labels = {0};
  text_span *names = arena_alloc(memory, t->game.players + t->game.total_actions, sizeof *names);
  require_memory(names != NULL);
  for (int k = 0; names != NULL && k < mxGetNumberOfFields(fields); k++) {
    const char *field = mxGetFieldNameByNumber(fields, k);
    const mxArray *value = mxGetFieldByNumber(fields, 0, k);
    if (value == NULL || mxIsEmpty(value)) {
      continue;
    }
    if (same_word(field, "title")) {
      labels.title = read_label(value, field, memory);
    } else if (same_word(field, "comment")) {
      labels.comment = read_label(value, field, memory);
    } else if (same_word(field, "players")) {
      read_names(value, t->game.players, field, names, memory);
      labels.players = names;
    } else if (same_word(field, "actions")) {
      read_action_names(value, t, names + t->game.players, memory);
      labels.actions = names + t->game.players;
    } else {
      fail("nashd:badOption", "labels.%.63s is unknown; use title, players, actions and comment",
           field);
    }
  }
  return labels;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)plhs;
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 0, nrhs, prhs);
  option given = {"Labels", NULL};
  table t;
  const char *name = read_file_name(&arguments, &memory);
  const file_format format = format_of(name);
  read_table(&arguments, 0, &t, &memory);
  read_options(&arguments, &given, 1);
  const game_labels labels =
      given.value != NULL ? read_labels(given.value, &t, &memory) : (game_labels){0};

  replacement *file = begin_replacement(name, &memory);
  game_file_write(&t, &labels, format, attend_to_signals, file->stream);
  commit_replacement(file, name);
}
