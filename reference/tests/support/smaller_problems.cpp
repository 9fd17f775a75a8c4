#include <algorithm>
#include <tuple>

#include "support/dice.hpp"
#include "support/problems.hpp"
#include "thesis/ideals.hpp"

namespace qrefine::reference::sample {

namespace {

/// Every shrink lowers this, so shrinking ends.
std::tuple<std::size_t, Integer, bool, Integer, Integer> weight(const Problem& problem) {
  Integer indices = 0;
  Integer rest = 0;
  for (const Ideal& ideal : problem.ideals) {
    indices += index(ideal);
    rest += ideal.m() + ideal.b();
  }
  const Integer& discriminant = problem.order.discriminant();
  return {problem.ideals.size(), abs(discriminant), discriminant > 0, indices, rest};
}

/// The problem moved to another discriminant.
Problem transplanted(const Problem& problem, const Integer& discriminant) {
  Problem result{Order(discriminant), {}, 1};
  for (const Integer& factor : std::vector<Integer>{problem.conductor, 2, 3, 5, 7}) {
    for (Integer d = result.conductor * factor;
         factor > 1 && divides(d * d, discriminant) && is_discriminant(discriminant / (d * d));
         d *= factor) {
      result.conductor = d;
    }
  }
  for (const Ideal& ideal : problem.ideals) {
    result.ideals.push_back(nearest_ideal(result.order, ideal.m(), ideal.a(), ideal.b()));
  }
  return result;
}

/// The least discriminants, with each of their least ideals in each place.
void add_tiny_problems(const Problem& problem, std::vector<Problem>& result) {
  for (int k = 6; k <= 81; ++k) {
    const Integer discriminant = k % 2 == 0 ? -k / 2 : k / 2;
    if (!is_discriminant(discriminant)) {
      continue;
    }
    const Problem moved = result.emplace_back(transplanted(problem, discriminant));
    for (int n = 1; n <= 4; ++n) {
      for (const Ideal& ideal : thesis::ideals_of_index(moved.order, n)) {
        for (std::size_t i = 0; i < moved.ideals.size(); ++i) {
          result.emplace_back(moved).ideals[i] = ideal;
        }
      }
    }
  }
}

/// Proper divisors that need no factoring.
std::vector<Integer> easy_divisors(const Integer& n, const Problem& problem) {
  std::vector<Integer> result{1};
  for (const Integer& factor : std::vector<Integer>{problem.conductor, 210, 2, 3, 5, 7}) {
    result.insert(result.end(), {gcd(n, factor), n / gcd(n, factor)});
  }
  return result;
}

void add_smaller_ideals(const Problem& problem, std::size_t i, std::vector<Problem>& result) {
  const Ideal& ideal = problem.ideals[i];
  const auto add = [&](const Integer& m, const Integer& a, const Integer& b) {
    result.emplace_back(problem).ideals[i] = nearest_ideal(problem.order, m, a, b);
  };
  for (const Integer& m : easy_divisors(ideal.m(), problem)) {
    add(m, ideal.a(), ideal.b());
  }
  for (const Integer& a : easy_divisors(ideal.a(), problem)) {
    add(ideal.m(), a, ideal.b());
  }
  add(ideal.m(), ideal.a(), -ideal.b());
  for (const Integer& b : smaller_integers(ideal.b())) {
    add(ideal.m(), ideal.a(), b);
    add(ideal.m(), 0, b);
  }
  for (const Integer& m : smaller_integers(ideal.m() - 1)) {
    add(m + 1, ideal.a(), ideal.b());
  }
}

}  // namespace

std::vector<Problem> smaller_problems(const Problem& problem, const Shape& shape) {
  std::vector<Problem> result;
  for (std::size_t i = 0; i < problem.ideals.size(); ++i) {
    std::vector<Ideal>& fewer = result.emplace_back(problem).ideals;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
  }
  add_tiny_problems(problem, result);
  for (const Integer& d : easy_divisors(problem.conductor, problem)) {
    Problem& lifted =
        result.emplace_back(Problem{overorder(problem.order, d), {}, problem.conductor / d});
    for (const Ideal& ideal : problem.ideals) {
      lifted.ideals.push_back(lift(ideal, lifted.order));
    }
  }
  for (std::size_t i = 0; i < problem.ideals.size(); ++i) {
    add_smaller_ideals(problem, i, result);
  }
  // The same ideals stay valid for every Δ in one class mod 4·lcm(a).
  const Integer& discriminant = problem.order.discriminant();
  Integer period = 4;
  for (const Ideal& ideal : problem.ideals) {
    period = lcm(period, 4 * ideal.a());
  }
  for (const Integer& k : smaller_integers(discriminant / period)) {
    if (const Integer other = discriminant % period + k * period; is_discriminant(other)) {
      result.push_back(transplanted(problem, other));
    }
  }
  const auto limit = weight(problem);
  std::erase_if(result, [&](const Problem& candidate) {
    return weight(candidate) >= limit || !has_shape(candidate, shape);
  });
  return result;
}

}  // namespace qrefine::reference::sample
