/* With positive payoffs A and B, the extreme equilibria are the pairs of vertices, other than 0, of
 *   P = {x >= 0 : B'x <= 1}  and  Q = {y >= 0 : A y <= 1}
 * in which every action played has a tight inequality in the other polytope. As in Avis, Rosenberg,
 * Savani and von Stengel (2010), only P is searched whole. The partners of a vertex x form a face
 * of Q, which is nearly always empty, and two cheap tests prove that for most x. */
#include "enumeration/bimatrix.h"

#ifdef NASHD_HAVE_LRSLIB
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "enumeration/farkas.h"
#include "enumeration/headroom.h"
#include "enumeration/polytope.h"
#include "enumeration/rational.h"
#include "games/strategy.h"

/* A pivot cannot be interrupted, so sizes are bounded first.
 * lrslib's set-up takes time quadratic in the number of actions. */
static const double MOST_DICTIONARY_BYTES = 32e6;
enum { MOST_ACTIONS = 20000 };

/* From this many rows on, a pass over their pairs is a negligible part of the whole. */
enum { PAIRS_FIRST_FROM = 9 };

/* One of the two players. Actions are numbered by their place in `action`. */
typedef struct {
  size_t player, count;
  const size_t *action;
  mpz_t *payoffs;     /* own actions by the other's */
  mpz_srcptr *vertex; /* the slack of each of the other's actions, then own weights */
  size_t *chosen;     /* x's support, or the best replies to x */
  size_t chosen_count;
} side;

typedef struct {
  equilibrium_list *list;
  run *r;
  const table *t;
  const support *actions;
  side row, column;
  support chosen;  /* the sides' chosen actions, as the game numbers them */
  double *rounded; /* row.payoffs, scaled to at most 1 */
  farkas_test test;
  double *sigma;
  bool constant_sum;
  size_t partners;       /* in a constant-sum game, how many each x has, once that is known */
  unsigned char *labels; /* per equilibrium, a bit for each positive variable of y */
  size_t label_bytes, label_capacity;
} bimatrix;

static nashd_status read_side(const bimatrix *b, side *own, const side *other, double max_bits) {
  const table *t = b->t;
  arena *memory = b->r->memory;
  double *payoffs = arena_doubles(memory, own->count * other->count);
  own->vertex = arena_alloc(memory, own->count + other->count, sizeof(mpz_srcptr));
  own->chosen = arena_alloc(memory, own->count, sizeof(size_t));
  if (memory->failed) {
    return NASHD_OUT_OF_MEMORY;
  }
  size_t origin = 0;
  for (size_t i = 0; i < t->game.players; i++) {
    origin += i == own->player || i == other->player ? 0 : b->actions->action[i][0] * t->stride[i];
  }
  for (size_t j = 0; j < other->count; j++) {
    const size_t top = origin + other->action[j] * t->stride[other->player];
    for (size_t i = 0; i < own->count; i++) {
      payoffs[i + j * own->count] =
          table_payoff(t, own->player, top + own->action[i] * t->stride[own->player]);
    }
  }
  return rational_integers(b->r, own->count * other->count, payoffs, max_bits, &own->payoffs);
}

static void round_payoffs(const bimatrix *b) {
  const size_t count = b->row.count * b->column.count;
  size_t bits = 0;
  for (size_t k = 0; k < count; k++) {
    const size_t size = mpz_sizeinbase(b->row.payoffs[k], 2);
    bits = size > bits ? size : bits;
  }
  for (size_t k = 0; k < count; k++) {
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, b->row.payoffs[k]);
    b->rounded[k] = ldexp(mantissa, (int)(exponent - (long)bits));
  }
}

static nashd_status prepare(bimatrix *b) {
  const table *t = b->t;
  arena *memory = b->r->memory;
  const size_t rows = b->row.count;
  const size_t columns = b->column.count;
  /* A dictionary's entries are determinants of order up to `rows`; this is Hadamard's bound. */
  const double spare = MOST_DICTIONARY_BYTES / (double)(rows * columns) - BYTES_PER_SMALL_INTEGER;
  const double max_bits = CHAR_BIT * spare / (double)rows - log2((double)rows) / 2;
  if (max_bits < 1 || rows + columns > MOST_ACTIONS) {
    return NASHD_TOO_LARGE;
  }
  nashd_status status = read_side(b, &b->row, &b->column, max_bits);
  status = status == NASHD_OK ? read_side(b, &b->column, &b->row, max_bits) : status;
  if (status != NASHD_OK || !run_poll(b->r)) {
    return status;
  }
  b->rounded = arena_doubles(memory, rows * columns);
  b->test = farkas_create(rows, memory);
  b->sigma = arena_zeros(memory, t->game.total_actions, sizeof(double));
  b->label_bytes = (rows + columns) / CHAR_BIT + 1;
  b->labels = arena_grow(memory, NULL, &b->label_capacity, 1, b->label_bytes);
  if (!support_create(&b->chosen, &t->game, memory) || memory->failed ||
      !polytope_library_begin(memory)) {
    return NASHD_OUT_OF_MEMORY;
  }
  round_payoffs(b);
  for (size_t i = 0; i < t->game.players; i++) {
    b->chosen.size[i] = 1;
    b->chosen.action[i][0] = b->actions->action[i][0];
    b->sigma[t->first[i] + b->actions->action[i][0]] = 1;
  }
  return NASHD_OK;
}

