/* Building results. A failed allocation raises nashd:outOfMemory. */
#ifndef NASHD_RESULTS_H
#define NASHD_RESULTS_H

#include "common/arguments.h"
#include "games/table.h"
#include "run/run.h"

/* Octave's own error for a failed allocation has no identifier, so this asks first whether there
 * is room for a result and for the copy that Octave makes of it. The functions below call it; call
 * it yourself for the sum of several large results. */
void require_room_for_result(size_t doubles);

/* A matrix holding a copy of `values`, or zeros if that is NULL. */
mxArray *make_matrix(size_t rows, size_t columns, const double *values);

/* An n1-by-...-by-nN array of zeros, for a game of which only the shape is needed. */
mxArray *make_game_array(const table *t);

/* `count` profile vectors, stored one after another, as a count-by-N cell of columns. */
mxArray *make_profiles(const game *g, size_t count, const double *vectors);

/* matrix(rows, :), by the host's own indexing. */
mxArray *select_rows(mxArray *matrix, mxArray *rows);

/* A 1-by-1 struct without fields. */
mxArray *make_struct(void);
void add_field(mxArray *fields, const char *name, mxArray *value);

/* Adds the field time: the seconds since the call. */
void add_time(mxArray *info, const argument_list *arguments);

/* Adds the fields eps and payoffs, with a row for each of `count` profile vectors. One that begins
 * with NaN gives NaN. */
void add_assessments(mxArray *info, run *r, size_t count, const double *profiles);

#endif
