/* The C library rounds correctly, but its decimal point follows the locale. So it is only ever
 * handed whole numbers with an exponent, and only the digits are taken from what it prints. */
#include "files/decimal.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
  WORD_DIGITS = 19,      /* so many digits fit in 64 bits */
  DECISIVE_DIGITS = 770, /* no point halfway between two doubles has more significant digits */
  EXPONENT_BYTES = 24,
};

/* The number digit[0..count) * 10^exponent, without leading zeros. Digits beyond the decisive ones
 * matter only in not all being zero, which one further digit records. */
typedef struct {
  char digit[DECISIVE_DIGITS + 1 + EXPONENT_BYTES];
  size_t count;
  int64_t exponent;
  uint64_t word; /* the digits as an integer, while there are at most WORD_DIGITS */
} long_decimal;

static void clear(long_decimal *number) {
  number->count = 0;
  number->exponent = 0;
  number->word = 0;
}

static inline void append_digit(long_decimal *number, char digit) {
  if (number->count > DECISIVE_DIGITS) {
    number->exponent++;
    if (digit != '0') {
      number->digit[DECISIVE_DIGITS] = '1';
    }
  } else if (number->count > 0 || digit != '0') {
    number->digit[number->count++] = digit;
    number->word = 10 * number->word + (uint64_t)(digit - '0');
  }
}

static const char *append_digits(long_decimal *number, const char *text) {
  for (; is_digit(*text); text++) {
    append_digit(number, *text);
  }
  return text;
}

/* `wide` is a result rounded once, to at least 64 bits. Rounding it again gives the nearest double
 * unless it lies halfway between two, and then its mirror image of the one is the other. */
static bool narrow_safely(long double wide, double *value) {
  *value = (double)wide;
  const long double mirrored = wide + (wide - *value);
  return (LDBL_MANT_DIG == 64 || LDBL_MANT_DIG == 113) &&
         (mirrored == wide || mirrored != (double)mirrored);
}

/* Multiplies by 10^exponent with a single rounding; false if that power is not exact. */
static bool scale_wide(long double *wide, int64_t exponent) {
  /* 5^27 < 2^64. */
  static const long double power[] = {1e0L,  1e1L,  1e2L,  1e3L,  1e4L,  1e5L,  1e6L,
                                      1e7L,  1e8L,  1e9L,  1e10L, 1e11L, 1e12L, 1e13L,
                                      1e14L, 1e15L, 1e16L, 1e17L, 1e18L, 1e19L, 1e20L,
                                      1e21L, 1e22L, 1e23L, 1e24L, 1e25L, 1e26L, 1e27L};
  const int64_t powers = sizeof power / sizeof power[0];
  if (exponent <= -powers || exponent >= powers) {
    return false;
  }
  *wide = exponent < 0 ? *wide / power[-exponent] : *wide * power[exponent];
  return true;
}

/* The double nearest to word * 10^exponent. */
static double scale_word(uint64_t word, int64_t exponent) {
  long double wide = word;
  double value = 0;
  if (scale_wide(&wide, exponent) && narrow_safely(wide, &value)) {
    return value;
  }
  char text[2 * EXPONENT_BYTES];
  (void)snprintf(text, sizeof text, "%" PRIu64 "e%" PRId64, word, exponent);
  return strtod(text, NULL);
}

static double nearest_double(long_decimal *number) {
  if (number->count <= WORD_DIGITS) {
    return scale_word(number->word, number->exponent);
  }
  (void)snprintf(number->digit + number->count, EXPONENT_BYTES, "e%" PRId64, number->exponent);
  return strtod(number->digit, NULL);
}

/* One step of long division on numerals of `width` digits: brings `next` down into `rest`, and
 * returns the digit of the quotient. */
static char divide_step(char *rest, const char *divisor, size_t width, char next) {
  memmove(rest, rest + 1, width - 1);
  rest[width - 1] = next;
  char quotient = '0';
  for (; memcmp(rest, divisor, width) >= 0; quotient++) {
    int borrow = 0;
    for (size_t k = width; k-- > 0;) {
      const int difference = rest[k] - divisor[k] - borrow;
      borrow = difference < 0;
      rest[k] = (char)('0' + difference + 10 * borrow);
    }
  }
  return quotient;
}

/* The double nearest to the ratio of two positive numerals. */
static double divide_numerals(const char *top, size_t top_count, const char *bottom, size_t count) {
  char divisor[LONGEST_FRACTION_PART + 1] = "0";
  char rest[LONGEST_FRACTION_PART + 1];
  memcpy(divisor + 1, bottom, count);
  memset(rest, '0', count + 1);
  long_decimal quotient;
  clear(&quotient);
  size_t steps = 0;
  for (; quotient.count < DECISIVE_DIGITS; steps++) {
    const char next = (char)(steps < top_count ? top[steps] : '0');
    append_digit(&quotient, divide_step(rest, divisor, count + 1, next));
    quotient.exponent = (int64_t)top_count - (int64_t)steps - 1;
    if (quotient.count == WORD_DIGITS) {
      const double below = scale_word(quotient.word, quotient.exponent);
      if (below == scale_word(quotient.word + 1, quotient.exponent)) {
        return below;
      }
    }
  }
  bool inexact = false;
  for (size_t k = 0; k <= count; k++) {
    inexact |= rest[k] != '0';
  }
  for (; steps < top_count; steps++) {
    inexact |= top[steps] != '0';
  }
  append_digit(&quotient, inexact ? '1' : '0');
  quotient.exponent--;
  return nearest_double(&quotient);
}

