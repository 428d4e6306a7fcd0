/* Reading options: name/value pairs and structs, in any letter case. Faults: nashd:badOption. */
#ifndef NASHD_OPTIONS_H
#define NASHD_OPTIONS_H

#include <stdint.h>

#include "common/arguments.h"

typedef struct {
  const char *name;
  const mxArray *value; /* NULL if not given, or given as [] */
} option;

/* Takes all remaining arguments, and fills in the values of the options that they name. */
void read_options(argument_list *arguments, option *options, size_t count);

typedef enum {
  NUMBER_POSITIVE,     /* finite and above 0 */
  NUMBER_NON_NEGATIVE, /* Inf included */
  NUMBER_COUNT,        /* 0, 1, 2, ... or Inf */
  NUMBER_POSITIVE_COUNT,
} number_kind;

double option_number(const option *given, number_kind kind, double fallback);

/* True, false, 1, 0, 'on' or 'off'. */
bool option_flag(const option *given, bool fallback);

/* The index of the word among `choices`; the first is the default. */
size_t option_choice(const option *given, const char *const *choices, size_t count);

/* A whole number from 0 to 2^53; the default is 0. */
uint64_t option_seed(const option *given);

#endif
