#include "base/rng.h"

static uint64_t next_word(rng *generator) {
  uint64_t word = generator->state += 0x9e3779b97f4a7c15U;
  word = (word ^ (word >> 30U)) * 0xbf58476d1ce4e5b9U;
  word = (word ^ (word >> 27U)) * 0x94d049bb133111ebU;
  return word ^ (word >> 31U);
}

rng rng_seeded(uint64_t seed, rng_purpose purpose) {
  rng scrambler = {2 * seed + purpose};
  return (rng){next_word(&scrambler)};
}

double rng_uniform(rng *generator) {
  return ((double)(next_word(generator) >> 12U) + 0.5) * 0x1p-52;
}

void rng_fill(rng *generator, size_t count, double *values) {
  for (size_t k = 0; k < count; k++) {
    values[k] = rng_uniform(generator);
  }
}

size_t rng_choose(rng *generator, size_t count, const double *probabilities) {
  double remaining = rng_uniform(generator);
  size_t chosen = 0;
  for (size_t k = 0; k < count && remaining > 0; k++) {
    if (probabilities[k] > 0) {
      chosen = k;
      remaining -= probabilities[k];
    }
  }
  return chosen;
}
