#include "ties/levels.h"

#include <stdint.h>
#include <string.h>

#include "run/pace.h"

enum { MOST_SLOT_BITS = 16, INSERTION_UP_TO = 40, DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS };

/* Keys are ordered as their finite doubles are, and none is 0. */
static uint64_t key_of(double value) {
  const uint64_t sign = UINT64_C(1) << 63U;
  uint64_t bits = 0;
  value += 0.0; /* -0 becomes 0 */
  memcpy(&bits, &value, sizeof bits);
  return bits & sign ? ~bits : bits | sign;
}

static unsigned bits_of(size_t count) {
  unsigned bits = 1;
  while (count >> bits > 0) {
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

bool levels_find(run *r, size_t cells, const double *payoffs, levels *found) {
  /* A modelled game repeats few values many times. Those met lately are spared the sort. */
  const unsigned bits = bits_of(cells) < MOST_SLOT_BITS ? bits_of(cells) : MOST_SLOT_BITS;
  double *values = arena_doubles(r->memory, cells);
  const size_t mark = arena_mark(r->memory);
  uint64_t *met = arena_zeros(r->memory, (size_t)1 << bits, sizeof *met);
  if (r->memory->failed) {
    return run_poll(r);
  }
  pacer p = {.r = r};
  size_t count = 0;
  for (size_t cell = 0; cell < cells && pace(&p, 1); cell++) {
    const uint64_t key = key_of(payoffs[cell]);
    uint64_t *last = &met[slot_of(key, bits)];
    values[count] = payoffs[cell];
    count += *last != key;
    *last = key;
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

typedef struct {
  uint64_t key; /* 0 while the slot is free */
  double image;
} slot;

static slot *find_slot(slot *slots, unsigned bits, uint64_t key) {
  size_t k = slot_of(key, bits);
  while (slots[k].key != key && slots[k].key != 0) {
    k = (k + 1) & (((size_t)1 << bits) - 1);
  }
  return &slots[k];
}

/* A hash payoffs, since bisection in millions of levels misses the cache at most steps. */
bool levels_replace(run *r, const levels *all, const double *image, size_t cells,
                    const double *payoffs, double *result) {
  const unsigned bits = bits_of(all->count + all->count / 2);
  const size_t mark = arena_mark(r->memory);
  slot *slots = arena_alloc(r->memory, (size_t)1 << bits, sizeof *slots);
  if (slots == NULL) {
    return run_poll(r);
  }
  pacer p = {.r = r};
  for (size_t k = 0; k < (size_t)1 << bits && pace(&p, 1); k++) {
    slots[k].key = 0;
  }
  for (size_t k = 0; k < all->count && pace(&p, 1); k++) {
    const uint64_t key = key_of(all->value[k]);
    *find_slot(slots, bits, key) = (slot){key, image[k]};
  }
  for (size_t cell = 0; cell < cells && pace(&p, 1); cell++) {
    result[cell] = find_slot(slots, bits, key_of(payoffs[cell]))->image;
  }
  arena_release(r->memory, mark);
  return pace(&p, 0);
}