/* *text is at the slash, and `numerator` holds the digits from `top` up to it. */
static decimal_outcome read_fraction(const char *top, const long_decimal *numerator,
                                     const char **text, double *value) {
  const char *bottom = *text + 1;
  const size_t top_count = (size_t)(*text - top);
  long_decimal denominator;
  clear(&denominator);
  *text = append_digits(&denominator, bottom);
  const size_t bottom_count = (size_t)(*text - bottom);
  if (top_count == 0 || bottom_count == 0) {
    return DECIMAL_MALFORMED;
  }
  if (denominator.count == 0) {
    return DECIMAL_ZERO_DENOMINATOR;
  }
  if (top_count > LONGEST_FRACTION_PART || bottom_count > LONGEST_FRACTION_PART) {
    return DECIMAL_LONG_FRACTION;
  }
  if (numerator->count == 0) {
    *value = 0;
  } else if (numerator->count > WORD_DIGITS || denominator.count > WORD_DIGITS ||
             !narrow_safely((long double)numerator->word / denominator.word, value)) {
    *value = divide_numerals(top, top_count, bottom, bottom_count);
  }
  return DECIMAL_OK;
}

/* Whether the sign is a minus, which a word processor may have turned into U+2212. */
static bool read_sign(const char **text) {
  const char first = **text;
  if (first == '\xE2' && strncmp(*text, "\xE2\x88\x92", 3) == 0) {
    *text += 3;
    return true;
  }
  *text += first == '-' || first == '+';
  return first == '-';
}

static bool read_exponent(const char **text, int64_t *exponent) {
  const bool negative = read_sign(text);
  const char *start = *text;
  int64_t size = 0;
  for (; is_digit(**text); ++*text) {
    size = size < INT64_MAX / 100 ? 10 * size + (**text - '0') : size;
  }
  *exponent += negative ? -size : size;
  return *text > start;
}

/* *text is behind the whole part, which `number` holds. */
static decimal_outcome read_decimals(long_decimal *number, bool has_digits, const char **text,
                                     double *value) {
  if (**text == '.') {
    const char *decimals = *text + 1;
    *text = append_digits(number, decimals);
    number->exponent -= *text - decimals;
    has_digits |= *text > decimals;
  }
  if (has_digits && (**text == 'e' || **text == 'E')) {
    ++*text;
    has_digits = read_exponent(text, &number->exponent);
  }
  *value = nearest_double(number);
  return has_digits ? DECIMAL_OK : DECIMAL_MALFORMED;
}

decimal_outcome decimal_read(const char **text, double *value) {
  const bool negative = read_sign(text);
  const char *start = *text;
  long_decimal number;
  clear(&number);
  *text = append_digits(&number, start);
  double size = 0;
  const decimal_outcome outcome = **text == '/'
                                      ? read_fraction(start, &number, text, &size)
                                      : read_decimals(&number, *text > start, text, &size);
  *value = negative ? -size : size;
  return outcome == DECIMAL_OK && isinf(size) ? DECIMAL_OVERFLOW : outcome;
}

/* Seventeen digits of `size` > 0, such that word * 10^exponent reads back as `size`. A guess that
 * is checked costs much less than printing. */
static uint64_t full_word(double size, int64_t *exponent) {
  *exponent = (int64_t)floor(log10(size)) - 16;
  long double wide = size;
  const uint64_t guess = scale_wide(&wide, -*exponent) ? (uint64_t)llrintl(wide) : 0;
  if (guess > 0 && scale_word(guess, *exponent) == size) {
    return guess;
  }
  char printed[2 * DECIMAL_TEXT_BYTES];
  (void)snprintf(printed, sizeof printed, "%.16e", size);
  uint64_t word = 0;
  const char *at = printed;
  for (; *at != 'e'; at++) {
    word = is_digit(*at) ? 10 * word + (uint64_t)(*at - '0') : word;
  }
  *exponent = strtol(at + 1, NULL, 10) - 16;
  return word;
}

/* A short word, such that word * 10^exponent reads back as `size`. */
static uint64_t short_word(double size, int64_t *exponent) {
  *exponent = 0;
  if (size < 1e15 && size == floor(size)) {
    return (uint64_t)size;
  }
  uint64_t word = full_word(size, exponent);
  for (uint64_t unit = 100, dropped = 2; dropped > 0; unit /= 10, dropped--) {
    const uint64_t shorter = (word + unit / 2) / unit;
    if (scale_word(shorter, *exponent + (int64_t)dropped) == size) {
      word = shorter * unit;
      break;
    }
  }
  for (; word % 10 == 0; word /= 10) {
    ++*exponent;
  }
  return word;
}

size_t decimal_write(double value, bool pointed, char text[DECIMAL_TEXT_BYTES]) {
  int64_t exponent = 0;
  uint64_t word = short_word(fabs(value), &exponent);
  char backwards[DECIMAL_TEXT_BYTES];
  int64_t count = 0;
  do {
    backwards[count++] = (char)('0' + word % 10);
    word /= 10;
  } while (word > 0);

  const int64_t magnitude = exponent + count - 1;
  const bool scientific = magnitude < -5 || magnitude >= 15 || exponent > 0;
  const int64_t decimals = scientific ? count - 1 : -exponent;
  while (count <= decimals) {
    backwards[count++] = '0';
  }
  char *at = text;
  if (signbit(value)) {
    *at++ = '-';
  }
  while (count-- > 0) {
    *at++ = backwards[count];
    if (count == decimals && decimals > 0) {
      *at++ = '.';
    }
  }
  if (pointed && scientific && decimals == 0) {
    *at++ = '.';
    *at++ = '0';
  }
  *at = '\0';
  const size_t length = (size_t)(at - text);
  return scientific
             ? length + (size_t)snprintf(at, DECIMAL_TEXT_BYTES - length, "e%d", (int)magnitude)
             : length;
}
