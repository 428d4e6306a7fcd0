/* The kernel of a table, which contracts the payoff arrays in place. */
#include "base/vector.h"
#include "games/kernel.h"
#include "games/table.h"
#include "tensor/marginals.h"

typedef struct {
  kernel kernel;
  sweeper sweep;
  double *entries; /* of all blocks in turn; NULL with two players */
  marginals player[];
} table_kernel;

static kernel *create_kernel(const game *g, kernel_path path, arena *memory) {
  const table *t = as_table(g);
  table_kernel *own = arena_alloc(memory, 1, sizeof *own + g->players * sizeof(marginals));
  if (own == NULL) {
    return NULL;
  }
  *own = (table_kernel){.kernel = {.g = g, .memory = memory},
                        .sweep = sweeper_create(path == KERNEL_FASTEST, memory)};
  const tensor_shape shape = {g->players, t->cells, t->actions, t->stride, t->first};
  for (size_t i = 0; i < g->players; i++) {
    own->player[i] = marginals_create(&own->sweep, shape, i);
  }
  return &own->kernel;
}

static void deviations(kernel *k, size_t i, const double *sigma, double factor, double *payoffs) {
  table_kernel *own = (table_kernel *)k;
  marginals_single(&own->sweep, &own->player[i], as_table(k->g)->payoffs[i].working, sigma, factor,
                   payoffs);
}

/* With two players, the blocks are the payoffs themselves. */
static void add_jacobian(kernel *k) {
  table_kernel *own = (table_kernel *)k;
  const game *g = k->g;
  const bool in_place = g->players <= 2;
  size_t entries = 0;
  for (size_t i = 0; i < g->players && !in_place; i++) {
    entries += g->actions[i] * (g->total_actions - g->actions[i]);
    marginals_add_pairs(&own->sweep, &own->player[i]);
  }
  double *room = own->entries = in_place ? NULL : arena_doubles(k->memory, entries);
  k->blocks = arena_alloc(k->memory, g->players * (g->players - 1), sizeof(jacobian_block));
  for (size_t i = 0, count = 0; i < g->players && !k->memory->failed; i++) {
    for (size_t j = 0; j < g->players; j++) {
      if (j != i) {
        k->blocks[count++] =
            (jacobian_block){.other = j,
                             .rows = g->actions[i],
                             .columns = g->actions[j],
                             .entries = in_place ? as_table(g)->payoffs[i].working : room,
                             .by_rows = in_place && j < i,
                             .factor = in_place ? g->scale[i].factor : 1};
        room = in_place ? NULL : room + g->actions[i] * g->actions[j];
      }
    }
    k->first_block[i + 1] = count;
  }
}

static void jacobian(kernel *k, size_t i, const double *sigma, double *payoffs) {
  table_kernel *own = (table_kernel *)k;
  const game *g = k->g;
  const plan *steps = &own->player[i].pairs;
  const size_t rows = g->actions[i];
  if (own->entries == NULL) {
    kernel_player_deviations(k, i, sigma, payoffs);
    return;
  }
  const jacobian_block *row = k->blocks + k->first_block[i];
  double *blocks[MAX_PLAYERS];
  for (size_t n = 0; n + 1 < g->players; n++) {
    blocks[row[n].other] = own->entries + (row[n].entries - own->entries);
    vector_fill(rows * row[n].columns, 0, blocks[row[n].other]);
  }
  marginals_pairs(&own->sweep, &own->player[i], as_table(g)->payoffs[i].working, sigma,
                  g->scale[i].factor, blocks);
  if (steps->count == 0) {
    kernel_player_deviations(k, i, sigma, payoffs);
  } else {
    /* Any block gives the deviation payoffs: u_i(a, sigma) = J_ij sigma_j. */
    const size_t j = steps->steps[steps->count - 1].other;
    vector_fill(rows, 0, payoffs);
    block_add_product(&row[j - (j > i)], 1, sigma + g->first[j], payoffs);
  }
  for (size_t n = 0; n + 1 < g->players; n++) {
    if (row[n].columns == 1) {
      vector_copy(rows, payoffs, blocks[row[n].other]);
    }
  }
}

const game_kind TABLE_KIND = {.create_kernel = create_kernel,
                              .deviations = deviations,
                              .add_jacobian = add_jacobian,
                              .jacobian = jacobian};
