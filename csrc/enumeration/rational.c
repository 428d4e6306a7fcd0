#include "ties/grid.h"

#ifdef NASHD_HAVE_LRSLIB
#include "enumeration/rational.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "enumeration/headroom.h"

enum { DECIMAL_DIGITS = 12, ARBITRARY_PER_PLAIN = 100, INTEGERS_PER_POLL = 256 };
enum { DOUBLE_BITS = 1074 };                /* the most in a double's numerator or denominator */
static const double LARGEST_WHOLE = 0x1p52; /* beyond it every double is whole, meant so or not */

typedef struct {
  size_t count;
  mpz_t items[];
} integer_array;

static void clear_integers(void *handle) {
  integer_array *array = handle;
  for (size_t k = 0; k < array->count; k++) {
    mpz_clear(array->items[k]);
  }
}

/* For step k of a loop that makes up to two integers of so many bits in each step. */
static bool may_go_on(run *r, size_t k, size_t bits) {
  return k % INTEGERS_PER_POLL != 0 || headroom_for(r, 2 * INTEGERS_PER_POLL, (double)bits);
}

static mpz_t *new_integers(run *r, size_t count) {
  integer_array *array = arena_alloc(r->memory, 1, sizeof *array + count * sizeof(mpz_t));
  if (array == NULL) {
    return NULL;
  }
  for (array->count = 0; array->count < count && may_go_on(r, array->count, 0); array->count++) {
    mpz_init(array->items[array->count]);
  }
  return arena_defer(r->memory, clear_integers, array) && array->count == count ? array->items
                                                                                : NULL;
}

/* A fraction is simple if only one double in 2^16 is the nearest to a fraction as short. */
static bool read_fraction(double value, mpq_t exact) {
  const double size = fabs(value);
  const double last_place = size - nextafter(size, 0);
  const double limit = fmin(0x1p-8 / sqrt(last_place), LARGEST_WHOLE);
  const double denominator = value == floor(value) && size <= LARGEST_WHOLE
                                 ? 1
                                 : fraction_denominator(size, last_place, limit);
  const double numerator = rint(value * denominator);
  if (denominator == 0 || numerator / denominator != value) {
    return false;
  }
  mpz_set_d(mpq_numref(exact), numerator);
  mpz_set_d(mpq_denref(exact), denominator);
  mpq_canonicalize(exact);
  return true;
}

static bool read_decimal(double value, mpq_t exact) {
  char text[DECIMAL_DIGITS + 20];
  (void)snprintf(text, sizeof text, "%.*e", DECIMAL_DIGITS - 1, value);
  if (strtod(text, NULL) != value) {
    return false;
  }
  double digits = 0;
  const char *letter = text;
  for (; *letter != 'e'; letter++) {
    digits = isdigit((unsigned char)*letter) ? 10 * digits + (*letter - '0') : digits;
  }
  const long exponent = strtol(letter + 1, NULL, 10) - (DECIMAL_DIGITS - 1);
  mpz_set_d(mpq_numref(exact), copysign(digits, value));
  mpz_ui_pow_ui(mpq_denref(exact), 10, (unsigned long)labs(exponent));
  if (exponent > 0) {
    mpz_mul(mpq_numref(exact), mpq_numref(exact), mpq_denref(exact));
    mpz_set_ui(mpq_denref(exact), 1);
  }
  mpq_canonicalize(exact);
  return true;
}

/* Sets a fraction to the value, at its binary value if `in_binary`. Returns whether it is plain. */
static bool read_value(double value, bool in_binary, mpz_t numerator, mpz_t denominator) {
  mpq_t exact;
  mpq_init(exact);
  const bool plain = !in_binary && (read_fraction(value, exact) || read_decimal(value, exact));
  if (!plain) {
    mpq_set_d(exact, value);
  }
  mpz_swap(numerator, mpq_numref(exact));
  mpz_swap(denominator, mpq_denref(exact));
  mpq_clear(exact);
  return plain;
}

