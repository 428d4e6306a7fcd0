/* lrslib holds a polytope as a *dictionary* of integers: for each basic variable, a row that says
 * det * variable = A[row][0] + sum of A[row][column] * cobasic variable. Row 0 is the objective.
 *
 * Every dictionary here starts feasible, with the cobasic variables as coordinates. So lrslib never
 * takes its paths for equations or infeasible input, which print, and no call into it makes more
 * than a few pivots. lrs_init, which prints and installs signal handlers, is not needed. */
#include "run/run.h"

#ifdef NASHD_HAVE_LRSLIB
#include "enumeration/polytope.h"

#include <stdio.h>

#include "enumeration/headroom.h"
#include "platform/os.h"

#define MA /* the library holds several arithmetics; these two choose GMP's */
#define GMP
#include <lrslib/lrsrestart.h>

#include <lrslib/lrslib.h>

/* One call of lrslib can lengthen a dictionary, cache a copy, and leave the shorter numbers' memory
 * in pieces. */
enum { CACHED_DICTIONARIES = 16, DICTIONARIES_PER_STEP = 3 };

/* With fewer, a face has too few bases for it to pay. */
enum { FEWEST_COLUMNS_TO_FLATTEN = 8 };

struct polytope {
  run *r;
  lrs_dat *problem;
  lrs_dic *dictionary;
  size_t variables;      /* of the whole polytope, of which this may be a face */
  double integers, bits; /* how many a step can allocate, and how long */
  size_t *variable;      /* for each of the dictionary's first rows, and then its first columns */
  bool is_point;         /* a face that consists of the dictionary's own vertex */
  bool visited;          /* the dictionary's basis has been looked at */
};

static void close_stream(void *stream) {
  lrs_ofp = stderr;
  (void)fclose(stream);
}

bool polytope_library_begin(arena *memory) {
  /* Should another version of the library have something to say, it goes nowhere. */
  FILE *sink = fopen(OS_NULL_DEVICE, "w");
  (void)lrs_mp_init(0, stdin, sink != NULL ? sink : stderr);
  return sink == NULL || arena_defer(memory, close_stream, sink);
}

static void free_polytope(void *handle) {
  polytope *p = handle;
  lrs_free_dic(p->problem->Qhead, p->problem); /* from the head, it frees the whole cache */
  lrs_free_dat(p->problem);
}

static bool may_step(const polytope *p) {
  return headroom_for(p->r, p->integers, p->bits);
}

/* A dictionary of zeros, for the caller to fill and then pass to `start`. */
static polytope *allocate(run *r, size_t rows, size_t columns, size_t variables, double bits) {
  polytope *p = arena_alloc(r->memory, 1, sizeof *p);
  size_t *variable = arena_alloc(r->memory, rows + columns, sizeof *variable);
  /* lrslib's own vectors take the room of a few more rows and columns. */
  const double integers = DICTIONARIES_PER_STEP * (double)(rows + 4) * (double)(columns + 4);
  if (!headroom_for(r, integers, bits)) {
    return NULL;
  }
  lrs_dat *problem = lrs_alloc_dat("nashd");
  if (problem == NULL) {
    r->memory->failed = true;
    return NULL;
  }
  problem->m = (long)rows;
  problem->n = (long)columns + 1;
  problem->nonnegative = TRUE;
  problem->messages = FALSE;
  *p = (polytope){.r = r,
                  .problem = problem,
                  .variables = variables,
                  .integers = integers,
                  .bits = bits,
                  .variable = variable};
  p->dictionary = lrs_alloc_dic(problem);
  if (p->dictionary == NULL) {
    lrs_free_dat(problem);
    r->memory->failed = true;
    return NULL;
  }
  return arena_defer(r->memory, free_polytope, p) ? p : NULL;
}

/* Makes the present basis the root of the reverse search. It is feasible, so this cannot fail. */
static polytope *start(polytope *p) {
  lrs_mp_matrix no_lines = NULL;
  (void)lrs_getfirstbasis(&p->dictionary, p->problem, &no_lines, TRUE);
  return p;
}