/* weights[k] belongs to the k-th chosen action. */
static void write_strategy(const bimatrix *b, const side *own, const mpz_srcptr *weights) {
  const table *t = b->t;
  double *strategy = b->sigma + t->first[own->player];
  vector_fill(t->actions[own->player], 0, strategy);
  mpz_t total;
  mpq_t share;
  mpz_init(total);
  mpq_init(share);
  for (size_t k = 0; k < own->chosen_count; k++) {
    if (weights[k] != NULL) {
      mpz_add(total, total, weights[k]);
    }
  }
  for (size_t k = 0; k < own->chosen_count; k++) {
    if (weights[k] != NULL) {
      mpq_set_num(share, weights[k]);
      mpq_set_den(share, total);
      mpq_canonicalize(share);
      /* GMP truncates, whereas a division gives the double that the user gets by typing it. */
      strategy[own->action[own->chosen[k]]] =
          mpz_sizeinbase(mpq_denref(share), 2) <= DBL_MANT_DIG
              ? mpz_get_d(mpq_numref(share)) / mpz_get_d(mpq_denref(share))
              : fmax(mpq_get_d(share), DBL_TRUE_MIN);
    }
  }
  mpq_clear(share);
  mpz_clear(total);
}

/* Lists (x, y), with y's labels: a vertex is known by which of its variables are positive. */
static bool add_pair(bimatrix *b) {
  const side *column = &b->column;
  const size_t rows = b->row.count;
  write_strategy(b, column, column->vertex + rows);
  unsigned char *labels =
      arena_grow(b->r->memory, b->labels, &b->label_capacity, b->list->count + 1, b->label_bytes);
  if (labels == NULL) {
    return false;
  }
  b->labels = labels;
  labels = memset(labels + b->list->count * b->label_bytes, 0, b->label_bytes);
  for (size_t v = 0; v < rows + column->chosen_count; v++) {
    const size_t bit = v < rows ? v : rows + column->chosen[v - rows];
    labels[bit / CHAR_BIT] |= (unsigned)(column->vertex[v] != NULL) << bit % CHAR_BIT;
  }
  return list_add(b->list, b->sigma);
}

static void choose(bimatrix *b, side *own, size_t k) {
  b->chosen.action[own->player][own->chosen_count] = own->action[k];
  own->chosen[own->chosen_count++] = k;
  b->chosen.size[own->player] = own->chosen_count;
}

static bool surely_has_no_partner(const bimatrix *b) {
  const side *row = &b->row;
  pacer p = {.r = b->r};
  for (size_t k = 0; k < row->chosen_count; k++) {
    if (action_is_dominated(&p, b->t, row->player, row->action[row->chosen[k]], &b->chosen,
                            b->actions)) {
      return true;
    }
  }
  return row->chosen_count == b->column.chosen_count &&
         farkas_refutes(&b->test, b->r, b->rounded, row->count, row->chosen_count, row->chosen,
                        b->column.chosen);
}

/* In a constant-sum game, every maximin x has the partners of the first. */
static void repeat_partners(bimatrix *b, const mpz_srcptr *weights) {
  const table *t = b->t;
  const size_t first = t->first[b->column.player];
  write_strategy(b, &b->row, weights);
  for (size_t k = 0; k < b->partners && run_poll(b->r); k++) {
    vector_copy(t->actions[b->column.player], list_profile(b->list, k) + first, b->sigma + first);
    list_add(b->list, b->sigma);
  }
}

/* Lists the equilibria of one x, whose support and best replies are chosen. */
static void add_partners(bimatrix *b, const mpz_srcptr *weights) {
  if (surely_has_no_partner(b)) {
    return;
  }
  const side *row = &b->row;
  const size_t mark = arena_mark(b->r->memory);
  const size_t first = b->list->count;
  polytope *q =
      polytope_create(b->r, row->count, row->payoffs, b->column.chosen_count, b->column.chosen);
  polytope *face = q == NULL ? NULL : polytope_tight_face(q, row->chosen_count, row->chosen);
  if (face != NULL) {
    write_strategy(b, row, weights);
    while (polytope_next_vertex(face, b->column.vertex) && add_pair(b)) {
      list_connect(b->list, first, b->list->count - 1);
    }
  }
  b->partners = b->constant_sum && first == 0 ? b->list->count : b->partners;
  arena_release(b->r->memory, mark);
}