/* Reads each level as a fraction. Returns whether all are plain. */
static bool read_fractions(run *r, const levels *all, mpz_t *numerators, mpz_t *denominators) {
  const size_t count = all->count;
  size_t plain = 0;
  for (size_t k = 0; k < count && may_go_on(r, k, DOUBLE_BITS); k++) {
    plain += read_value(all->value[k], false, numerators[k], denominators[k]);
  }
  /* Among many arbitrary doubles a few are plain by chance. Reading them so would lengthen every
   * number, and break relations that hold in binary, such as B = 1 - A. */
  const bool by_chance = plain < count / ARBITRARY_PER_PLAIN;
  for (size_t k = 0; by_chance && k < count && may_go_on(r, k, DOUBLE_BITS); k++) {
    read_value(all->value[k], true, numerators[k], denominators[k]);
  }
  return plain == count;
}

/* Sets the levels' numerators over a common denominator. False if that would be too long. */
static bool read_levels(run *r, const levels *all, double max_bits, mpz_t *numerators) {
  const size_t count = all->count;
  mpz_t *denominators = new_integers(r, count + 1);
  if (denominators == NULL) {
    return true;
  }
  const double steps = read_fractions(r, all, numerators, denominators) ? 0 : grid_steps(r, all, 0);
  if (steps > 0) {
    for (size_t k = 0; k < count && may_go_on(r, k, DOUBLE_BITS); k++) {
      mpz_set_d(numerators[k], k == 0 ? 0 : grid_point(all, steps, all->value[k]));
    }
    return true;
  }
  mpz_ptr common = denominators[count];
  size_t bits = 0;
  for (size_t k = 0; k < count && may_go_on(r, k, bits + DOUBLE_BITS); k++) {
    mpz_lcm(common, k == 0 ? denominators[k] : common, denominators[k]);
    bits = mpz_sizeinbase(common, 2);
    if ((double)bits > max_bits + DOUBLE_BITS) {
      return false;
    }
  }
  for (size_t k = 0; k < count && may_go_on(r, k, bits + DOUBLE_BITS); k++) {
    mpz_divexact(denominators[k], common, denominators[k]);
    mpz_mul(numerators[k], numerators[k], denominators[k]);
  }
  return true;
}

/* Maps ascending integers affinely onto the smallest ones from 1 up. */
static void shrink(run *r, size_t count, mpz_t *whole) {
  const size_t bits = mpz_sizeinbase(whole[0], 2) + mpz_sizeinbase(whole[count - 1], 2);
  mpz_t *divisor = new_integers(r, 1);
  if (divisor == NULL) {
    return;
  }
  for (size_t done = 0; done < count && may_go_on(r, done, bits); done++) {
    mpz_ptr next = whole[count - 1 - done];
    mpz_sub(next, next, whole[0]);
    mpz_gcd(*divisor, *divisor, next);
  }
  for (size_t k = 0; k < count && may_go_on(r, k, bits); k++) {
    if (k > 0) {
      mpz_divexact(whole[k], whole[k], *divisor);
    }
    mpz_add_ui(whole[k], whole[k], 1);
  }
}

nashd_status rational_integers(run *r, size_t count, const double *payoffs, double max_bits,
                               mpz_t **integers) {
  *integers = new_integers(r, count);
  const size_t mark = arena_mark(r->memory);
  levels all;
  mpz_t *whole =
      *integers != NULL && levels_find(r, count, payoffs, &all) ? new_integers(r, all.count) : NULL;
  if (whole == NULL) {
    return NASHD_OK;
  }
  if (!read_levels(r, &all, max_bits, whole)) {
    return NASHD_TOO_LARGE;
  }
  shrink(r, all.count, whole);
  const size_t bits = mpz_sizeinbase(whole[all.count - 1], 2);
  if (r->state == RUN_GOING && (double)bits > max_bits) {
    return NASHD_TOO_LARGE;
  }
  for (size_t k = 0; k < count && may_go_on(r, k, bits); k++) {
    mpz_set((*integers)[k], whole[levels_place(&all, payoffs[k])]);
  }
  arena_release(r->memory, mark);
  return NASHD_OK;
}
#endif
