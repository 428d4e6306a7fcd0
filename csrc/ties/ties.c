#include "ties/ties.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

#include "run/pace.h"
#include "ties/grid.h"
#include "ties/levels.h"

/* Parts of the range. A formula whose terms are as large as its results leaves at most the first.
 * Cents on prices of some thousands, which then cancel, leave the second. */
static const double USUAL_DUST = 1e-14, MOST_DUST = 1e-11;
/* The rounding of a payoff itself, as a part of its size. An offset makes this exceed the dust. */
static const double OWN_ROUNDING = 2 * DBL_EPSILON;
/* Dust must be narrower than real gaps by the first factor. A payoff's own rounding must be so by
 * the second for each level, since among many levels some are close by chance. */
static const double DUST_APART = 1e6, OWN_ROUNDING_APART = 200;
/* Dust this wide needs terms of 1e12. */
static const double EVERYDAY_GAP = 1e-3;
static const double LEAST_ROUND_PENALTY = 1e6;
static const double FADED_FROM = 1e-4, FADED_TO = 1e-13; /* parts of the largest small payoff */
static const double LARGEST_EXACT_WHOLE = 0x1p53;

enum {
  TYPED_DIGITS = 14,
  WORK_PER_DECIMAL = 100,
  LONGEST_CHAIN = 10, /* of dust, in multiples of its widest gap */
  FEW_WIDE_GAPS = 2,
  MANY_NARROW_GAPS = 4,
  NARROW_PER_WIDE_GAP = 2, /* more than dust commonly makes */
};

typedef struct {
  pacer pacer;
  levels given;
  double dust;     /* gaps up to this may be closed */
  bool dust_apart; /* all wider gaps are far wider */
  double wall;     /* gaps from this up lead to a penalty or the like */
} reading;

static double distance(double low, double high) {
  return high - low < DBL_MAX ? high - low : DBL_MAX;
}

static double gap_below(const levels *all, size_t k) {
  return distance(all->value[k - 1], all->value[k]);
}

static double part_of_range(const payoff_scale *scale, double part) {
  return scale->high > scale->low ? 2 * part * (scale->high / 2 - scale->low / 2) : 0;
}

static bool is_whole(pacer *p, size_t cells, const double *payoffs) {
  size_t cell = 0;
  while (cell < cells && fabs(payoffs[cell]) <= LARGEST_EXACT_WHOLE &&
         payoffs[cell] == (double)(int64_t)payoffs[cell] && pace(p, 1)) {
    cell++;
  }
  return cell == cells;
}

/* Whether a short decimal gives exactly this double. Rounding errors have all 17 digits. */
static bool is_typed(pacer *p, double value) {
  char text[TYPED_DIGITS + 20];
  (void)snprintf(text, sizeof text, "%.*e", TYPED_DIGITS - 1, value);
  return pace(p, WORK_PER_DECIMAL) && strtod(text, NULL) == value;
}

/* Whether that holds at both ends of every gap up to `widest`. */
static bool gaps_are_typed(pacer *p, const levels *all, double widest) {
  for (size_t k = 1; k < all->count; k++) {
    if (!pace(p, 1) || (gap_below(all, k) <= widest &&
                        !(is_typed(p, all->value[k - 1]) && is_typed(p, all->value[k])))) {
      return false;
    }
  }
  return true;
}

/* The gaps below the wall, split at the widest sizes that are DUST_APART with none between. */
typedef struct {
  double range; /* their sum */
  double narrow,
      wide; /* the widest narrow gap, or 0 if there is no split; the narrowest wide one */
  size_t narrow_count, wide_count;
} split;

