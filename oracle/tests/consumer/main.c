#include <qrefine/qrefine.h>
#include <stdio.h>

int main(int argc, char** argv) {
  char* response = qrefine_answer(argv[argc - 1], NULL);
  const int failed = response == NULL || puts(response) < 0;
  qrefine_free(response);
  return failed;
}
