#include "algebra/linear.h"

#include <math.h>
#include <string.h>

enum { LARGEST_UNPOLLED_ORDER = 1000, PANEL_WIDTH = 128, LEAST_SQUARES_WORK_PER_ROW = 40 };

enum { ZEROS_PER_POLL = 1 << 20 };

static const double FLOPS_PER_POLL = 1e9;
static const double RANK_TOLERANCE = 1e-10;

linear_system linear_create(size_t capacity, arena *memory) {
  return (linear_system){.capacity = capacity,
                         .matrix = arena_alloc(memory, capacity, capacity * sizeof(double)),
                         .pivots = arena_alloc(memory, capacity, sizeof(lapack_int)),
                         .work = arena_doubles(memory, LEAST_SQUARES_WORK_PER_ROW * capacity)};
}

bool linear_clear(run *r, size_t rows, size_t columns, double *matrix) {
  const size_t entries = rows * columns;
  for (size_t done = 0; done < entries; done += ZEROS_PER_POLL) {
    if (done > 0 && !run_poll(r)) {
      return false;
    }
    const size_t count = entries - done < ZEROS_PER_POLL ? entries - done : ZEROS_PER_POLL;
    memset(matrix + done, 0, count * sizeof(double));
  }
  return true;
}

bool linear_subtract_product(run *r, size_t rows, size_t columns, size_t inner, const double *left,
                             size_t left_leading, const double *right, size_t right_leading,
                             double *result, size_t result_leading) {
  const size_t slice = (size_t)fmax(FLOPS_PER_POLL / 2 / (double)(rows * inner + 1), 1);
  for (size_t done = 0; done < columns; done += slice) {
    if (done > 0 && !run_poll(r)) {
      return false;
    }
    cblas_dgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, (int)rows,
                (int)(columns - done < slice ? columns - done : slice), (int)inner, -1, left,
                (int)left_leading, right + done * right_leading, (int)right_leading, 1,
                result + done * result_leading, (int)result_leading);
  }
  return true;
}

/* The usual right-looking factorisation, taken a panel at a time so that the run can be polled. */
static bool factor_by_panels(const linear_system *system, run *r) {
  const int n = (int)system->order;
  double *matrix = system->matrix;
  for (int done = 0; done < n; done += PANEL_WIDTH) {
    const int width = n - done < PANEL_WIDTH ? n - done : PANEL_WIDTH;
    const int rest = n - done - width;
    double *panel = matrix + (size_t)done * (system->order + 1);
    double *right = panel + (size_t)width * system->order;
    if (!run_poll(r) || LAPACKE_dgetrf_work(LAPACK_COL_MAJOR, n - done, width, panel, n,
                                            system->pivots + done) != 0) {
      return false;
    }
    for (int k = done; k < done + width; k++) {
      system->pivots[k] += done;
    }
    LAPACKE_dlaswp_work(LAPACK_COL_MAJOR, done, matrix, n, done + 1, done + width, system->pivots,
                        1);
    if (rest > 0) {
      LAPACKE_dlaswp_work(LAPACK_COL_MAJOR, rest, right - done, n, done + 1, done + width,
                          system->pivots, 1);
      cblas_dtrsm(CblasColMajor, CblasLeft, CblasLower, CblasNoTrans, CblasUnit, width, rest, 1,
                  panel, n, right, n);
      if (!linear_subtract_product(r, (size_t)rest, (size_t)rest, (size_t)width, panel + width,
                                   system->order, right, system->order, right + width,
                                   system->order)) {
        return false;
      }
    }
  }
  return true;
}

bool linear_factor(const linear_system *system, run *r) {
  const int n = (int)system->order;
  if (n > LARGEST_UNPOLLED_ORDER) {
    return factor_by_panels(system, r);
  }
  return LAPACKE_dgetrf_work(LAPACK_COL_MAJOR, n, n, system->matrix, n, system->pivots) == 0;
}

/* OpenBLAS's dgetrs wakes its threads at any size, which costs more than these two solves. */
void linear_solve(const linear_system *system, double *right_side) {
  const int n = (int)system->order;
  for (int k = 0; k < n; k++) {
    const double swapped = right_side[system->pivots[k] - 1];
    right_side[system->pivots[k] - 1] = right_side[k];
    right_side[k] = swapped;
  }
  cblas_dtrsv(CblasColMajor, CblasLower, CblasNoTrans, CblasUnit, n, system->matrix, n, right_side,
              1);
  cblas_dtrsv(CblasColMajor, CblasUpper, CblasNoTrans, CblasNonUnit, n, system->matrix, n,
              right_side, 1);
}

int linear_determinant_sign(const linear_system *system) {
  int sign = 1;
  for (size_t k = 0; k < system->order; k++) {
    const bool swapped = (size_t)system->pivots[k] != k + 1;
    sign = swapped != (system->matrix[k * (system->order + 1)] < 0) ? -sign : sign;
  }
  return sign;
}

double linear_smallest_pivot(const linear_system *system) {
  double smallest = INFINITY;
  for (size_t k = 0; k < system->order; k++) {
    smallest = fmin(smallest, fabs(system->matrix[k * (system->order + 1)]));
  }
  return smallest;
}

bool linear_least_squares(const linear_system *system, double *right_side) {
  const int n = (int)system->order;
  lapack_int rank = 0;
  memset(system->pivots, 0, system->order * sizeof(lapack_int));
  return n <= LARGEST_UNPOLLED_ORDER &&
         LAPACKE_dgelsy_work(LAPACK_COL_MAJOR, n, n, 1, system->matrix, n, right_side, n,
                             system->pivots, RANK_TOLERANCE, &rank, system->work,
                             LEAST_SQUARES_WORK_PER_ROW * n) == 0;
}