static bool is_constant_sum(const bimatrix *b) {
  const size_t rows = b->row.count;
  const size_t columns = b->column.count;
  mpz_t first;
  mpz_t sum;
  mpz_inits(first, sum, NULL);
  mpz_add(first, b->row.payoffs[0], b->column.payoffs[0]);
  bool constant = true;
  for (size_t k = 1; k < rows * columns && constant; k++) {
    mpz_add(sum, b->row.payoffs[k], b->column.payoffs[k / rows + k % rows * columns]);
    constant = mpz_cmp(sum, first) == 0;
  }
  mpz_clears(first, sum, NULL);
  return constant;
}

/* Tries each x that plays at least `fewest` of the listed rows and no other; if `maximin`, only
 * those that hold the other player's payoff lowest. */
static void try_rows(bimatrix *b, size_t count, const size_t *rows, size_t fewest, bool maximin) {
  side *row = &b->row;
  const size_t columns = b->column.count;
  const size_t mark = arena_mark(b->r->memory);
  polytope *p = polytope_create(b->r, columns, b->column.payoffs, count, rows);
  p = p != NULL && maximin ? polytope_farthest_face(p) : p;
  while (p != NULL && polytope_next_vertex(p, row->vertex)) {
    mpz_srcptr *weights = row->vertex + columns;
    row->chosen_count = b->column.chosen_count = 0;
    for (size_t k = 0; k < count; k++) {
      if (weights[k] != NULL) {
        weights[row->chosen_count] = weights[k];
        choose(b, row, rows[k]);
      }
    }
    for (size_t j = 0; j < columns; j++) {
      if (row->vertex[j] == NULL) {
        choose(b, &b->column, j);
      }
    }
    if (row->chosen_count >= fewest && maximin && b->partners > 0) {
      repeat_partners(b, weights);
    } else if (row->chosen_count >= fewest) {
      add_partners(b, weights);
    }
  }
  arena_release(b->r->memory, mark);
}

/* Small supports come first, so that a list that is cut short is seldom empty. In a constant-sum
 * game only maximin strategies have partners. */
static void try_all_rows(bimatrix *b) {
  const size_t count = b->row.count;
  size_t *rows = arena_alloc(b->r->memory, count, sizeof *rows);
  b->constant_sum = headroom_for(b->r, 0, 0) && is_constant_sum(b);
  const bool pairs_first = !b->constant_sum && count >= PAIRS_FIRST_FROM;
  for (size_t i = 0; i < count && run_poll(b->r); i++) {
    rows[i] = i;
    try_rows(b, 1, &rows[i], 1, false);
  }
  for (size_t i = 1; i < count && pairs_first; i++) {
    for (size_t j = 0; j < i && run_poll(b->r); j++) {
      try_rows(b, 2, (size_t[]){j, i}, 2, false);
    }
  }
  if (run_poll(b->r)) {
    try_rows(b, count, rows, pairs_first ? 3 : 2, b->constant_sum);
  }
}

typedef struct {
  const unsigned char *labels;
  size_t bytes, equilibrium;
} labelled;

static int by_labels(const void *left, const void *right) {
  const labelled *one = left;
  return memcmp(one->labels, ((const labelled *)right)->labels, one->bytes);
}

/* Two equilibria with the same x, or the same y, are joined by a segment of equilibria, and every
 * connected set of equilibria is linked by such steps. Equal x's were connected when found. */
static void connect_equal_columns(const bimatrix *b) {
  const size_t count = b->list->count;
  if (b->constant_sum) { /* its equilibria are one convex set */
    for (size_t k = 1; k < count; k++) {
      list_connect(b->list, 0, k);
    }
    return;
  }
  labelled *sorted = arena_alloc(b->r->memory, count, sizeof *sorted);
  if (sorted == NULL) {
    return;
  }
  for (size_t k = 0; k < count; k++) {
    sorted[k] = (labelled){b->labels + k * b->label_bytes, b->label_bytes, k};
  }
  qsort(sorted, count, sizeof *sorted, by_labels);
  for (size_t k = 1; k < count; k++) {
    if (by_labels(&sorted[k - 1], &sorted[k]) == 0) {
      list_connect(b->list, sorted[k - 1].equilibrium, sorted[k].equilibrium);
    }
  }
}

static side side_of(const support *actions, size_t player) {
  return (side){
      .player = player, .count = actions->size[player], .action = actions->action[player]};
}

nashd_status bimatrix_enumerate(equilibrium_list *list, const table *t, const support *actions,
                                size_t one, size_t other) {
  arena *memory = list->r->memory;
  const size_t mark = arena_mark(memory);
  /* P's dimension is the number of rows, so they go to the player with fewer actions. */
  const bool swap = actions->size[other] < actions->size[one];
  bimatrix b = {.list = list,
                .r = list->r,
                .t = t,
                .actions = actions,
                .row = side_of(actions, swap ? other : one),
                .column = side_of(actions, swap ? one : other)};
  const nashd_status status = prepare(&b);
  if (status == NASHD_OK && b.r->state == RUN_GOING) {
    try_all_rows(&b);
    connect_equal_columns(&b);
  }
  arena_release(memory, mark);
  return memory->failed ? NASHD_OUT_OF_MEMORY : status;
}
#endif
