#include <klu.h>

int main(void) {
  klu_common common;
  return !klu_defaults(&common);
}
