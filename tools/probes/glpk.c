#include <glpk.h>

int main(void) {
  return glp_init_env();
}
