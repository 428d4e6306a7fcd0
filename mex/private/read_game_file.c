/* [U, labels] = read_game_file(file) is nashd_read for the formats that hold a table. For JSON it
 * gives the text and the numbers of json.h instead. */
#include "common/files.h"
#include "common/results.h"
#include "common/text.h"
#include "files/json.h"

/* The text is released on return, so that it and the result are never in memory together. */
static void parse_file(const char *name, game_file *file, json_file *json, arena *memory) {
  GATEWAY_ARENA(text_memory);
  size_t size = 0;
  char *bytes = load_file(name, &size, &text_memory);
  file_fault fault;
  const nashd_status status =
      json_begins(bytes, size)
          ? json_prepare(bytes, size, json, &fault, attend_to_signals, memory)
          : game_file_parse(bytes, size, file, &fault, attend_to_signals, memory);
  if (status == NASHD_BAD_FILE) {
    fail("nashd:badFile", "'%.600s', line %zu: %s", name, fault.line, fault.cause);
  }
  require_ok(status);
}

static mxArray *make_names(const text_span *names, size_t count, bool of_players) {
  mxArray *cell = mxCreateCellMatrix(1, (mwSize)count);
  for (size_t k = 0; k < count; k++) {
    char numbered[sizeof DEFAULT_PLAYER_NAME + 20];
    (void)snprintf(numbered, sizeof numbered, of_players ? DEFAULT_PLAYER_NAME : "%zu", k + 1);
    mxSetCell(cell, (mwIndex)k, names != NULL ? make_text(names[k]) : mxCreateString(numbered));
  }
  return cell;
}

static mxArray *make_labels(const table *t, const game_labels *labels) {
  mxArray *actions = mxCreateCellMatrix(1, (mwSize)t->game.players);
  for (size_t i = 0; i < t->game.players; i++) {
    const text_span *names = labels->actions != NULL ? labels->actions + t->first[i] : NULL;
    mxSetCell(actions, (mwIndex)i, make_names(names, t->actions[i], false));
  }
  mxArray *fields = make_struct();
  add_field(fields, "title", make_text(labels->title));
  add_field(fields, "players", make_names(labels->players, t->game.players, true));
  add_field(fields, "actions", actions);
  add_field(fields, "comment", make_text(labels->comment));
  return fields;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  GATEWAY_ARENA(memory);
  argument_list arguments = begin_call(nlhs, 2, nrhs, prhs);
  const char *name = read_file_name(&arguments, &memory);
  require_no_more(&arguments);

  game_file file = {0};
  json_file json = {0};
  parse_file(name, &file, &json, &memory);
  if (json.text.bytes != NULL) {
    require_room_for_result(json.count + json.text.length / sizeof(double));
    plhs[0] = make_text(json.text);
    if (nlhs > 1) {
      plhs[1] = make_matrix(json.count, 1, json.numbers);
    }
    return;
  }
  const table *t = &file.shape;
  /* Octave copies a result as it is returned. */
  const double bytes = 2 * (double)(t->game.players * sizeof(double)) * (double)t->cells;
  require_ok(fits_in_memory(bytes) ? NASHD_OK : NASHD_TOO_LARGE);
  plhs[0] = mxCreateCellMatrix(1, (mwSize)t->game.players);
  for (size_t i = 0; i < t->game.players; i++) {
    attend_to_signals();
    mxArray *payoffs = make_game_array(t);
    mxSetCell(plhs[0], (mwIndex)i, payoffs);
    game_file_payoffs(&file, i, mxGetPr(payoffs));
  }
  if (nlhs > 1) {
    plhs[1] = make_labels(t, &file.labels);
  }
}
