int openblas_get_num_threads(void);

int main(void) {
  return openblas_get_num_threads() < 1;
}
