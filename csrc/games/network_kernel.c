/* The kernel of a network: that of a table for each term, added up. A player's Jacobian has a block
 * for each other player in one of their terms. */
#include "base/vector.h"
#include "games/kernel.h"
#include "games/network.h"
#include "tensor/marginals.h"

typedef struct {
  kernel kernel;
  sweeper sweep;
  marginals *terms;
  double *scratch;   /* a strategy */
  double *entries;   /* of all blocks in turn */
  double **block_of; /* by other player, for the row in hand */
} network_kernel;

static kernel *create_kernel(const game *g, kernel_path path, arena *memory) {
  const network *net = as_network(g);
  const size_t count = net->first_term[g->players];
  network_kernel *own = arena_alloc(memory, 1, sizeof *own);
  if (own == NULL) {
    return NULL;
  }
  *own = (network_kernel){.kernel = {.g = g, .memory = memory},
                          .sweep = sweeper_create(path == KERNEL_FASTEST, memory),
                          .terms = arena_alloc(memory, count, sizeof(marginals)),
                          .scratch = arena_doubles(memory, g->actions[game_largest_player(g)])};
  for (size_t n = 0; n < count && !memory->failed; n++) {
    if (net->terms[n].shape.axes != 2) {
      own->terms[n] = marginals_create(&own->sweep, net->terms[n].shape, 0);
    }
  }
  return &own->kernel;
}

/* A term of two players is a block already. */
static jacobian_block as_block(const network_term *term) {
  return (jacobian_block){.other = term->scope[1],
                          .rows = term->shape.extent[0],
                          .columns = term->shape.extent[1],
                          .entries = term->payoffs.working,
                          .factor = term->weight};
}

static void deviations(kernel *k, size_t i, const double *sigma, double factor, double *payoffs) {
  network_kernel *own = (network_kernel *)k;
  const network *net = as_network(k->g);
  const size_t actions = k->g->actions[i];
  vector_fill(actions, 0, payoffs);
  for (size_t n = net->first_term[i]; n < net->first_term[i + 1]; n++) {
    const network_term *term = &net->terms[n];
    if (term->shape.axes == 2) {
      const jacobian_block block = as_block(term);
      block_add_product(&block, 1, sigma + term->shape.first[1], payoffs);
      continue;
    }
    marginals_single(&own->sweep, &own->terms[n], term->payoffs.working, sigma, term->weight,
                     own->scratch);
    for (size_t a = 0; a < actions; a++) {
      payoffs[a] += own->scratch[a];
    }
  }
  for (size_t a = 0; a < actions; a++) {
    payoffs[a] *= factor;
  }
}

static void add_jacobian(kernel *k) {
  network_kernel *own = (network_kernel *)k;
  const game *g = k->g;
  const network *net = as_network(g);
  size_t most_blocks = 0;
  for (size_t n = 0; n < net->first_term[g->players]; n++) {
    most_blocks += net->terms[n].shape.axes - 1;
    if (net->terms[n].shape.axes > 2) {
      marginals_add_pairs(&own->sweep, &own->terms[n]);
    }
  }
  k->blocks = arena_alloc(k->memory, most_blocks, sizeof(jacobian_block));
  own->block_of = arena_alloc(k->memory, g->players, sizeof(double *));
  size_t *last_row = arena_zeros(k->memory, g->players, sizeof(size_t)); /* counted from 1 */
  size_t count = 0;
  size_t entries = 0;
  for (size_t i = 0; i < g->players && !k->memory->failed; i++) {
    for (size_t n = net->first_term[i]; n < net->first_term[i + 1]; n++) {
      for (size_t axis = 1; axis < net->terms[n].shape.axes; axis++) {
        const size_t j = net->terms[n].scope[axis];
        if (last_row[j] != i + 1) {
          last_row[j] = i + 1;
          k->blocks[count++] = (jacobian_block){j, g->actions[i], g->actions[j], .factor = 1};
          entries += g->actions[i] * g->actions[j];
        }
      }
    }
    k->first_block[i + 1] = count;
  }
  double *room = own->entries = arena_doubles(k->memory, entries);
  for (size_t n = 0; n < count && room != NULL; n++) {
    k->blocks[n].entries = room;
    room += k->blocks[n].rows * k->blocks[n].columns;
  }
}

static void add_term(network_kernel *own, size_t n, const double *sigma, double factor) {
  const network_term *term = &as_network(own->kernel.g)->terms[n];
  double *blocks[MAX_AXES];
  for (size_t axis = 1; axis < term->shape.axes; axis++) {
    blocks[axis] = own->block_of[term->scope[axis]];
  }
  factor *= term->weight;
  for (size_t cell = 0; term->shape.axes == 2 && cell < term->shape.cells; cell++) {
    blocks[1][cell] += factor * term->payoffs.working[cell];
  }
  if (term->shape.axes > 2) {
    marginals_pairs(&own->sweep, &own->terms[n], term->payoffs.working, sigma, factor, blocks);
  }
}

static void jacobian(kernel *k, size_t i, const double *sigma, double *payoffs) {
  network_kernel *own = (network_kernel *)k;
  const network *net = as_network(k->g);
  size_t count = 0;
  const jacobian_block *row = kernel_jacobian_row(k, i, &count);
  for (size_t n = 0; n < count; n++) {
    own->block_of[row[n].other] = own->entries + (row[n].entries - own->entries);
    vector_fill(row[n].rows * row[n].columns, 0, own->block_of[row[n].other]);
  }
  for (size_t n = net->first_term[i]; n < net->first_term[i + 1]; n++) {
    add_term(own, n, sigma, k->g->scale[i].factor);
  }
  kernel_player_deviations(k, i, sigma, payoffs);
  for (size_t n = 0; n < count; n++) {
    block_anchor(row[n].rows, row[n].columns, own->block_of[row[n].other],
                 sigma + k->g->first[row[n].other], payoffs, own->scratch);
  }
}

const game_kind NETWORK_KIND = {.create_kernel = create_kernel,
                                .deviations = deviations,
                                .add_jacobian = add_jacobian,
                                .jacobian = jacobian,
                                .expand = network_expand};
