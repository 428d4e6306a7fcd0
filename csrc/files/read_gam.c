/* GameTracer's .gam: the number of players, their numbers of actions, and then all payoffs of one
 * player after another, by cell. */
#include "files/file_formats.h"

static stated_shape read_header(scanner *s) {
  stated_shape shape = {.cells = 1};
  const double players = scan_count(s, "the number of players of a .gam file");
  while (s->status == NASHD_OK && (double)shape.players < players) {
    shape_add_player(&shape, scan_count(s, "a player's number of actions"));
  }
  return shape;
}

void read_payoff_list(scanner *s, const stated_shape *shape, game_file *file) {
  const double count = shape->cells * (double)shape->players;
  double *values = NULL;
  /* Where the text is too short, counting what it does hold gives the error. */
  if (scan_can_hold(s, count) && scan_set_shape(s, shape, file)) {
    values = scan_alloc(s, (size_t)count, sizeof *values);
  }
  scan_payoffs(s, count, values, "the file");
  file->values = values;
}

void read_gam(scanner *s, game_file *file) {
  const stated_shape shape = read_header(s);
  read_payoff_list(s, &shape, file);
  file->row_stride = 1;
  file->player_stride = file->shape.cells;
}

void read_gam_repeat(scanner *s, const game_file *file) {
  const table *t = &file->shape;
  const stated_shape shape = read_header(s);
  bool same = shape.players == t->game.players;
  for (size_t i = 0; same && i < t->game.players; i++) {
    same = shape.actions[i] == t->actions[i];
  }
  for (size_t i = 0; i < t->game.players; i++) {
    for (size_t cell = 0; same && cell < t->cells; cell++) {
      same = scan_number(s, "a payoff") == file_payoff(file, i, cell);
    }
  }
  if (!same) {
    scan_fail(s, "the two halves of this DoubleOutput file hold different games; keep the right "
                 "half, and delete the other and the line of = signs");
  }
}
