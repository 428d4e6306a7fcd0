/* A modelled game repeats few values many times, so both passes over its table remember the values
 * met lately, in slots chosen by a hash. */
#include "levels.h"

#include <stdint.h>
#include <string.h>

#include "pace.h"

enum { MOST_SLOT_BITS = 16, INSERTION_UP_TO = 40, DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS };

/* Keys are ordered as their finite doubles are, and none is 0. */
static uint64_t key_of(double value) {
  const uint64_t sign = UINT64_C(1) << 63U;
  uint64_t bits = 0;
  value += 0.0; /* -0 becomes 0 */
  memcpy(&bits, &value, sizeof bits);
  return bits & sign ? ~bits : bits | sign;
}

static unsigned slot_bits(size_t cells) {
  unsigned bits = 1;
  while (bits < MOST_SLOT_BITS && cells >> bits > 0) {
    bits++;
  }
  return bits;
}

/* Fibonacci hashing, after folding in the high half, where short numbers have all their bits. */
static size_t slot_of(uint64_t key, unsigned bits) {
  return (size_t)((key ^ key >> 32U) * UINT64_C(0x9E3779B97F4A7C15) >> (64 - bits));
}

static void insertion_sort(size_t count, double *values) {
  for (size_t k = 1; k < count; k++) {
    const double value = values[k];
    size_t place = k;
    for (; place > 0 && values[place - 1] > value; place--) {
      values[place] = values[place - 1];
    }
    values[place] = value;
  }
}

/* Radix sort, on the leading digit in which the keys differ. Unlike qsort it can be interrupted. */
// NOLINTNEXTLINE(misc-no-recursion): each level uses up a digit of the 64 bits
static bool sort(pacer *p, size_t count, double *values, double *scratch) {
  if (count <= INSERTION_UP_TO) {
    insertion_sort(count, values);
    return pace(p, count);
  }
  uint64_t differing = 0;
  for (size_t k = 0; k < count && pace(p, 1); k++) {
    differing |= key_of(values[k]) ^ key_of(values[0]);
    scratch[k] = values[k];
  }
  unsigned shift = 0;
  while (differing >> shift >= DIGITS) {
    shift++;
  }
  size_t next[DIGITS + 1] = {0};
  for (size_t k = 0; k < count && pace(p, 1); k++) {
    next[(key_of(values[k]) >> shift) % DIGITS + 1]++;
  }
  for (size_t digit = 1; digit < DIGITS; digit++) {
    next[digit] += next[digit - 1];
  }
  for (size_t k = 0; k < count && pace(p, 1); k++) {
    values[next[(key_of(scratch[k]) >> shift) % DIGITS]++] = scratch[k];
  }
  bool going = pace(p, 0);
  for (size_t digit = 0, from = 0; going && shift > 0 && digit < DIGITS; from = next[digit++]) {
    going = next[digit] - from < 2 || sort(p, next[digit] - from, values + from, scratch);
  }
  return going;
}

bool levels_find(run *r, size_t cells, const double *table, levels *found) {
  const unsigned bits = slot_bits(cells);
  double *values = arena_doubles(r->memory, cells);
  const size_t mark = arena_mark(r->memory);
  uint64_t *met = arena_zeros(r->memory, (size_t)1 << bits, sizeof *met);
  if (r->memory->failed) {
    return run_poll(r);
  }
  pacer p = {.r = r};
  size_t count = 0;
  for (size_t cell = 0; cell < cells && pace(&p, 1); cell++) {
    const uint64_t key = key_of(table[cell]);
    uint64_t *slot = &met[slot_of(key, bits)];
    values[count] = table[cell];
    count += *slot != key;
    *slot = key;
  }
  double *scratch = arena_doubles(r->memory, count);
  const bool sorted = scratch != NULL ? sort(&p, count, values, scratch) : run_poll(r);
  arena_release(r->memory, mark);
  *found = (levels){.count = 1, .value = values};
  for (size_t k = 1; sorted && k < count && pace(&p, 1); k++) {
    if (values[k] != values[found->count - 1]) {
      values[found->count++] = values[k];
    }
  }
  return sorted && pace(&p, 0);
}

size_t levels_place(const levels *all, double value) {
  size_t low = 0;
  for (size_t length = all->count; length > 1; length -= length / 2) {
    low += all->value[low + length / 2] <= value ? length / 2 : 0;
  }
  return low;
}

bool levels_replace(run *r, const levels *all, const double *image, size_t cells,
                    const double *table, double *result) {
  const unsigned bits = slot_bits(cells);
  const size_t mark = arena_mark(r->memory);
  size_t *places = arena_zeros(r->memory, (size_t)1 << bits, sizeof *places);
  if (places == NULL) {
    return run_poll(r);
  }
  pacer p = {.r = r};
  for (size_t cell = 0; cell < cells && pace(&p, 1); cell++) {
    size_t *place = &places[slot_of(key_of(table[cell]), bits)];
    if (all->value[*place] != table[cell]) {
      *place = levels_place(all, table[cell]);
    }
    result[cell] = image[*place];
  }
  arena_release(r->memory, mark);
  return pace(&p, 0);
}
