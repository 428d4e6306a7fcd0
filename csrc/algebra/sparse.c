#include "algebra/sparse.h"

#ifdef NASHD_HAVE_KLU
#include <klu.h>
#include <limits.h>
#include <string.h>

/* As a share of its column. A pivot from elsewhere spoils the order of elimination, and where the
 * diagonal has gaps, that was seen to multiply the work by about the second figure. */
static const double SMALLEST_DIAGONAL_PIVOT = 1e-4, COST_OF_GAPS = 10;

/* Small pivots can compound, as around a cycle of players. If the factors outgrow the matrix by
 * this much, they are computed again with each column's largest pivot. */
static const double MOST_GROWTH = 1e8;

struct sparse_system {
  int order, count;
  int *rows, *columns; /* the entries as they came */
  double *values;
  int *column_start, *sorted_rows; /* the same by columns, without repeats */
  double *sorted_values;
  int *marks; /* scratch, one per row */
  klu_common common;
  klu_symbolic *symbolic;
  klu_numeric *numeric;
};

static void free_factors(void *handle) {
  sparse_system *system = handle;
  klu_free_numeric(&system->numeric, &system->common);
  klu_free_symbolic(&system->symbolic, &system->common);
}

sparse_system *sparse_create(size_t capacity, size_t entries, arena *memory) {
  sparse_system *system = entries < INT_MAX ? arena_alloc(memory, 1, sizeof *system) : NULL;
  if (system == NULL) {
    return NULL;
  }
  *system = (sparse_system){.rows = arena_alloc(memory, entries, sizeof(int)),
                            .columns = arena_alloc(memory, entries, sizeof(int)),
                            .values = arena_doubles(memory, entries),
                            .column_start = arena_alloc(memory, capacity + 2, sizeof(int)),
                            .sorted_rows = arena_alloc(memory, entries, sizeof(int)),
                            .sorted_values = arena_doubles(memory, entries),
                            .marks = arena_alloc(memory, capacity, sizeof(int))};
  klu_defaults(&system->common);
  system->common.btf = 0;   /* its matching would move the pivots off the diagonal */
  system->common.scale = 0; /* so that a caller can keep a dense row from being a pivot */
  return arena_defer(memory, free_factors, system) && !memory->failed ? system : NULL;
}

void sparse_begin(sparse_system *system, size_t order) {
  system->order = (int)order;
  system->count = 0;
}

double *sparse_segment(sparse_system *system, size_t row, size_t count, size_t column) {
  double *segment = system->values + system->count;
  for (size_t k = 0; k < count; k++, system->count++) {
    system->rows[system->count] = (int)(row + k);
    system->columns[system->count] = (int)column;
    segment[k] = 0;
  }
  return segment;
}

static void sort_by_columns(const sparse_system *system) {
  int *start = system->column_start;
  memset(start, 0, ((size_t)system->order + 2) * sizeof(int));
  for (int k = 0; k < system->count; k++) {
    start[system->columns[k] + 2] += system->values[k] != 0;
  }
  for (int column = 0; column < system->order; column++) {
    start[column + 2] += start[column + 1];
  }
  for (int k = 0; k < system->count; k++) {
    if (system->values[k] != 0) {
      const int place = start[system->columns[k] + 1]++;
      system->sorted_rows[place] = system->rows[k];
      system->sorted_values[place] = system->values[k];
    }
  }
}

/* A row's mark is where it was last put. Returns whether the diagonal has gaps. */
static bool add_up_repeats(const sparse_system *system) {
  int *start = system->column_start;
  memset(system->marks, -1, (size_t)system->order * sizeof(int));
  int kept = 0;
  bool gaps = false;
  for (int column = 0, k = 0; column < system->order; column++) {
    start[column] = kept;
    for (; k < start[column + 1]; k++) {
      const int row = system->sorted_rows[k];
      if (system->marks[row] >= start[column]) {
        system->sorted_values[system->marks[row]] += system->sorted_values[k];
      } else {
        system->marks[row] = kept;
        system->sorted_rows[kept] = row;
        system->sorted_values[kept++] = system->sorted_values[k];
      }
    }
    gaps |= system->marks[column] < start[column] && column + 1 < system->order;
  }
  start[system->order] = kept;
  return gaps;
}