static split split_gaps(reading *t) {
  /* Sizes are binned by their exponent, counted down from the widest gap's. No dust lies deeper
   * than the last bin without a split above it. */
  enum { BINS = 128 };
  struct {
    double least, most;
    size_t count;
  } bins[BINS] = {{0}};
  split s = {0};
  double widest = 0;
  for (size_t k = 1; k < t->given.count && pace(&t->pacer, 1); k++) {
    const double gap = gap_below(&t->given, k);
    s.range += gap < t->wall ? gap : 0;
    widest = gap < t->wall && gap > widest ? gap : widest;
  }
  s.range = fmin(s.range, DBL_MAX);
  const int top = widest > 0 ? ilogb(widest) : 0;
  for (size_t k = 1; k < t->given.count && pace(&t->pacer, 1); k++) {
    const double gap = gap_below(&t->given, k);
    if (gap <= widest) {
      s.narrow_count++;
      const int depth = top - ilogb(gap);
      const int bin = depth < BINS ? depth : BINS - 1;
      bins[bin].least = bins[bin].count++ == 0 || gap < bins[bin].least ? gap : bins[bin].least;
      bins[bin].most = gap > bins[bin].most ? gap : bins[bin].most;
    }
  }
  for (size_t bin = 0; bin < BINS && s.narrow == 0; bin++) {
    if (s.wide >= DUST_APART * bins[bin].most) {
      s.narrow = bins[bin].most;
    } else {
      s.wide = bins[bin].least;
      s.wide_count += bins[bin].count;
    }
  }
  s.narrow_count -= s.wide_count;
  return s;
}

/* Whether the best payoffs lie near 0, so that wide gaps lead to losses only, and either those
 * payoffs are many or the losses are large round numbers. */
static bool wide_gaps_are_penalties(reading *t, split s) {
  const double *value = t->given.value;
  const size_t losses = levels_place(&t->given, -s.wide / 2) + 1;
  if (fabs(value[t->given.count - 1]) >= s.wide / 2) {
    return false;
  }
  bool typed = s.wide >= LEAST_ROUND_PENALTY;
  for (size_t k = 0; typed && k < losses; k++) {
    typed = is_typed(&t->pacer, value[k]);
  }
  return typed || t->given.count - losses > MANY_NARROW_GAPS;
}

/* Whether payoffs go on shrinking towards 0, as powers do. Dust near 0 is of one size, apart from
 * products of dust, which are smaller still. */
static bool fades_away(reading *t, split s) {
  double largest = 0;
  for (size_t k = 0; k < t->given.count && pace(&t->pacer, 1); k++) {
    const double size = fabs(t->given.value[k]);
    largest = size < s.wide / 2 && size > largest ? size : largest;
  }
  for (size_t k = 0; k < t->given.count && pace(&t->pacer, 1); k++) {
    const double size = fabs(t->given.value[k]);
    if (size < largest * FADED_FROM && size > largest * FADED_TO) {
      return true;
    }
  }
  return false;
}

/* Payoffs 0, 1, 2 and -1e15 are a multiple of 0, 1e-15, 2e-15 and -1, so no rule can be both right
 * and free of scale. Narrow gaps are real only if two signs agree. */
static bool narrow_gaps_are_real(reading *t, split s) {
  if (s.narrow > MOST_DUST * s.range) {
    return true;
  }
  const bool few_wide = s.wide_count <= FEW_WIDE_GAPS;
  const bool penalties = wide_gaps_are_penalties(t, s);
  if (s.narrow < EVERYDAY_GAP) {
    return (penalties && (few_wide || s.wide >= LEAST_ROUND_PENALTY)) ||
           gaps_are_typed(&t->pacer, &t->given, s.narrow);
  }
  /* At this size dust can be a short number too, such as 1/16. */
  return few_wide || penalties ||
         (s.narrow > USUAL_DUST * s.range && (s.narrow_count > NARROW_PER_WIDE_GAP * s.wide_count ||
                                              gaps_are_typed(&t->pacer, &t->given, s.narrow)));
}

/* Sets penalties aside, widest first, until the dust or the last split is reached. */
static void find_dust(reading *t) {
  t->wall = INFINITY;
  split s = split_gaps(t);
  while (s.narrow > 0 && narrow_gaps_are_real(t, s)) {
    t->wall = s.wide;
    s = split_gaps(t);
  }
  t->dust_apart = s.narrow > 0;
  t->dust = !t->dust_apart ? USUAL_DUST * s.range : fades_away(t, s) ? 0 : s.narrow;
}

