/* Actions that nothing in the game tells apart.
 *
 * The classes are such that, wherever the actions of each class have equal probabilities, they
 * also have equal advantages in the caller's units. So a process that treats payoffs evenly and
 * starts from uniform play keeps them equal, and needs one unknown per class. Every symmetry of the
 * game, of players or of actions, moves actions only within their classes. */
#ifndef NASHD_ACTION_CLASSES_H
#define NASHD_ACTION_CLASSES_H

#include "run/run.h"

#define NO_ACTION SIZE_MAX

typedef struct class_member class_member;

/* Actions are places in a profile vector. */
typedef struct {
  size_t count;
  size_t *leader; /* the first action of each action's class */
  size_t *next;   /* the following action of the class, or NO_ACTION */
  class_member *members;
  double *sigma, *values; /* scratch */
} action_classes;

/* One class of all actions. False when memory runs out. */
bool action_classes_create(action_classes *classes, run *r);

/* Splits classes until they have the property above. `units` brings each player's scaled payoffs
 * to a common scale. False if the run has ended. */
bool action_classes_refine(action_classes *classes, run *r, const double *units);

/* Parts actions whose values differ by more than the sum of their margins. Both are profile
 * vectors. Returns whether any class was split. */
bool action_classes_split(action_classes *classes, const game *g, const double *values,
                          const double *margins);

/* Gives every action the value of its leader. Does nothing if `classes` is NULL. */
void action_classes_spread(const action_classes *classes, const game *g, double *values);

/* Whether `a` is the first of its class, as every action is if `classes` is NULL. */
static inline bool action_leads(const action_classes *classes, size_t a) {
  return classes == NULL || classes->leader[a] == a;
}

#endif
