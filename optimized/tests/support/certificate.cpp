#include "support/certificate.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "integers/gmp_calls.hpp"
#include "integers/trees/trees.hpp"
#include "quadratic/ideals/unchecked.hpp"

namespace qrefine::optimized {
namespace {

/// A coprime base is the minimal one exactly when its columns are primitive and distinct.
template <class Answer>
std::string matrix_flaw(const Answer& answer, std::size_t inputs) {
  if (answer.exponents.size() != inputs || answer.totals.size() != answer.base.size()) {
    return "wrong dimensions";
  }
  std::vector<Exponents> columns(answer.base.size());
  for (std::size_t i = 0; i < inputs; ++i) {
    std::size_t least = 0;
    for (const auto& [position, exponent] : answer.exponents[i]) {
      if (position < least || position >= columns.size() || exponent == 0) {
        return "a malformed row";
      }
      least = position + 1;
      columns[position].emplace_back(i, exponent);
    }
  }
  for (std::size_t j = 0; j < columns.size(); ++j) {
    std::uint64_t common = 0;
    std::uint64_t total = 0;
    for (const auto& term : columns[j]) {
      common = std::gcd(common, term.second);
      total += term.second;
    }
    if (common != 1 || total != answer.totals[j]) {
      return common != 1 ? "a column is not primitive" : "a wrong total";
    }
  }
  std::sort(columns.begin(), columns.end());
  return std::adjacent_find(columns.begin(), columns.end()) == columns.end() ? "" : "equal columns";
}

Ideal expand_row(const Refinement& answer, std::span<const Exponents::value_type> row) {
  if (row.size() <= 1) {
    return row.empty() ? unit_ideal(answer.order)
                       : power(answer.order, answer.base[row[0].first],
                               static_cast<unsigned long>(row[0].second));
  }
  return product(answer.order, expand_row(answer, row.first(row.size() / 2)),
                 expand_row(answer, row.subspan(row.size() / 2)));
}

/// Only ideals whose indices share an element of a certified coprime base can meet.
std::string coprimality_flaw(const Refinement& answer) {
  const std::vector<Integer> indices = Workload{answer.order, answer.base}.norms();
  const IntegerRefinement hint = refine(indices, {.threads = 0});
  if (const std::string flaw = refinement_flaw(indices, hint); !flaw.empty()) {
    return "the indices: " + flaw;
  }
  std::vector<std::vector<std::size_t>> holders(hint.base.size());
  for (std::size_t i = 0; i < indices.size(); ++i) {
    for (const auto& term : hint.exponents[i]) {
      for (const std::size_t j : holders[term.first]) {
        if (!is_unit_ideal(sum(answer.order, answer.base[i], answer.base[j]))) {
          return "not coprime";
        }
      }
      holders[term.first].push_back(i);
    }
  }
  const auto key = [&](std::size_t i) {
    return std::tie(indices[i], answer.base[i].m(), answer.base[i].b());
  };
  for (std::size_t i = 0; i < indices.size(); ++i) {
    if (indices[i] == 1 || (i > 0 && key(i - 1) >= key(i))) {
      return "the base does not ascend from above 1";
    }
  }
  return "";
}

}  // namespace

std::vector<Integer> batch_gcd(const std::vector<Integer>& numbers) {
  std::vector<std::vector<Integer>> levels{numbers};
  while (levels.back().size() > 1) {
    const std::vector<Integer>& below = levels.back();
    std::vector<Integer> above((below.size() + 1) / 2);
    for (std::size_t i = 0; i < above.size(); ++i) {
      above[i] = 2 * i + 1 < below.size() ? Integer(below[2 * i] * below[2 * i + 1]) : below[2 * i];
    }
    levels.push_back(std::move(above));
  }
  Integer square;
  for (; levels.size() > 1; levels.pop_back()) {
    std::vector<Integer>& below = levels[levels.size() - 2];
    for (std::size_t i = 0; i < below.size(); ++i) {
      square = below[i] * below[i];
      below[i] = levels.back()[i / 2] % square;
    }
  }
  std::vector<Integer> result = std::move(levels.front());
  for (std::size_t i = 0; i < result.size(); ++i) {
    divide_exactly(result[i], numbers[i]);
    result[i] = gcd(result[i], numbers[i]);
  }
  return result;
}

std::string refinement_flaw(const std::vector<Integer>& inputs, const IntegerRefinement& answer) {
  if (std::string flaw = matrix_flaw(answer, inputs.size()); !flaw.empty()) {
    return flaw;
  }
  for (std::size_t j = 0; j < answer.base.size(); ++j) {
    if (answer.base[j] <= (j == 0 ? 1 : answer.base[j - 1])) {
      return "the base does not ascend from above 1";
    }
  }
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    std::vector<Integer> factors;
    for (const auto& [position, exponent] : answer.exponents[i]) {
      factors.push_back(raised(answer.base[position], exponent));
    }
    if (product_of(factors, {}) != abs(inputs[i])) {
      return "a wrong product";
    }
  }
  const std::vector<Integer> shared = batch_gcd(answer.base);
  return std::all_of(shared.begin(), shared.end(), is_one) ? "" : "not coprime";
}

std::string refinement_flaw(const Workload& workload, const Refinement& answer) {
  const Integer& discriminant = answer.order.discriminant();
  if (answer.lift != workload.lift ||
      answer.lift * answer.lift * discriminant != workload.order.discriminant()) {
    return "the wrong order";
  }
  if (std::string flaw = matrix_flaw(answer, workload.ideals.size()); !flaw.empty()) {
    return flaw;
  }
  for (const Ideal& ideal : answer.base) {
    if (ideal.b() < 0 || ideal.b() >= 2 * ideal.a() ||
        !divides(4 * ideal.a(), ideal.b() * ideal.b() - discriminant) ||
        !is_invertible(answer.order, ideal)) {
      return "not an invertible ideal in standard form";
    }
  }
  for (std::size_t i = 0; i < workload.ideals.size(); ++i) {
    if (expand_row(answer, answer.exponents[i]) !=
        lift_by(workload.ideals[i], answer.lift, answer.order)) {
      return "a wrong product";
    }
  }
  return coprimality_flaw(answer);
}

}  // namespace qrefine::optimized
