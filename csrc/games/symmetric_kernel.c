/* With U a role's payoffs and w the probability of each row, the deviation payoffs are U'w: a GEMV.
 * A row's probability is a constant times the product of sigma(b)^count(b), so its derivative in
 * sigma(b) is w count(b) / sigma(b). With D the matrix of those, the Jacobian is U'D: a GEMM. */
#include "base/vector.h"
#include "games/kernel.h"
#include "games/symmetric.h"
#include "platform/blas.h"

/* Stands in for a probability of zero in that quotient, at an error far below rounding. */
static const double LEAST_PROBABILITY = 1e-30;
static const double NEGLIGIBLE_SLOPE = 1e-30;

/* D is built this many rows at a time, which stay in the cache. */
enum { PANEL_ROWS = 128 };

typedef struct {
  kernel kernel;
  double *joint;            /* the probability of each row */
  double *single, *scratch; /* for one role's censuses */
  /* For derivatives. The counts have a row per census and a column per action: of all members of
   * a role, and of all but one. */
  int32_t *counts_of_all[MAX_PLAYERS], *counts_of_rest[MAX_PLAYERS];
  double *floored;        /* sigma, without zeros */
  double *panel;          /* some rows of D, without the columns that are zero there */
  size_t *panel_actions;  /* the action of each column */
  double *panel_products; /* those columns of the result */
  double *entries;        /* each role's rows of the Jacobian in turn */
} symmetric_kernel;

static kernel *create_kernel(const game *g, kernel_path path, arena *memory) {
  (void)path;
  const symmetric_game *s = as_symmetric(g);
  symmetric_kernel *own = arena_zeros(memory, 1, sizeof *own);
  if (own == NULL) {
    return NULL;
  }
  size_t rows = 0;
  size_t scratch = 0;
  for (size_t r = 0; r < g->players; r++) {
    const size_t needed = census_scratch(s->copies[r] - (g->players == 1), s->actions[r]);
    rows = s->rows[r] > rows ? s->rows[r] : rows;
    scratch = needed > scratch ? needed : scratch;
  }
  own->kernel = (kernel){.g = g, .memory = memory};
  own->joint = arena_doubles(memory, rows);
  own->single = arena_doubles(memory, g->players > 1 ? rows : 0);
  own->scratch = arena_doubles(memory, scratch);
  return &own->kernel;
}

static void weigh_rows(const symmetric_kernel *own, size_t role, const double *sigma) {
  const symmetric_game *s = as_symmetric(own->kernel.g);
  size_t length = 1;
  for (size_t r = 0; r < s->game.players; r++) {
    const size_t censuses = symmetric_censuses(s, role, r);
    census_probabilities(symmetric_faced(s, role, r), s->actions[r], sigma + s->first[r],
                         r == 0 ? own->joint : own->single, own->scratch);
    for (size_t k = censuses; r > 0 && k-- > 0;) {
      census_scale(length, own->single[k], own->joint, own->joint + k * length);
    }
    length *= censuses;
  }
}

static void deviations(kernel *k, size_t role, const double *sigma, double factor,
                       double *payoffs) {
  const symmetric_kernel *own = (symmetric_kernel *)k;
  const symmetric_game *s = as_symmetric(k->g);
  const int rows = (int)s->rows[role];
  weigh_rows(own, role, sigma);
  vector_fill(s->actions[role], 0, payoffs);
  cblas_dgemv(CblasColMajor, CblasTrans, rows, (int)s->actions[role], factor,
              s->payoffs[role].working, rows, own->joint, 1, 1, payoffs, 1);
}

static void sample(kernel *k, size_t role, const double *sigma, rng *generator, double *payoffs) {
  const symmetric_kernel *own = (symmetric_kernel *)k;
  const symmetric_game *s = as_symmetric(k->g);
  weigh_rows(own, role, sigma);
  const double *row = s->payoffs[role].working + rng_choose(generator, s->rows[role], own->joint);
  for (size_t a = 0; a < s->actions[role]; a++) {
    payoffs[a] = s->scale[role].factor * row[a * s->rows[role]];
  }
}

static int32_t *list_counts(size_t people, size_t actions, arena *memory) {
  const size_t censuses = (size_t)census_count(people, actions);
  int32_t *listed = arena_zeros(memory, censuses, actions * sizeof *listed);
  int32_t *counts = arena_alloc(memory, actions, sizeof *counts);
  if (memory->failed) {
    return NULL;
  }
  census_first(people, actions, counts);
  for (size_t k = 0; k < censuses; k++, census_next(actions, counts)) {
    for (size_t a = 0; a < actions; a++) {
      if (counts[a] > 0) {
        listed[k + a * censuses] = counts[a];
      }
    }
  }
  return listed;
}

static void add_products(kernel *k) {
  symmetric_kernel *own = (symmetric_kernel *)k;
  const game *g = k->g;
  if (own->floored != NULL) {
    return;
  }
  for (size_t r = 0; r < g->players; r++) {
    own->counts_of_rest[r] = list_counts(g->copies[r] - 1, g->actions[r], k->memory);
    own->counts_of_all[r] =
        g->players > 1 ? list_counts(g->copies[r], g->actions[r], k->memory) : NULL;
  }
  own->floored = arena_doubles(k->memory, g->total_actions);
  own->panel = arena_doubles(k->memory, PANEL_ROWS * g->total_actions);
  own->panel_actions = arena_alloc(k->memory, g->total_actions, sizeof(size_t));
}

static void add_jacobian(kernel *k) {
  symmetric_kernel *own = (symmetric_kernel *)k;
  const game *g = k->g;
  add_products(k);
  own->entries = arena_doubles(k->memory, g->total_actions * g->total_actions);
  own->panel_products =
      arena_doubles(k->memory, g->actions[game_largest_player(g)] * g->total_actions);
  kernel_lay_out_full_rows(k, own->entries);
}