double sparse_analyse(sparse_system *system, run *r) {
  free_factors(system);
  sort_by_columns(system);
  const double cost = add_up_repeats(system) ? COST_OF_GAPS : 1;
  system->symbolic =
      klu_analyze(system->order, system->column_start, system->sorted_rows, &system->common);
  r->memory->failed |= system->common.status == KLU_OUT_OF_MEMORY;
  return system->symbolic != NULL ? cost * system->symbolic->est_flops : INFINITY;
}

void sparse_scatter(const sparse_system *system, double *matrix) {
  for (int k = 0; k < system->count; k++) {
    matrix[(size_t)system->rows[k] + (size_t)system->columns[k] * (size_t)system->order] +=
        system->values[k];
  }
}

static bool factor_with(sparse_system *system, double smallest_diagonal_pivot, run *r) {
  klu_free_numeric(&system->numeric, &system->common);
  system->common.tol = smallest_diagonal_pivot;
  system->numeric = klu_factor(system->column_start, system->sorted_rows, system->sorted_values,
                               system->symbolic, &system->common);
  r->memory->failed |= system->common.status == KLU_OUT_OF_MEMORY;
  return system->numeric != NULL && system->common.status == KLU_OK;
}

bool sparse_factor(sparse_system *system, run *r) {
  return (factor_with(system, SMALLEST_DIAGONAL_PIVOT, r) &&
          klu_rgrowth(system->column_start, system->sorted_rows, system->sorted_values,
                      system->symbolic, system->numeric, &system->common) &&
          system->common.rgrowth * MOST_GROWTH > 1) ||
         (run_poll(r) && factor_with(system, 1, r));
}

void sparse_solve(sparse_system *system, double *right_side) {
  klu_solve(system->symbolic, system->numeric, system->order, 1, right_side, &system->common);
}

/* Each cycle of even length changes the sign. */
static int permutation_sign(int order, const int *permutation, int *seen) {
  int sign = 1;
  memset(seen, 0, (size_t)order * sizeof(int));
  for (int first = 0; first < order; first++) {
    for (int k = permutation[first]; !seen[first]; k = permutation[k]) {
      seen[k] = 1;
      sign = k == first ? sign : -sign;
    }
  }
  return sign;
}

int sparse_determinant_sign(const sparse_system *system) {
  int sign = permutation_sign(system->order, system->numeric->Pnum, system->marks) *
             permutation_sign(system->order, system->symbolic->Q, system->marks);
  for (int k = 0; k < system->order; k++) {
    sign = sparse_pivots(system)[k] < 0 ? -sign : sign;
  }
  return sign;
}

const double *sparse_pivots(const sparse_system *system) {
  return system->numeric->Udiag;
}

#else

#include <stdlib.h>

/* Here no system is ever created, so the other functions exist only for the linker. */
#pragma GCC diagnostic ignored "-Wunused-parameter"

sparse_system *sparse_create(size_t capacity, size_t entries, arena *memory) {
  return NULL;
}

void sparse_begin(sparse_system *system, size_t order) {
  abort();
}

double *sparse_segment(sparse_system *system, size_t row, size_t count, size_t column) {
  abort();
}

double sparse_analyse(sparse_system *system, run *r) {
  abort();
}

void sparse_scatter(const sparse_system *system, double *matrix) {
  abort();
}

bool sparse_factor(sparse_system *system, run *r) {
  abort();
}

void sparse_solve(sparse_system *system, double *right_side) {
  abort();
}

int sparse_determinant_sign(const sparse_system *system) {
  abort();
}

const double *sparse_pivots(const sparse_system *system) {
  abort();
}

#endif
