#include "tensor/sweeper.h"

#include "platform/blas.h"
#include "tensor/avx2.h"

/* Below this many elements each, threads cost more than they save. */
enum { ELEMENTS_PER_THREAD = 50000 };

/* A contraction cut along its last axis. Sums over that axis are added up afterwards, in a fixed
 * order, so the result does not depend on which thread was quicker. */
typedef struct {
  contraction whole;
  size_t parts;
  double *partial_sums;
} shared_contraction;

static size_t count_parts(const sweeper *s, const size_t *extent) {
  size_t parts = extent[0] * extent[1] * extent[2] / ELEMENTS_PER_THREAD;
  parts = parts < extent[2] / 2 ? parts : extent[2] / 2;
  parts = parts < s->threads ? parts : s->threads;
  return parts > 0 ? parts : 1;
}

static void reserve(arena *memory, double **array, size_t *size, size_t needed) {
  double *grown = arena_grow(memory, *array, size, needed, sizeof(double));
  *array = grown != NULL ? grown : *array;
}

sweeper sweeper_create(bool fused, arena *memory) {
  return (sweeper){.memory = memory, .fused = fused && avx2_available()};
}

void sweeper_prepare(sweeper *s, const plan *steps) {
  if (s->threads == 0) {
    /* The user sets one thread count, OpenBLAS's, and only one of the two pools works at a time. */
    const size_t threads = s->fused ? blas_threads() : 1;
    s->threads = threads < MAX_TEAM_SIZE ? threads : MAX_TEAM_SIZE;
  }
  reserve(s->memory, &s->scratch, &s->scratch_size, steps->scratch);
  reserve(s->memory, &s->weights, &s->weights_size, steps->weights);
  for (size_t n = 0; n < steps->count; n++) {
    const plan_step *step = &steps->steps[n];
    const size_t parts = count_parts(s, step->extent);
    if (parts > 1 && s->crew == NULL) {
      s->crew = team_create(s->threads, s->memory);
    }
    if (parts > 1 && step->result[2] != PLACE_NONE) {
      reserve(s->memory, &s->partial_sums, &s->partial_sums_size,
              (parts - 1) * step->extent[0] * step->extent[1]);
    }
  }
}

static void contract_part(const void *argument, size_t part) {
  const shared_contraction *shared = argument;
  contraction job = shared->whole;
  const size_t slab = job.extent[0] * job.extent[1];
  const size_t begin = job.extent[2] * part / shared->parts;
  job.extent[2] = job.extent[2] * (part + 1) / shared->parts - begin;
  job.array += begin * slab;
  if (job.result[0] != NULL) {
    job.result[0] += begin * job.extent[1];
  }
  if (job.result[1] != NULL) {
    job.result[1] += begin * job.extent[0];
  }
  if (job.result[2] != NULL && part > 0) {
    job.weights[2] += begin;
    job.result[2] = shared->partial_sums + (part - 1) * slab;
  }
  avx2_contract(&job);
}

static void contract(const sweeper *s, const contraction *job) {
  const size_t parts = count_parts(s, job->extent);
  if (!s->fused) {
    contract_with_blas(job);
  } else if (parts == 1) {
    avx2_contract(job);
  } else {
    const shared_contraction shared = {*job, parts, s->partial_sums};
    team_run(s->crew, parts, contract_part, &shared);
    const size_t slab = job->extent[0] * job->extent[1];
    for (size_t part = 1; job->result[2] != NULL && part < parts; part++) {
      const double *partial = s->partial_sums + (part - 1) * slab;
      for (size_t n = 0; n < slab; n++) {
        job->result[2][n] += partial[n];
      }
    }
  }
}

/* The members' joint weights, the lowest axis changing fastest. */
static const double *kronecker(const tensor_shape *shape, axis_set members, const double *weights,
                               double *room) {
  const double *joint = NULL;
  size_t length = 1;
  for (size_t i = 0; members != 0; i++, members >>= 1U) {
    if (!(members & 1U)) {
      continue;
    }
    const double *own = weights + shape->first[i];
    for (size_t a = shape->extent[i]; joint != NULL && a-- > 0;) {
      const double weight = own[a];
      for (size_t n = 0; n < length; n++) {
        room[a * length + n] = joint[n] * weight;
      }
    }
    joint = joint == NULL ? own : room;
    length *= shape->extent[i];
  }
  return joint;
}

const double *sweeper_advance(sweeper *s, const tensor_shape *shape, const plan *steps,
                              size_t *next, const double *array, const double *weights) {
  for (;; ++*next) {
    const plan_step *step = &steps->steps[*next];
    const double *source = step->source == PLACE_ARRAY ? array : s->scratch + step->source;
    if (step->delivers) {
      return source;
    }
    contraction job = {.array = source};
    double *room = s->weights;
    for (size_t k = 0; k < 3; k++) {
      job.extent[k] = step->extent[k];
      if (step->result[k] != PLACE_NONE) {
        job.weights[k] = kronecker(shape, step->members[k], weights, room);
        job.result[k] = s->scratch + step->result[k];
        room += step->extent[k];
      }
    }
    contract(s, &job);
  }
}
