/* GLPK counts from 1. Its first column is the level, and then comes a free column per vector for
 * common . z. Its first rows are the vectors' totals, and then the definitions of those columns. */
#include "algebra/lp_model.h"

#include <math.h>

#include "games/strategy.h"

enum { LEVEL_COLUMN = 1, PIVOTS_PER_LINE = 50 };

/* Smaller entries and probabilities are what cancellation leaves of a zero. */
static const double NOISE = 1e-15;

static int fixed_rows(const lp_solver *lp) {
  return 2 * lp->vectors;
}

static int fixed_columns(const lp_solver *lp) {
  return 1 + lp->vectors;
}

static int vector_of(const lp_solver *lp, size_t line) {
  return lp->vectors == 2 && line >= lp->split;
}

/* Adds an entry to the line in the buffers, and returns that line's new length. */
static int append(const lp_solver *lp, int length, int index, double entry) {
  lp->indices[length + 1] = index;
  lp->entries[length + 1] = entry;
  return length + (fabs(entry) > NOISE);
}

void lp_model_create(lp_model *model) {
  const lp_solver *lp = model->lp;
  glp_prob *glpk = model->glpk = glp_create_prob();
  glp_add_rows(glpk, fixed_rows(lp));
  glp_add_cols(glpk, fixed_columns(lp));
  glp_set_col_bnds(glpk, LEVEL_COLUMN, model->problem->cost != NULL ? GLP_LO : GLP_FR, 0, 0);
  for (int v = 0; v < lp->vectors; v++) {
    const int definition = lp->vectors + 1 + v, common = LEVEL_COLUMN + 1 + v;
    glp_set_row_bnds(glpk, 1 + v, GLP_FX, 1, 1);
    glp_set_row_bnds(glpk, definition, GLP_FX, 0, 0);
    glp_set_col_bnds(glpk, common, GLP_FR, 0, 0);
    glp_set_mat_col(glpk, common, append(lp, 0, definition, -1), lp->indices, lp->entries);
  }
  for (int k = 0; lp->has_basis && k < fixed_rows(lp); k++) {
    glp_set_row_stat(glpk, 1 + k, lp->fixed_row_status[k]);
  }
  for (int k = 0; lp->has_basis && k < fixed_columns(lp); k++) {
    glp_set_col_stat(glpk, 1 + k, lp->fixed_column_status[k]);
  }
}

/* Puts into the buffers the entries of a line where it crosses the other side's loaded lines, which
 * in GLPK follow `fixed` others. Returns their number, or 0 once the run has ended. */
static int gather(const lp_model *model, size_t line, const lp_side *across, int fixed) {
  const lp_problem *problem = model->problem;
  if (!run_poll(model->lp->r)) {
    return 0;
  }
  for (size_t k = 0; k < across->loaded_count; k++) {
    across->sums[across->loaded[k]] = 0;
  }
  if (across == &model->lp->rows) {
    problem->add_column(problem->context, line, 1, across->sums);
  } else {
    problem->add_row(problem->context, line, 1, across->sums);
  }
  int length = 0;
  for (size_t k = 0; k < across->loaded_count; k++) {
    length = append(model->lp, length, fixed + 1 + (int)k, across->sums[across->loaded[k]]);
  }
  return length;
}

void lp_model_load_rows(const lp_model *model, size_t listed) {
  lp_solver *lp = model->lp;
  for (lp_side *rows = &lp->rows; rows->loaded_count < listed; rows->loaded_count++) {
    const size_t row = rows->loaded[rows->loaded_count];
    const double limit = lp_limit(model->problem, row);
    const int number = glp_add_rows(model->glpk, 1), v = vector_of(lp, row);
    int length = gather(model, row, &lp->columns, fixed_columns(lp));
    length = append(lp, length, LEVEL_COLUMN, -1);
    length = append(lp, length, LEVEL_COLUMN + 1 + v, model->problem->common[v] != NULL);
    glp_set_mat_row(model->glpk, number, length, lp->indices, lp->entries);
    glp_set_row_bnds(model->glpk, number, isinf(limit) ? GLP_FR : GLP_UP, 0, limit);
    glp_set_row_stat(model->glpk, number, rows->state[row] == LINE_IN_BASIS ? GLP_NU : GLP_BS);
    rows->state[row] = LINE_LOADED;
  }
}

