#include "operations/quadratic/refine/checker.hpp"

#include <span>

#include "judging/common_factors.hpp"
#include "judging/expect.hpp"
#include "operations/quadratic/refine/claim.hpp"
#include "operations/quadratic/refine/minimal_order.hpp"
#include "operations/quadratic/refine/monoid.hpp"
#include "qrefine/reference/error.hpp"

namespace qrefine::oracle {
namespace {

template <typename Value>
std::vector<Integer> indices_of(std::span<const Value> values) {
  std::vector<Integer> indices;
  indices.reserve(values.size());
  for (const Value& value : values) {
    indices.push_back(index(value));
  }
  return indices;
}

template <typename Value>
void require_no_units(const std::vector<Value>& base) {
  for (const Value& element : base) {
    if (index(element) == 1) {
      throw Rejection("trivial_element", "the base holds the unit " + show(element));
    }
  }
}

/// Any two elements lie in different halves of some range, so only halves are compared.
template <typename Value>
void require_coprime(std::span<const Value> base) {
  if (base.size() < 2) {
    return;
  }
  const std::span<const Value> left = base.first(base.size() / 2);
  const std::span<const Value> right = base.subspan(left.size());
  require_coprime(left);
  require_coprime(right);
  for_each_sharing_pair(indices_of(left), indices_of(right), [&](std::size_t i, std::size_t j) {
    if (const Value common = sum(left[i], right[j]); index(common) != 1) {
      throw Rejection("not_coprime", show(left[i]) + " and " + show(right[j]) +
                                         " share the factor " + show(common));
    }
  });
}

/// The exponents over a coprime base are unique (Lemma 2.13), so they are found by division and
/// then compared with the claim. A claimed exponent, however large, is never expanded.
template <typename Value>
std::vector<SparseVector> true_columns(const std::vector<Value>& inputs,
                                       const std::vector<Value>& base,
                                       const ClaimedExponents& claim) {
  std::vector<SparseVector> columns(base.size());
  std::vector<Integer> totals(base.size());
  const auto candidates = sharing_positions(indices_of<Value>(inputs), indices_of<Value>(base));
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const auto name = [&] { return "input " + std::to_string(i) + ", " + show(inputs[i]) + ","; };
    SparseVector row;
    Value rest = inputs[i];
    for (const std::size_t j : candidates[i]) {
      if (const unsigned long exponent = divide_out(rest, base[j]); exponent > 0) {
        row[j] = columns[j][i] = exponent;
        totals[j] += exponent;
      }
    }
    if (index(rest) != 1) {
      throw Rejection("wrong_product",
                      name() + " is no power product of the base: " + show(rest) + " is left over");
    }
    for (std::size_t j = 0; claim.rows && (*claim.rows)[i] != row && j < base.size(); ++j) {
      const auto& claimed = (*claim.rows)[i];
      const Integer truth = row.contains(j) ? row.at(j) : 0;
      const Integer given = claimed.contains(j) ? claimed.at(j) : 0;
      if (truth != given) {
        throw Rejection("wrong_product", name() + " holds " + show(base[j]) + " to the power " +
                                             show(truth) + ", not " + show(given));
      }
    }
  }
  for (std::size_t j = 0; claim.totals && j < base.size(); ++j) {
    if ((*claim.totals)[j] != totals[j]) {
      throw Rejection("wrong_product", "the total exponent of " + show(base[j]) + " is " +
                                           show(totals[j]) + ", not " + show((*claim.totals)[j]));
    }
  }
  return columns;
}

/// Each element of the minimal base is a power product of this one (Satz 2.21). It is a single
/// element of it exactly when the columns are primitive and distinct.
template <typename Value>
void require_minimal_base(const std::vector<Value>& base,
                          const std::vector<SparseVector>& columns) {
  std::map<SparseVector, std::size_t> seen;
  for (std::size_t j = 0; j < base.size(); ++j) {
    Integer content = 0;
    for (const auto& entry : columns[j]) {
      content = gcd(content, entry.second);
    }
    if (content != 1) {
      throw Rejection(
          "base_not_minimal",
          show(base[j]) + (content == 0
                               ? " divides no input"
                               : " can be replaced by its power with exponent " + show(content)));
    }
    if (const auto [twin, is_new] = seen.emplace(columns[j], j); !is_new) {
      throw Rejection("base_not_minimal", show(base[twin->second]) + " and " + show(base[j]) +
                                              " can be replaced by their product");
    }
  }
}

reference::Order claimed_over_order(const reference::Order& order, const Integer& discriminant,
                                    const std::optional<Integer>& claimed_lift) {
  try {
    reference::Order over(discriminant);
    const Integer d = index(over, order);
    if (claimed_lift && *claimed_lift != d) {
      throw Rejection("not_an_overorder", "the lift from " + show(order.discriminant()) + " to " +
                                              show(discriminant) + " is " + show(d) + ", not " +
                                              show(*claimed_lift));
    }
    return over;
  } catch (const reference::Error&) {
    throw Rejection("not_an_overorder", show(discriminant) +
                                            " is not the discriminant of an over-order of D = " +
                                            show(order.discriminant()));
  }
}

}  // namespace

void check_refinement(const reference::Order& order, const std::vector<reference::Ideal>& inputs,
                      const Field& response) {
  const Integer discriminant = response["D"].integer();
  const std::vector<Triple> triples = response["base"].each(read_triple);
  const ClaimedExponents claim(response, inputs.size(), triples.size());
  std::optional<Integer> claimed_lift;
  if (response.has("lift")) {
    claimed_lift = response["lift"].integer();
  }

  const reference::Order over = claimed_over_order(order, discriminant, claimed_lift);
  std::vector<reference::Ideal> base;
  base.reserve(triples.size());
  for (const Triple& triple : triples) {
    base.push_back(claimed_ideal(over, triple));
  }
  require_no_units(base);
  for (const reference::Ideal& element : base) {
    if (!is_invertible(element)) {
      throw Rejection("not_invertible", show(element) + " belongs to the larger order of D = " +
                                            show(multiplier_ring(element).discriminant()));
    }
  }
  require_coprime<reference::Ideal>(base);

  std::vector<reference::Ideal> lifted;
  lifted.reserve(inputs.size());
  for (const reference::Ideal& input : inputs) {
    lifted.push_back(lift(input, over));
  }
  const std::vector<SparseVector> columns = true_columns(lifted, base, claim);
  if (const reference::Order least = minimal_order(order, inputs, over); least != over) {
    throw Rejection("order_not_minimal",
                    "the smaller order of D = " + show(least.discriminant()) + " suffices");
  }
  require_minimal_base(base, columns);
}

void check_refinement(const std::vector<Integer>& inputs, const Field& response) {
  const std::vector<Integer> base = response["base"].integers();
  const ClaimedExponents claim(response, inputs.size(), base.size());
  for (const Integer& element : base) {
    if (element <= 0) {
      throw Rejection("not_an_ideal",
                      "the base holds " + show(element) + ", which is not positive");
    }
  }
  require_no_units(base);
  require_coprime<Integer>(base);

  std::vector<Integer> sizes;
  sizes.reserve(inputs.size());
  for (const Integer& input : inputs) {
    sizes.emplace_back(abs(input));
  }
  require_minimal_base(base, true_columns(sizes, base, claim));
}

}  // namespace qrefine::oracle