/* Whether the levels from `first` to `last`, a chain of small gaps, are one payoff. A large table
 * has gaps of all sizes, so there each chain must stand apart from its own neighbours. */
static bool is_one_payoff(const reading *t, size_t first, size_t last, bool on_trial) {
  const levels *all = &t->given;
  const double width = all->value[last] - all->value[first];
  const double room = fmin(first > 0 ? gap_below(all, first) : INFINITY,
                           last + 1 < all->count ? gap_below(all, last + 1) : INFINITY);
  if (width <= 2 * OWN_ROUNDING * fabs(all->value[last]) &&
      (on_trial || room >= OWN_ROUNDING_APART * (double)all->count * width)) {
    return true;
  }
  return t->dust_apart ? width <= (double)(last - first) * t->dust
                       : width <= t->dust && room >= DUST_APART * width;
}

/* Sets each level's image to the payoff that it stands for, and lists those in `merged`. A merger
 * `on_trial` need not stand apart, and holds only if a grid confirms it. */
static void merge(reading *t, bool on_trial, double *image, levels *merged) {
  const double *value = t->given.value;
  merged->count = 0;
  for (size_t first = 0; first < t->given.count && pace(&t->pacer, 1);) {
    size_t last = first;
    while (last + 1 < t->given.count && pace(&t->pacer, 1) &&
           (gap_below(&t->given, last + 1) <= t->dust ||
            gap_below(&t->given, last + 1) <= OWN_ROUNDING * fabs(value[last]))) {
      last++;
    }
    const bool one = last > first && is_one_payoff(t, first, last, on_trial);
    /* Chosen alike for a table and its negative, so that a zero-sum game stays one. */
    const double middle = value[first] > 0  ? value[(first + last) / 2]
                          : value[last] < 0 ? value[(first + last + 1) / 2]
                                            : 0;
    for (; first <= last; first++) {
      image[first] = one ? middle : value[first];
      if (!one || first == last) {
        merged->value[merged->count++] = image[first];
      }
    }
  }
}

/* The longest stretch of levels that no wall divides. */
static levels between_walls(reading *t, const levels *all) {
  levels longest = {0};
  for (size_t first = 0, k = 1; k <= all->count && pace(&t->pacer, 1); k++) {
    if (k == all->count || gap_below(all, k) > t->wall / 2) {
      longest = k - first > longest.count ? (levels){k - first, all->value + first} : longest;
      first = k;
    }
  }
  return longest;
}

/* Looks for a grid through `part` of the merged levels, and rewrites the images in its steps. */
static bool move_to_grid(reading *t, const levels *part, bool typed, double *image) {
  const double steps = part->count < 3 ? 0 : grid_steps(t->pacer.r, part, typed ? 0 : MOST_DUST);
  const double farthest = fmax(fabs(image[0]), fabs(image[t->given.count - 1]));
  if (steps == 0 || !isfinite(4 * grid_point(part, steps, farthest))) {
    return false;
  }
  double previous = NAN;
  for (size_t k = 0; k < t->given.count && pace(&t->pacer, 1); k++) {
    const double payoff = image[k];
    const double point = grid_point(part, steps, payoff);
    /* Beyond a wall the grid may be too coarse to keep payoffs apart. */
    image[k] = payoff == previous               ? image[k - 1]
               : k > 0 && point <= image[k - 1] ? nextafter(image[k - 1], INFINITY)
                                                : point;
    previous = payoff;
  }
  return true;
}

/* Sets the image of each level. False if every level can stay as it is. */
static bool settle_levels(reading *t, double *image, levels *merged) {
  find_dust(t);
  merge(t, true, image, merged);
  const bool merges = merged->count < t->given.count;
  const bool typed = !merges && gaps_are_typed(&t->pacer, merged, INFINITY);
  const levels part = between_walls(t, merged);
  if (!pace(&t->pacer, 0)) {
    return false;
  }
  if (part.count == merged->count ? move_to_grid(t, merged, typed, image)
                                  : !typed && (move_to_grid(t, merged, true, image) ||
                                               move_to_grid(t, &part, false, image))) {
    return true;
  }
  if (merges) {
    merge(t, false, image, merged);
  }
  return merged->count < t->given.count;
}

