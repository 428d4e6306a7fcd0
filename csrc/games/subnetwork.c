#include "games/subnetwork.h"

/* Sums out the axes of those who are not members. `scope` is room for the term's axes. */
static term_source restrict_term(const network_term *term, const size_t *place, const double *sigma,
                                 size_t *scope, arena *memory) {
  const tensor_shape *shape = &term->shape;
  size_t stride[MAX_AXES]; /* in the result; 0 for an axis that is summed */
  size_t axes = 0;
  size_t cells = 1;
  for (size_t k = 0; k < shape->axes; k++) {
    const bool stays = place[term->scope[k]] != NOT_A_MEMBER;
    stride[k] = stays ? cells : 0;
    if (stays) {
      scope[axes++] = place[term->scope[k]];
      cells *= shape->extent[k];
    }
  }
  double *payoffs = arena_zeros(memory, cells, sizeof(double));
  for (size_t start = 0; payoffs != NULL && start < shape->cells; start += shape->extent[0]) {
    double weight = term->weight;
    double *to = payoffs;
    for (size_t k = 1; k < shape->axes; k++) {
      const size_t action = start / shape->stride[k] % shape->extent[k];
      weight *= stride[k] == 0 ? sigma[shape->first[k] + action] : 1;
      to += action * stride[k];
    }
    for (size_t a = 0; a < shape->extent[0]; a++) {
      to[a] += weight * term->payoffs.working[start + a];
    }
  }
  return (term_source){axes, scope, payoffs};
}

bool subnetwork_create(network *part, const network *whole, size_t count, const size_t *members,
                       const size_t *place, const double *sigma, arena *memory) {
  size_t terms = 0;
  size_t axes = 0;
  for (size_t k = 0; k < count; k++) {
    for (size_t n = whole->first_term[members[k]]; n < whole->first_term[members[k] + 1]; n++) {
      terms++;
      axes += whole->terms[n].shape.axes;
    }
  }
  size_t *actions = arena_alloc(memory, count, sizeof(size_t));
  size_t *scopes = arena_alloc(memory, axes, sizeof(size_t));
  term_source *sources = arena_alloc(memory, terms, sizeof(term_source));
  for (size_t k = 0, made = 0; k < count && !memory->failed; k++) {
    actions[k] = whole->game.actions[members[k]];
    for (size_t n = whole->first_term[members[k]]; n < whole->first_term[members[k] + 1]; n++) {
      sources[made] = restrict_term(&whole->terms[n], place, sigma, scopes, memory);
      scopes += sources[made++].axes;
    }
  }
  return !memory->failed &&
         network_create(part, count, actions, terms, sources, memory) == NASHD_OK;
}
