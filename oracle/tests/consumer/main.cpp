#include <iostream>
#include <qrefine/optimized/refine.hpp>
#include <qrefine/oracle/oracle.hpp>
#include <qrefine/reference/refine.hpp>

int main(int /*argc*/, char** argv) {
  const qrefine::optimized::Order fast(-36);
  const qrefine::reference::Order literal(-36);
  if (refine(fast, {{fast, 3, 1, 0}, {fast, 1, 9, 0}}).order.discriminant() != -4 ||
      refine(literal, {{literal, 3, 1, 0}, {literal, 1, 9, 0}}).order.discriminant() != -4) {
    return 1;
  }
  std::cout << qrefine::oracle::answer(argv[1]) << '\n';
}
