#include "games/pool.h"

#include <string.h>

#include "base/vector.h"
#include "games/kernel.h"

typedef struct {
  kernel kernel;
  kernel *whole;
  double *sigma;   /* of the network; set only where a speaker looks */
  double *entries; /* each group's rows of the Jacobian in turn */
  double *scratch;
} pool_kernel;

static kernel *create_kernel(const game *g, kernel_path path, arena *memory) {
  const game *whole = &((const pool *)g)->whole->game;
  pool_kernel *own = arena_alloc(memory, 1, sizeof *own);
  if (own == NULL) {
    return NULL;
  }
  *own = (pool_kernel){.kernel = {.g = g, .memory = memory},
                       .whole = kernel_create(whole, path, memory),
                       .sigma = arena_doubles(memory, whole->total_actions)};
  return &own->kernel;
}

static void give_strategy(const pool *p, size_t i, const double *by_group, double *sigma) {
  const size_t group = p->group[i];
  vector_copy(p->actions[group], by_group + p->first[group], sigma + p->whole->game.first[i]);
}

/* Sets the strategies that the group's speaker depends on, and returns that player. */
static size_t surround_speaker(const pool_kernel *own, size_t group, const double *by_group) {
  const pool *p = (const pool *)own->kernel.g;
  const size_t speaker = p->speaker[group];
  for (size_t n = p->whole->first_term[speaker]; n < p->whole->first_term[speaker + 1]; n++) {
    for (size_t axis = 0; axis < p->whole->terms[n].shape.axes; axis++) {
      give_strategy(p, p->whole->terms[n].scope[axis], by_group, own->sigma);
    }
  }
  return speaker;
}

static void deviations(kernel *k, size_t group, const double *sigma, double factor,
                       double *payoffs) {
  const pool_kernel *own = (pool_kernel *)k;
  NETWORK_KIND.deviations(own->whole, surround_speaker(own, group, sigma), own->sigma, factor,
                          payoffs);
}

static void add_jacobian(kernel *k) {
  pool_kernel *own = (pool_kernel *)k;
  const game *g = k->g;
  own->entries = arena_doubles(k->memory, g->total_actions * g->total_actions);
  own->scratch = arena_doubles(k->memory, g->total_actions);
  if (kernel_add_jacobian(own->whole)) {
    kernel_lay_out_full_rows(k, own->entries);
  }
}

static void jacobian(kernel *k, size_t group, const double *sigma, double *payoffs) {
  const pool_kernel *own = (pool_kernel *)k;
  const pool *p = (const pool *)k->g;
  const size_t speaker = surround_speaker(own, group, sigma);
  const size_t actions = p->actions[group];
  double *row = own->entries + p->first[group] * p->game.total_actions;
  size_t count = 0;
  NETWORK_KIND.jacobian(own->whole, speaker, own->sigma, payoffs);
  const jacobian_block *blocks = kernel_jacobian_row(own->whole, speaker, &count);
  vector_fill(actions * p->game.total_actions, 0, row);
  for (size_t n = 0; n < count; n++) {
    double *sum = row + p->first[p->group[blocks[n].other]] * actions;
    for (size_t cell = 0; cell < actions * blocks[n].columns; cell++) {
      sum[cell] += block_entry(&blocks[n], cell % actions, cell / actions);
    }
  }
  for (size_t other = 0; other < p->game.players; other++) {
    block_anchor(actions, p->actions[other], row + p->first[other] * actions,
                 sigma + p->first[other], payoffs, own->scratch);
  }
}

static const game_kind POOL_KIND = {.create_kernel = create_kernel,
                                    .deviations = deviations,
                                    .add_jacobian = add_jacobian,
                                    .jacobian = jacobian};

static bool are_alike(const network *net, size_t i, size_t j, pool_rule rule) {
  const payoff_array *one = &net->terms[net->first_term[i]].payoffs;
  const payoff_array *other = &net->terms[net->first_term[j]].payoffs;
  const bool paid =
      net->first_term[i] < net->first_term[i + 1] && net->first_term[j] < net->first_term[j + 1];
  return net->game.actions[i] == net->game.actions[j] &&
         (rule == POOL_BY_ACTIONS || !paid ||
          (one->count == other->count &&
           memcmp(one->given, other->given, one->count * sizeof(double)) == 0));
}

bool pool_create(pool *p, const network *whole, pool_rule rule, arena *memory) {
  *p = (pool){.game = {.kind = &POOL_KIND,
                       .actions = p->actions,
                       .first = p->first,
                       .copies = p->copies,
                       .scale = p->scale},
              .whole = whole,
              .group = arena_alloc(memory, whole->game.players, sizeof(size_t))};
  for (size_t i = 0; p->group != NULL && i < whole->game.players; i++) {
    size_t group = 0;
    while (group < p->game.players && !are_alike(whole, i, p->speaker[group], rule)) {
      group++;
    }
    if (group == MAX_GROUPS) {
      return false;
    }
    if (group == p->game.players) {
      p->game.players++;
      p->actions[group] = whole->game.actions[i];
      p->first[group] = p->game.total_actions;
      p->game.total_actions += p->actions[group];
      p->copies[group] = 2; /* any number above 1 lets a group face itself */
    }
    /* One who is indifferent to everything cannot speak for others. */
    if (p->scale[group].factor == 0) {
      p->speaker[group] = i;
      p->scale[group] = whole->game.scale[i];
    }
    p->group[i] = group;
  }
  return p->group != NULL;
}

void pool_spread(const pool *p, const double *by_group, double *sigma) {
  for (size_t i = 0; i < p->whole->game.players; i++) {
    give_strategy(p, i, by_group, sigma);
  }
}
