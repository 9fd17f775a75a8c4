// Refines with lowered thresholds, so that problems which the proved program can solve take the
// paths of large ones. ./run prove builds and runs it.
//
// A line holds the argument of lowered_tuning, then D and the triples, or 0 and the integers. The
// reply holds the numbers of the protocol's response, in their sequence.

#include <cstddef>
#include <cstdint>
#include <exception>
#include <iostream>
#include <iterator>
#include <sstream>
#include <string>
#include <vector>

#include "optimized/runtime/tuning.hpp"
#include "qrefine/optimized/refine.hpp"

namespace qrefine::optimized {
namespace {

template <typename Result>
void write_exponents(const Result& result) {
  for (const Exponents& row : result.exponents) {
    std::cout << row.size() << ' ';
    for (const auto& [position, exponent] : row) {
      std::cout << position << ' ' << exponent << ' ';
    }
  }
  for (const std::uint64_t total : result.totals) {
    std::cout << total << ' ';
  }
  std::cout << '\n';
}

void reply_with_lowered_tuning(const std::string& line) {
  std::istringstream words(line);
  std::uint64_t seed = 0;
  Integer discriminant;
  words >> seed >> discriminant;
  const std::vector<Integer> numbers(std::istream_iterator<Integer>(words), {});
  const Tuning tuning = lowered_tuning(seed);
  const Options options{.threads = seed % 4 == 0 ? 2U : 1U, .tuning = &tuning};
  if (discriminant == 0) {
    const IntegerRefinement result = refine(numbers, options);
    for (const Integer& element : result.base) {
      std::cout << element << ' ';
    }
    write_exponents(result);
    return;
  }
  const Order order(discriminant);
  std::vector<Ideal> ideals;
  for (std::size_t i = 0; i + 2 < numbers.size(); i += 3) {
    ideals.emplace_back(order, numbers[i], numbers[i + 1], numbers[i + 2]);
  }
  const Refinement result = refine(order, ideals, options);
  std::cout << result.order.discriminant() << ' ' << result.lift << ' ';
  for (const Ideal& element : result.base) {
    std::cout << element.m() << ' ' << element.a() << ' ' << element.b() << ' ';
  }
  write_exponents(result);
}

}  // namespace
}  // namespace qrefine::optimized

int main() {
  try {
    for (std::string line; std::getline(std::cin, line);) {
      qrefine::optimized::reply_with_lowered_tuning(line);
    }
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