static void prepare_product(kernel *k, size_t role, const double *sigma, double *payoffs) {
  const symmetric_kernel *own = (symmetric_kernel *)k;
  bool changed = false;
  kernel_player_deviations(k, role, sigma, payoffs);
  for (size_t a = 0; a < k->g->total_actions; a++) {
    own->floored[a] = sigma[a] > LEAST_PROBABILITY ? sigma[a] : LEAST_PROBABILITY;
    changed |= own->floored[a] != sigma[a];
  }
  if (changed) {
    weigh_rows(own, role, own->floored);
  }
}

/* Writes `height` rows of a column of D from row `top` on, where each of the role's censuses lasts
 * for `run` rows. Returns whether any entry matters. */
static bool write_slopes(const double *joint, size_t top, size_t height, const int32_t *counts,
                         size_t censuses, size_t run, double inverse, double *slopes) {
  size_t census =
      top / run % censuses; // NOLINT(clang-analyzer-core.DivideZero): a role has a census
  int32_t used = 0;
  for (size_t done = 0, left = run - top % run; done < height; left = run) {
    size_t length = run == 1 ? censuses - census : left;
    length = length < height - done ? length : height - done;
    const double *weights = joint + top + done;
    double *to = slopes + done;
    if (run == 1) {
      for (size_t n = 0; n < length; n++) {
        to[n] = weights[n] * inverse * counts[census + n];
        used |= counts[census + n];
      }
    } else {
      for (size_t n = 0; n < length; n++) {
        to[n] = weights[n] * inverse * counts[census];
      }
      used |= counts[census];
    }
    census = (census + (run == 1 ? length : 1)) % censuses;
    done += length;
  }
  return used != 0;
}

/* Returns the number of the panel's columns. */
static size_t fill_panel(const symmetric_kernel *own, size_t role, const size_t *censuses,
                         size_t top, size_t height) {
  const game *g = own->kernel.g;
  const double likeliest = vector_max(height, own->joint + top);
  size_t width = 0;
  for (size_t r = 0, run = 1; r < g->players; run *= censuses[r++]) {
    const int32_t *counts = r == role ? own->counts_of_rest[r] : own->counts_of_all[r];
    for (size_t b = 0; b < g->actions[r]; b++) {
      const double probability = own->floored[g->first[r] + b];
      own->panel_actions[width] = g->first[r] + b;
      width += likeliest > NEGLIGIBLE_SLOPE * probability &&
               write_slopes(own->joint, top, height, counts + b * censuses[r], censuses[r], run,
                            1 / probability, own->panel + width * PANEL_ROWS);
    }
  }
  return width;
}

/* Adds factor * U'D to `sums`, or factor * left'U'D unless `left` is NULL. */
static void add_slopes(const symmetric_kernel *own, size_t role, double factor, const double *left,
                       double *sums) {
  const symmetric_game *s = as_symmetric(own->kernel.g);
  const size_t rows = s->rows[role];
  const size_t actions = s->actions[role];
  size_t censuses[MAX_PLAYERS] = {0};
  for (size_t r = 0; r < s->game.players; r++) {
    censuses[r] = symmetric_censuses(s, role, r);
  }
  for (size_t top = 0; top < rows; top += PANEL_ROWS) {
    const size_t height = rows - top < PANEL_ROWS ? rows - top : PANEL_ROWS;
    const size_t width = fill_panel(own, role, censuses, top, height);
    const double *payoffs = s->payoffs[role].working + top;
    if (width > 0 && left != NULL) {
      double combined[PANEL_ROWS] = {0};
      cblas_dgemv(CblasColMajor, CblasNoTrans, (int)height, (int)actions, factor, payoffs,
                  (int)rows, left, 1, 1, combined, 1);
      for (size_t n = 0; n < width; n++) {
        sums[own->panel_actions[n]] += vector_dot(height, combined, own->panel + n * PANEL_ROWS);
      }
    } else if (width > 0) {
      cblas_dgemm(CblasColMajor, CblasTrans, CblasNoTrans, (int)actions, (int)width, (int)height,
                  factor, payoffs, (int)rows, own->panel, PANEL_ROWS, 0, own->panel_products,
                  (int)actions);
      for (size_t n = 0; n < width; n++) {
        for (size_t a = 0; a < actions; a++) {
          sums[a + own->panel_actions[n] * actions] += own->panel_products[a + n * actions];
        }
      }
    }
  }
}

static void product(kernel *k, size_t role, double weight, const double *left, double *sums) {
  add_slopes((symmetric_kernel *)k, role, weight * k->g->scale[role].factor, left, sums);
}

static void jacobian(kernel *k, size_t role, const double *sigma, double *payoffs) {
  const symmetric_kernel *own = (symmetric_kernel *)k;
  const game *g = k->g;
  const size_t actions = g->actions[role];
  double *row = own->entries + g->first[role] * g->total_actions;
  prepare_product(k, role, sigma, payoffs);
  vector_fill(actions * g->total_actions, 0, row);
  add_slopes(own, role, g->scale[role].factor, NULL, row);
  for (size_t r = 0; r < g->players; r++) {
    block_anchor(actions, g->actions[r], row + g->first[r] * actions, sigma + g->first[r], payoffs,
                 own->panel_products);
  }
}

const game_kind SYMMETRIC_KIND = {.create_kernel = create_kernel,
                                  .deviations = deviations,
                                  .add_jacobian = add_jacobian,
                                  .jacobian = jacobian,
                                  .add_products = add_products,
                                  .prepare_product = prepare_product,
                                  .product = product,
                                  .sample = sample,
                                  .expand = symmetric_expand};
