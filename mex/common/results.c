#include "common/results.h"

#include <stdlib.h>

#include "games/strategy.h"

enum { PROFILES_BETWEEN_SIGNALS = 256 };

void require_room_for_result(size_t doubles) {
  const size_t worth_asking = 1U << 17U;
  if (doubles >= worth_asking) {
    void *volatile probe = doubles < PTRDIFF_MAX / 16 ? malloc(2 * doubles * sizeof(double)) : NULL;
    const bool available = probe != NULL;
    free(probe);
    require_memory(available);
  }
}

static mxArray *checked(mxArray *array) {
  require_memory(array != NULL && (mxIsEmpty(array) || mxGetData(array) != NULL));
  return array;
}

mxArray *make_matrix(size_t rows, size_t columns, const double *values) {
  require_room_for_result(rows * columns);
  mxArray *matrix = checked(mxCreateDoubleMatrix((mwSize)rows, (mwSize)columns, mxREAL));
  if (values != NULL && rows * columns > 0) {
    vector_copy(rows * columns, values, mxGetPr(matrix));
  }
  return matrix;
}

mxArray *make_game_array(const table *t) {
  mwSize sizes[MAX_PLAYERS] = {1, 1};
  for (size_t i = 0; i < t->game.players; i++) {
    sizes[i] = (mwSize)t->actions[i];
  }
  require_room_for_result(t->cells);
  const mwSize axes = t->game.players < 2 ? 2 : (mwSize)t->game.players;
  return checked(mxCreateNumericArray(axes, sizes, mxDOUBLE_CLASS, mxREAL));
}

mxArray *make_profiles(const game *g, size_t count, const double *vectors) {
  require_room_for_result(count * g->total_actions);
  mxArray *cell = checked(mxCreateCellMatrix((mwSize)count, (mwSize)g->players));
  for (size_t k = 0; k < count; k++) {
    if (k % PROFILES_BETWEEN_SIGNALS == PROFILES_BETWEEN_SIGNALS - 1) {
      attend_to_signals();
    }
    for (size_t i = 0; i < g->players; i++) {
      const double *strategy = vectors + k * g->total_actions + g->first[i];
      mxSetCell(cell, (mwIndex)(k + i * count), make_matrix(g->actions[i], 1, strategy));
    }
  }
  return cell;
}

mxArray *select_rows(mxArray *matrix, mxArray *rows) {
  mxArray *subscripts = mxCreateCellMatrix(1, 2);
  mxSetCell(subscripts, 0, rows);
  mxSetCell(subscripts, 1, mxCreateString(":"));
  mxArray *inputs[] = {matrix, make_struct()};
  add_field(inputs[1], "type", mxCreateString("()"));
  add_field(inputs[1], "subs", subscripts);
  mxArray *selected = NULL;
  mexCallMATLAB(1, &selected, 2, inputs, "subsref");
  return selected;
}

mxArray *make_struct(void) {
  return mxCreateStructMatrix(1, 1, 0, NULL);
}

void add_field(mxArray *fields, const char *name, mxArray *value) {
  const int field = mxAddField(fields, name);
  require_memory(field >= 0);
  mxSetFieldByNumber(fields, 0, field, value);
}

void add_time(mxArray *info, const argument_list *arguments) {
  add_field(info, "time", mxCreateDoubleScalar(os_clock() - arguments->began));
}

void add_assessments(mxArray *info, run *r, size_t count, const double *profiles) {
  const game *g = r->g;
  mxArray *eps = make_matrix(count, 1, NULL);
  mxArray *payoffs = make_matrix(count, g->players, NULL);
  double *regret = mxGetPr(eps);
  double *payoff = mxGetPr(payoffs);
  for (size_t k = 0; k < count; k++) {
    const double *sigma = profiles + k * g->total_actions;
    const bool reached = !isnan(sigma[0]);
    if (reached) {
      kernel_assess(r->kernel, sigma, &r->result);
      attend_to_signals();
    }
    regret[k] = reached ? r->result.eps : NAN;
    for (size_t i = 0; i < g->players; i++) {
      payoff[k + i * count] = reached ? r->result.payoffs[i] : NAN;
    }
  }
  add_field(info, "eps", eps);
  add_field(info, "payoffs", payoffs);
}
