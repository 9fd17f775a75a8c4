#include "operations/quadratic/refine/checker.hpp"

#include <utility>

#include "operations/quadratic/refine/claim.hpp"
#include "operations/quadratic/refine/columns.hpp"
#include "operations/quadratic/refine/coprimality.hpp"
#include "operations/quadratic/refine/exponents.hpp"
#include "operations/quadratic/refine/local_parts.hpp"
#include "operations/quadratic/refine/minimal_order.hpp"
#include "protocol/rejection.hpp"
#include "qrefine/reference/error.hpp"

namespace qrefine::oracle {
namespace {

/// The index of the order in the claimed one.
Integer claimed_lift(const Integer& discriminant, const Integer& over,
                     const std::optional<Integer>& stated) {
  try {
    Integer d = index(reference::Order(over), reference::Order(discriminant));
    if (stated && *stated != d) {
      throw Rejection("not_an_overorder", "the lift from " + show(discriminant) + " to " +
                                              show(over) + " is " + show(d) + ", not " +
                                              show(*stated));
    }
    return d;
  } catch (const reference::Error&) {
    throw Rejection(
        "not_an_overorder",
        show(over) + " is not the discriminant of an over-order of D = " + show(discriminant));
  }
}

/// Also brings each b between 0 and 2a.
void require_ideals(const Integer& discriminant, std::vector<Triple>& base) {
  const bool all_pass = are_ideals(discriminant, base);
  for (Triple& element : base) {
    if (const auto fault = all_pass ? std::nullopt : ideal_fault(discriminant, element)) {
      throw Rejection("not_an_ideal", fault->cause);
    }
    element.b = reference::mod(element.b, 2 * element.a);
  }
}

void require_no_units(const RefineClaim& claim) {
  for (const Triple& element : claim.base) {
    if (element.m == 1 && element.a == 1) {
      throw Rejection("trivial_element", "the base holds the unit " + claim.name(element));
    }
  }
}

void require_invertible(const Integer& discriminant, const std::vector<Triple>& base) {
  std::vector<Integer> squares;
  squares.reserve(base.size());
  for (const Triple& element : base) {
    squares.emplace_back(element.a * element.a);
  }
  const std::vector<reference::Order> orders = stand_in_orders(discriminant, std::move(squares));
  for (std::size_t j = 0; j < base.size(); ++j) {
    if (const Integer content = multiplier_index(to_engine(orders[j], base[j])); content != 1) {
      throw Rejection("not_invertible", show(base[j]) + " belongs to the larger order of D = " +
                                            show(Integer(discriminant / (content * content))));
    }
  }
}

/// The ideals (|n|), for an even discriminant.
std::vector<Triple> rational_ideals(const std::vector<Integer>& integers) {
  std::vector<Triple> ideals;
  ideals.reserve(integers.size());
  for (const Integer& n : integers) {
    ideals.push_back({abs(n), 1, 0});
  }
  return ideals;
}

}  // namespace

void check_refinement(const Integer& discriminant, const std::vector<Triple>& inputs,
                      const Field& response) {
  const Integer over = response["D"].integer();
  RefineClaim claim(response, read_triples(response["base"]), inputs.size(), false);
  std::optional<Integer> stated;
  if (response.has("lift")) {
    stated = response["lift"].integer();
  }

  const Integer d = claimed_lift(discriminant, over, stated);
  require_ideals(over, claim.base);
  require_no_units(claim);
  require_invertible(over, claim.base);
  require_coprime_base(over, claim);
  std::vector<SparseVector> columns =
      d == 1 ? true_columns(over, inputs, claim)
             : true_columns(over, lifted_triples(inputs, d, over), claim);
  const Integer least = d == 1 ? d : least_lift(discriminant, inputs, d, claim.base, columns);
  if (least != d) {
    throw Rejection(
        "order_not_minimal",
        "the smaller order of D = " + show(Integer(discriminant / (least * least))) + " suffices");
  }
  require_minimal_base(std::move(columns), claim.element_name());
}

void check_refinement(const std::vector<Integer>& inputs, const Field& response) {
  const std::vector<Integer> base = response["base"].integers();
  const RefineClaim claim(response, rational_ideals(base), inputs.size(), true);
  for (const Integer& element : base) {
    if (element <= 0) {
      throw Rejection("not_an_ideal",
                      "the base holds " + show(element) + ", which is not positive");
    }
  }
  require_no_units(claim);
  const Integer any_discriminant = -4;
  require_coprime_base(any_discriminant, claim);
  require_minimal_base(true_columns(any_discriminant, rational_ideals(inputs), claim),
                       claim.element_name());
}

}  // namespace qrefine::oracle