void lp_model_load_columns(const lp_model *model, size_t listed) {
  lp_solver *lp = model->lp;
  for (lp_side *columns = &lp->columns; columns->loaded_count < listed; columns->loaded_count++) {
    const size_t column = columns->loaded[columns->loaded_count];
    const int number = glp_add_cols(model->glpk, 1);
    int length = gather(model, column, &lp->rows, fixed_rows(lp));
    length = append(lp, length, 1 + vector_of(lp, column), 1);
    for (int v = 0; v < lp->vectors; v++) {
      const double *common = model->problem->common[v];
      length = append(lp, length, lp->vectors + 1 + v, common != NULL ? common[column] : 0);
    }
    glp_set_mat_col(model->glpk, number, length, lp->indices, lp->entries);
    glp_set_col_bnds(model->glpk, number, GLP_LO, 0, 0);
    glp_set_obj_coef(model->glpk, number, lp_cost(model->problem, column));
    glp_set_col_stat(model->glpk, number,
                     columns->state[column] == LINE_IN_BASIS ? GLP_BS : GLP_NL);
    columns->state[column] = LINE_LOADED;
  }
}

static void read_solution(lp_model *model) {
  const lp_solver *lp = model->lp;
  const lp_side *rows = &lp->rows, *columns = &lp->columns;
  for (size_t k = 0; k < rows->loaded_count; k++) {
    const size_t row = rows->loaded[k];
    const double multiplier = -glp_get_row_dual(model->glpk, fixed_rows(lp) + 1 + (int)k);
    rows->weights[row] = isinf(lp_limit(model->problem, row)) ? 0 : fmax(multiplier, 0);
  }
  if (model->problem->cost == NULL) {
    strategy_normalise(rows->count, rows->weights, rows->weights);
  }
  for (size_t k = 0; k < columns->loaded_count; k++) {
    const double weight = glp_get_col_prim(model->glpk, fixed_columns(lp) + 1 + (int)k);
    columns->weights[columns->loaded[k]] = weight > NOISE ? weight : 0;
  }
  for (int v = 0; v < lp->vectors; v++) {
    double *z = columns->weights + lp_start(lp, columns, v);
    strategy_normalise(lp_start(lp, columns, v + 1) - lp_start(lp, columns, v), z, z);
    model->prices[v] = glp_get_row_dual(model->glpk, 1 + v);
  }
  model->level = glp_get_col_prim(model->glpk, LEVEL_COLUMN);
}

bool lp_model_optimise(lp_model *model, bool dual) {
  glp_prob *glpk = model->glpk;
  glp_smcp parameters = glpk_polling_parameters();
  parameters.meth = dual || model->settings->dual_only ? GLP_DUALP : GLP_PRIMAL;
  parameters.tol_bnd = parameters.tol_dj = model->settings->tolerance;
  parameters.tol_piv = model->settings->pivot_tolerance;
  /* This ends any cycling. */
  parameters.it_lim = PIVOTS_PER_LINE * (glp_get_num_rows(glpk) + glp_get_num_cols(glpk));
  glp_set_obj_coef(glpk, LEVEL_COLUMN, model->penalty);
  if (model->settings->scaled) {
    glp_scale_prob(glpk, GLP_SF_GM | GLP_SF_EQ | GLP_SF_2N);
  }
  const int earlier_pivots = glp_get_it_cnt(glpk);
  if (!run_poll(model->lp->r) || glp_simplex(glpk, &parameters) != 0 ||
      glp_get_status(glpk) != GLP_OPT) {
    return false;
  }
  model->lp->work += (1.0 + glp_get_it_cnt(glpk) - earlier_pivots) * glp_get_num_nz(glpk);
  read_solution(model);
  return true;
}

void lp_model_save_basis(const lp_model *model) {
  lp_solver *lp = model->lp;
  for (int k = 0; k < fixed_rows(lp); k++) {
    lp->fixed_row_status[k] = glp_get_row_stat(model->glpk, 1 + k);
  }
  for (int k = 0; k < fixed_columns(lp); k++) {
    lp->fixed_column_status[k] = glp_get_col_stat(model->glpk, 1 + k);
  }
  for (size_t k = 0; k < lp->rows.loaded_count; k++) {
    const bool tight = glp_get_row_stat(model->glpk, fixed_rows(lp) + 1 + (int)k) != GLP_BS;
    lp->rows.state[lp->rows.loaded[k]] = tight ? LINE_IN_BASIS : LINE_LOADED;
  }
  for (size_t k = 0; k < lp->columns.loaded_count; k++) {
    const bool basic = glp_get_col_stat(model->glpk, fixed_columns(lp) + 1 + (int)k) == GLP_BS;
    lp->columns.state[lp->columns.loaded[k]] = basic ? LINE_IN_BASIS : LINE_LOADED;
  }
  lp->has_basis = true;
}