/* lrslib numbers the rows from d + 1, and the columns after them. */
static size_t variable_of(const polytope *p, long index) {
  return p->variable[index - p->dictionary->d - 1];
}

polytope *polytope_create(run *r, size_t rows, mpz_t *matrix, size_t column_count,
                          const size_t *columns) {
  size_t longest = 0;
  for (size_t k = 0; k < column_count; k++) {
    for (size_t row = 0; row < rows; row++) {
      const size_t limbs = mpz_size(matrix[row + rows * columns[k]]);
      longest = limbs > longest ? limbs : longest;
    }
  }
  /* Entries are determinants, within Hadamard's bound, and a pivot multiplies two of them. */
  const double order = (double)(rows < column_count ? rows : column_count) + 1;
  const double bits = 2 * order * ((double)longest * GMP_NUMB_BITS + log2(order) / 2);
  polytope *p = allocate(r, rows, column_count, rows + column_count, bits);
  if (p == NULL) {
    return NULL;
  }
  for (size_t v = 0; v < p->variables; v++) {
    p->variable[v] = v;
  }
  for (size_t row = 0; row < rows; row++) {
    mpz_t *entries = p->dictionary->A[row + 1];
    mpz_set_ui(entries[0], 1);
    for (size_t k = 0; k < column_count; k++) {
      mpz_neg(entries[k + 1], matrix[row + rows * columns[k]]);
    }
  }
  return start(p);
}

/* The simplex method on row 0, with lexicographic ties. False if the run ends first. */
static bool maximise(polytope *p) {
  long leaving = 0;
  long entering = 0;
  while (may_step(p) && dan_selectpivot(p->dictionary, p->problem, &leaving, &entering)) {
    pivot(p->dictionary, p->problem, leaving, entering);
    update(p->dictionary, p->problem, &leaving, &entering);
  }
  return p->r->state == RUN_GOING;
}

static size_t count_free_columns(const lrs_dic *dictionary) {
  size_t columns = 0;
  for (long j = 0; j < dictionary->d; j++) {
    columns += mpz_sgn(dictionary->A[0][dictionary->Col[j]]) == 0;
  }
  return columns;
}

/* At an optimum, the optimal face is what the columns of zero cost span. They keep the determinant,
 * on which the exact divisions of later pivots rely. */
static polytope *optimal_face(polytope *p) {
  const lrs_dic *whole = p->dictionary;
  const size_t rows = (size_t)whole->m_A;
  const size_t columns = count_free_columns(whole);
  if (columns == 0) {
    p->is_point = true;
    return p;
  }
  polytope *face = allocate(p->r, rows, columns, p->variables, p->bits);
  if (face == NULL) {
    return NULL;
  }
  mpz_set(face->dictionary->det, whole->det);
  for (size_t row = 0; row < rows; row++) {
    const long i = whole->d + 1 + (long)row;
    mpz_t *from = whole->A[whole->Row[i]];
    mpz_t *to = face->dictionary->A[row + 1];
    face->variable[row] = variable_of(p, whole->B[i]);
    mpz_set(to[0], from[0]);
    size_t column = 0;
    for (long j = 0; j < whole->d; j++) {
      if (mpz_sgn(whole->A[0][whole->Col[j]]) == 0) {
        face->variable[rows + column] = variable_of(p, whole->C[j]);
        mpz_set(to[++column], from[whole->Col[j]]);
      }
    }
  }
  return start(face);
}

/* Makes the variable the objective. False if it is known to be positive somewhere. */
static bool aim_at(polytope *p, size_t v, bool *positive) {
  const lrs_dic *dictionary = p->dictionary;
  mpz_t *row = NULL;
  for (long i = dictionary->d + 1; i <= dictionary->m; i++) {
    const size_t basic = variable_of(p, dictionary->B[i]);
    positive[basic] |= mpz_sgn(dictionary->A[dictionary->Row[i]][0]) > 0;
    row = basic == v ? dictionary->A[dictionary->Row[i]] : row;
  }
  if (positive[v]) {
    return false;
  }
  mpz_set_ui(dictionary->A[0][0], 0);
  for (long j = 0; j < dictionary->d; j++) {
    mpz_ptr cost = dictionary->A[0][dictionary->Col[j]];
    if (row != NULL) {
      mpz_set(cost, row[dictionary->Col[j]]);
    } else {
      mpz_mul_ui(cost, dictionary->det, variable_of(p, dictionary->C[j]) == v);
    }
  }
  return true;
}

