/* The stream's error flag stands for each call's result. */
#include "files/write_egta.h"

#include "files/decimal.h"
#include "files/quoted.h"
#include "games/symmetric.h"

enum { PROFILES_BETWEEN_CHECKS = 256 };

typedef struct {
  const game *g;
  const game_labels *labels;
  FILE *stream;
} writer;

static void write_numbered(const writer *w, const char *noun, size_t place, size_t count) {
  int width = 1;
  for (; count >= 10; count /= 10) {
    width++;
  }
  (void)fprintf(w->stream, "\"%s%0*zu\"", noun, width, place + 1);
}

/* As the key of an object, which the first role opens. */
static void write_role(const writer *w, size_t role) {
  (void)fputs(role == 0 ? "{" : ", ", w->stream);
  if (w->labels->players != NULL) {
    quoted_write(w->labels->players[role], QUOTED_JSON, w->stream);
  } else {
    write_numbered(w, as_symmetric(w->g) != NULL ? "Role " : "Player ", role, w->g->players);
  }
  (void)fputs(": ", w->stream);
}

static void write_action(const writer *w, size_t role, size_t action) {
  if (w->labels->actions != NULL) {
    quoted_write(w->labels->actions[w->g->first[role] + action], QUOTED_JSON, w->stream);
  } else {
    write_numbered(w, "", action, w->g->actions[role]);
  }
}

static void write_prose(const char *key, text_span text, FILE *stream) {
  if (text.length > 0) {
    (void)fprintf(stream, "\"%s\": ", key);
    quoted_write(text, QUOTED_JSON, stream);
    (void)fputs(",\n", stream);
  }
}

static void write_header(const writer *w) {
  (void)fputs("{\n\"type\": \"game.1\",\n", w->stream);
  write_prose("title", w->labels->title, w->stream);
  write_prose("comment", w->labels->comment, w->stream);
  (void)fputs("\"players\": ", w->stream);
  for (size_t r = 0; r < w->g->players; r++) {
    write_role(w, r);
    (void)fprintf(w->stream, "%zu", game_copies(w->g, r));
  }
  (void)fputs("},\n\"strategies\": ", w->stream);
  for (size_t r = 0; r < w->g->players; r++) {
    write_role(w, r);
    for (size_t a = 0; a < w->g->actions[r]; a++) {
      (void)fputs(a == 0 ? "[" : ", ", w->stream);
      write_action(w, r, a);
    }
    (void)fputc(']', w->stream);
  }
  (void)fputs("},\n\"profiles\": [\n", w->stream);
}

static void write_triple(const writer *w, bool is_first, size_t role, size_t action, int32_t count,
                         double payoff) {
  char text[DECIMAL_TEXT_BYTES];
  const size_t length = decimal_write(payoff, false, text);
  (void)fputs(is_first ? "[[" : ", [", w->stream);
  write_action(w, role, action);
  (void)fprintf(w->stream, ", %ld, %.*s]", (long)count, (int)length, text);
}

/* These write one profile, and return whether another follows. */
static bool write_cell(const writer *w, const table *t, size_t cell) {
  for (size_t i = 0; i < t->game.players; i++) {
    write_role(w, i);
    write_triple(w, true, i, table_action(t, i, cell), 1, table_payoff(t, i, cell));
    (void)fputc(']', w->stream);
  }
  return cell + 1 < t->cells;
}

/* Adding a player to an action keeps the order of censuses, so the profiles that use an action meet
 * its payoffs row by row. `rows` counts those met so far. */
static bool write_census(const writer *w, const symmetric_game *s, int32_t *counts, size_t *rows) {
  for (size_t r = 0; r < s->game.players; r++) {
    write_role(w, r);
    for (size_t a = 0, written = 0; a < s->actions[r]; a++) {
      const size_t entry = s->first[r] + a;
      if (counts[entry] > 0) {
        const double payoff = s->payoffs[r].given[a * s->rows[r] + rows[entry]++];
        write_triple(w, written++ == 0, r, a, counts[entry], payoff);
      }
    }
    (void)fputc(']', w->stream);
  }
  return symmetric_next_row(s, counts);
}

bool egta_write(const game *g, const game_labels *labels, bool (*interrupted)(void), FILE *stream,
                arena *memory) {
  const writer w = {g, labels, stream};
  const symmetric_game *s = as_symmetric(g);
  int32_t *counts = arena_alloc(memory, g->total_actions, sizeof *counts);
  size_t *rows = arena_zeros(memory, g->total_actions, sizeof *rows);
  if (memory->failed) {
    return false;
  }
  for (size_t r = 0; r < g->players; r++) {
    census_first(game_copies(g, r), g->actions[r], counts + g->first[r]);
  }
  write_header(&w);
  bool more = true;
  for (size_t k = 0; more; k++) {
    if (k % PROFILES_BETWEEN_CHECKS == 0 &&
        (ferror(stream) || (interrupted != NULL && interrupted()))) {
      return false;
    }
    more = s != NULL ? write_census(&w, s, counts, rows) : write_cell(&w, as_table(g), k);
    (void)fputs(more ? "},\n" : "}\n]\n}\n", stream);
  }
  return !ferror(stream);
}