/* From the top down, each payoff takes in those within `reach` below it. */
static bool merge_within(reading *t, double reach, double *image) {
  const double *value = t->given.value;
  bool merges = false;
  for (size_t k = t->given.count; k-- > 0 && pace(&t->pacer, 1);) {
    const bool tied = k + 1 < t->given.count && image[k + 1] - value[k] <= reach;
    image[k] = tied ? image[k + 1] : value[k];
    merges |= tied;
  }
  return merges;
}

/* The range of the payoffs near 0, if one pass shows that wide_gaps_are_penalties; else INFINITY.
 */
static double range_beside_penalties(run *r, const payoff_array *array, const payoff_scale *scale) {
  const double near_zero = -scale->low / (DUST_APART * DUST_APART);
  if (scale->low > -DUST_APART * LEAST_ROUND_PENALTY || fabs(scale->high) > near_zero) {
    return INFINITY;
  }
  pacer p = {.r = r};
  double low = scale->high;
  double seen[MANY_NARROW_GAPS + 1];
  size_t count = 0;
  for (size_t cell = 0; cell < array->count && pace(&p, 1); cell++) {
    const double payoff = array->given[cell];
    if (payoff > -2 * DUST_APART * near_zero) {
      low = payoff < low ? payoff : low;
      size_t k = 0;
      while (count <= MANY_NARROW_GAPS && k < count && seen[k] != payoff) {
        k++;
      }
      if (count <= MANY_NARROW_GAPS && k == count) {
        seen[count++] = payoff;
      }
    }
  }
  return count > MANY_NARROW_GAPS && low >= -near_zero ? scale->high - low : INFINITY;
}

tie_reach ties_reach(run *r, const payoff_array *array, const payoff_scale *scale,
                     double tolerance) {
  if (tolerance != TIES_AUTOMATIC) {
    return (tie_reach){.absolute = part_of_range(scale, tolerance)};
  }
  const double part = LONGEST_CHAIN * MOST_DUST;
  return (tie_reach){
      fmin(part_of_range(scale, part), part * range_beside_penalties(r, array, scale)),
      2 * OWN_ROUNDING};
}

bool ties_settle(run *r, payoff_array *array, payoff_scale *scale, double tolerance) {
  arena *memory = r->memory;
  const bool automatic = tolerance == TIES_AUTOMATIC;
  reading t = {.pacer = {.r = r}};
  if (tolerance == 0 || (automatic && is_whole(&t.pacer, array->count, array->given))) {
    return true;
  }
  const size_t start = arena_mark(memory);
  double *settled = arena_doubles(memory, array->count);
  const size_t mark = arena_mark(memory);
  bool changes = false;
  if (levels_find(r, array->count, array->given, &t.given)) {
    double *image = arena_doubles(memory, t.given.count);
    levels merged = {.value = arena_doubles(memory, t.given.count)};
    changes = !memory->failed &&
              (automatic ? settle_levels(&t, image, &merged)
                         : merge_within(&t, part_of_range(scale, tolerance), image)) &&
              r->state == RUN_GOING &&
              levels_replace(r, &t.given, image, array->count, array->given, settled);
  }
  arena_release(memory, changes ? mark : start);
  if (changes) {
    (void)payoffs_prepare(array->count, settled, array, scale, memory); /* they are finite */
  }
  return run_poll(r);
}

bool ties_settle_table(run *r, const table *t, table *settled, double tolerance) {
  table_copy(t, settled);
  bool going = true;
  for (size_t i = 0; going && i < t->game.players; i++) {
    going = ties_settle(r, &settled->payoffs[i], &settled->scale[i], tolerance);
  }
  return going;
}
