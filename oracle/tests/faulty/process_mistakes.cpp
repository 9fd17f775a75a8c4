// Programs that break the protocol when they meet an ideal that is not invertible.

#include <cstdlib>
#include <iostream>

#include "faulty/mistake.hpp"

namespace qrefine::oracle::test {
namespace {

template <void (*misbehave)()>
Json unless_invertible(const Json& request) {
  if (!is_invertible(operands_of(request)[0])) {
    misbehave();
  }
  return right_answer(request);
}

void fail_an_assertion() {
  std::cerr << "assertion failed: gcd(a, b, c) == 1\n";
  std::abort();
}

void exit_quietly() { std::_Exit(0); }

void print_a_warning() { std::cout << "*** warning: \xff\x1b[2J]]> not invertible\n"; }

}  // namespace

std::vector<Mistake> process_mistakes() {
  return {
      {"fail_an_assertion", "norm", unless_invertible<fail_an_assertion>, "crashed", 4, 5},
      {"exit_quietly", "norm", unless_invertible<exit_quietly>, "crashed", 4, 5},
      {"print_a_warning", "norm", unless_invertible<print_a_warning>, "not_json", 4, 5},
  };
}

}  // namespace qrefine::oracle::test
