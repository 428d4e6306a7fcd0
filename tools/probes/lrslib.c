#include <stdio.h>

#define MA
#define GMP
#include <lrslib/lrsrestart.h>

#include <lrslib/lrslib.h>

int main(void) {
  return (int)lrs_alloc_dat("")->messages;
}
