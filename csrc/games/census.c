#include "games/census.h"

#include <math.h>

#include "base/vector.h"

static const double NEGLIGIBLE = 1e-100;

double census_count(size_t people, size_t actions) {
  const size_t fewer = people < actions - 1 ? people : actions - 1;
  const size_t more = people + actions - 1 - fewer;
  double count = 1;
  for (size_t k = 1; k <= fewer && count < INFINITY; k++) {
    count = round(count * (double)(more + k) / (double)k);
  }
  return count;
}

void census_first(size_t people, size_t actions, int32_t *counts) {
  for (size_t a = 0; a < actions; a++) {
    counts[a] = a == 0 ? (int32_t)people : 0;
  }
}

bool census_next(size_t actions, int32_t *counts) {
  const int32_t on_last = counts[actions - 1];
  counts[actions - 1] = 0;
  for (size_t a = actions - 1; a-- > 0;) {
    if (counts[a] > 0) {
      counts[a]--;
      counts[a + 1] = on_last + 1;
      return true;
    }
  }
  counts[0] = on_last;
  return false;
}

/* Those before it agree up to some action, and have fewer people on the later ones. */
size_t census_number(size_t actions, const int32_t *counts) {
  double number = 0;
  size_t later = 0;
  for (size_t a = actions - 1; a > 0; a--) {
    later += (size_t)counts[a];
    number += later > 0 ? census_count(later - 1, actions - a + 1) : 0;
  }
  return (size_t)number;
}

size_t *census_additions(size_t people, size_t actions, arena *memory) {
  size_t *table =
      arena_alloc(memory, (size_t)census_count(people, actions), actions * sizeof *table);
  const size_t mark = arena_mark(memory);
  size_t *met = arena_zeros(memory, actions, sizeof *met);
  int32_t *counts = arena_alloc(memory, actions, sizeof *counts);
  if (memory->failed) {
    return NULL;
  }
  census_first(people + 1, actions, counts);
  size_t number = 0;
  do {
    for (size_t a = 0; a < actions; a++) {
      if (counts[a] > 0) {
        table[met[a]++ * actions + a] = number;
      }
    }
    number++;
  } while (census_next(actions, counts));
  arena_release(memory, mark);
  return table;
}

/* terms[k] is the probability of k successes in `trials`, at the given odds. They are built
 * outwards from the largest, so that none overflows and no factorial is needed. */
static void binomial(size_t trials, double odds, double *terms) {
  const size_t mode = (size_t)fmin((double)(trials + 1) / (1 + 1 / odds), (double)trials);
  double total = terms[mode] = 1;
  size_t low = mode;
  size_t high = mode;
  for (double term = 1; high < trials && term >= NEGLIGIBLE; high++) {
    total += terms[high + 1] = term *= odds * (double)(trials - high) / (double)(high + 1);
  }
  for (double term = 1; low > 0 && term >= NEGLIGIBLE; low--) {
    total += terms[low - 1] = term *= (double)low / (odds * (double)(trials - low + 1));
  }
  const double share = 1 / total;
  vector_fill(low, 0, terms);
  for (size_t k = low; k <= high; k++) {
    const double term = terms[k] * share;
    terms[k] = term >= NEGLIGIBLE ? term : 0;
  }
  vector_fill(trials - high, 0, terms + high + 1);
}

static inline void scale(size_t count, double factor, const double *from, double *to) {
  for (size_t k = 0; k < count; k++) {
    const double product = factor * from[k];
    to[k] = product >= NEGLIGIBLE ? product : 0;
  }
}

void census_scale(size_t count, double factor, const double *from, double *to) {
  scale(count, factor, from, to);
}

/* Scales the first `blocks` blocks of `from`, each by its factor. Returns the end of `to`. */
static double *scale_blocks(size_t blocks, const double *sizes, const double *factors,
                            const double *restrict from, double *restrict to) {
  for (size_t block = 0; block < blocks; block++) {
    const size_t size = (size_t)sizes[block];
    scale(size, factors[block], from, to);
    from += size;
    to += size;
  }
  return to;
}

size_t census_scratch(size_t people, size_t actions) {
  return actions <= 2 ? 0 : (size_t)census_count(people, actions) + 2 * (people + 1);
}

/* A multinomial is a chain of binomials: of those who pass over the actions before a, so many pass
 * over a too. Working back from the last action, each level holds a block for every number of
 * people, with the probabilities of their censuses on the actions from a on. */
void census_probabilities(size_t people, size_t actions, const double *strategy,
                          double *probabilities, double *scratch) {
  if (actions == 1) {
    probabilities[0] = 1;
    return;
  }
  if (actions == 2) {
    binomial(people, strategy[1] > 0 ? strategy[1] / strategy[0] : 0, probabilities);
    return;
  }
  double *sizes = scratch; /* of the blocks of the level before */
  double *factors = scratch + people + 1;
  double *levels[] = {probabilities, factors + people + 1};
  double later = strategy[actions - 1];
  for (size_t a = actions - 1; a-- > 0; later += strategy[a]) {
    const double odds = later > 0 ? later / strategy[a] : 0;
    const bool innermost = a == actions - 2;
    double *to = levels[a % 2];
    for (size_t group = a == 0 ? people : 0; group <= people; group++) {
      binomial(group, odds, innermost ? to : factors);
      to = innermost ? to + group + 1
                     : scale_blocks(group + 1, sizes, factors, levels[1 - a % 2], to);
    }
    for (size_t group = 0; a > 0 && group <= people; group++) {
      sizes[group] = (innermost ? 1 : sizes[group]) + (group > 0 ? sizes[group - 1] : 0);
    }
  }
}