/* A variable that is 0 on all of a face can give each vertex thousands of bases. This describes the
 * same face in as many columns as it has dimensions: if the most that a variable can be is 0, the
 * face is that variable's optimal face. */
static polytope *without_flat_columns(polytope *p) {
  if (p == NULL || p->is_point || p->dictionary->d < FEWEST_COLUMNS_TO_FLATTEN) {
    return p;
  }
  bool *positive = arena_zeros(p->r->memory, p->variables, sizeof *positive);
  for (size_t v = 0; p != NULL && !p->is_point && v < p->variables; v++) {
    if (positive == NULL || (aim_at(p, v, positive) && !maximise(p))) {
      return NULL;
    }
    if (!positive[v] && mpz_sgn(p->dictionary->A[0][0]) == 0 &&
        count_free_columns(p->dictionary) < (size_t)p->dictionary->d) {
      p = optimal_face(p);
    }
  }
  if (p == NULL || p->is_point) {
    return p;
  }
  /* The reverse search needs a dictionary that is at its root. */
  for (long j = 0; j <= p->dictionary->d; j++) {
    mpz_set_ui(p->dictionary->A[0][j], 0);
  }
  return optimal_face(p);
}

polytope *polytope_tight_face(polytope *p, size_t count, const size_t *slacks) {
  mpz_t **rows = p->dictionary->A;
  for (long j = 0; j <= p->dictionary->d; j++) {
    mpz_set_ui(rows[0][j], 0);
    for (size_t k = 0; k < count; k++) {
      mpz_sub(rows[0][j], rows[0][j], rows[slacks[k] + 1][j]);
    }
  }
  return maximise(p) && mpz_sgn(rows[0][0]) == 0 ? without_flat_columns(optimal_face(p)) : NULL;
}

polytope *polytope_farthest_face(polytope *p) {
  for (long j = 1; j <= p->dictionary->d; j++) {
    mpz_set_ui(p->dictionary->A[0][j], 1);
  }
  return maximise(p) ? without_flat_columns(optimal_face(p)) : NULL;
}

/* lrslib keeps the dictionaries on the way to the root in a ring, and bounds that by a global count
 * which each new polytope resets. So the oldest is given up here, before a full ring would grow. */
static void bound_cache(lrs_dat *problem) {
  if (problem->Qtail->next != problem->Qhead) {
    return;
  }
  size_t length = 1;
  for (const lrs_dic *entry = problem->Qhead; entry != problem->Qtail; entry = entry->next) {
    length++;
  }
  if (length >= CACHED_DICTIONARIES) {
    problem->Qhead = problem->Qhead->next;
  }
}

static bool next_basis(polytope *p) {
  if (!p->visited) {
    p->visited = true;
    return true;
  }
  bound_cache(p->problem);
  return !p->is_point && lrs_getnextbasis(&p->dictionary, p->problem, FALSE);
}

bool polytope_next_vertex(polytope *p, mpz_srcptr *values) {
  /* A degenerate vertex has many bases, of which the lexicographically least stands for it. */
  do {
    if (!may_step(p) || !next_basis(p)) {
      return false;
    }
  } while (!p->is_point && !lexmin(p->dictionary, p->problem, 0));

  const lrs_dic *dictionary = p->dictionary;
  for (size_t v = 0; v < p->variables; v++) {
    values[v] = NULL;
  }
  for (long i = dictionary->d + 1; i <= dictionary->m; i++) {
    mpz_srcptr value = dictionary->A[dictionary->Row[i]][0];
    values[variable_of(p, dictionary->B[i])] = mpz_sgn(value) == 0 ? NULL : value;
  }
  return true;
}
#endif
