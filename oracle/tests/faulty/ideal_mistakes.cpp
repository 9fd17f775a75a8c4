#include <algorithm>

#include "faulty/mistake.hpp"
#include "reference/integers/euclid.hpp"

namespace qrefine::oracle::test {
namespace {

Json with_ideal(const Triple& ideal) { return Json::object({{"ideal", to_json(ideal)}}); }

/// Complex conjugation, which fixes a real field.
Json conjugate_as_complex(const Json& request) {
  return integer_at(request, "D") > 0 ? with_ideal(to_triple(operands_of(request)[0]))
                                      : right_answer(request);
}

Json conjugate_mod_a(const Json& request) {
  const reference::Ideal ideal = operands_of(request)[0];
  return with_ideal({ideal.m(), ideal.a(), reference::mod(-ideal.b(), ideal.a())});
}

Json refuse_unreduced_b(const Json& request) {
  const Triple ideal = read_triple(Field::request(request)["ideal"]);
  if (ideal.b < 0 || ideal.b >= 2 * ideal.a) {
    throw Error("bad_ideal", "b is out of range");
  }
  return right_answer(request);
}

Json invertible_by_conductor(const Json& request) {
  const reference::Ideal ideal = operands_of(request)[0];
  const bool coprime = gcd(index(ideal), smooth_conductor(ideal.order())) == 1;
  return right_answer(request).set("invertible", Json::boolean(coprime && is_invertible(ideal)));
}

Json ring_without_square(const Json& request) {
  const Integer ring = integer_at(request, "D") / multiplier_index(operands_of(request)[0]);
  return right_answer(request).set("multiplier_ring", to_json(ring));
}

/// The formula of §3.3, whatever the operands.
Json product_by_formula(const Json& request) {
  const std::vector<reference::Ideal> pair = operands_of(request);
  if (pair.size() != 2) {
    return right_answer(request);
  }
  const auto [m1, a1, b1] = to_triple(pair[0]);
  const auto [m2, a2, b2] = to_triple(pair[1]);
  const auto [h, u, v] = reference::bezout(a1, a2);
  const auto [g, x, w] = reference::bezout(h, (b1 + b2) / 2);
  const Integer b = x * (u * a1 * b2 + v * a2 * b1) + w * (b1 * b2 + integer_at(request, "D")) / 2;
  return with_ideal({m1 * m2 * g, a1 * a2 / (g * g), b / g});
}

Json index_as_norm(const Json& request) {
  return right_answer(request).set("norm", to_json(index(operands_of(request)[0])));
}

Json index_in_64_bits(const Json& request) {
  return right_answer(request).set("index", to_json(wrapped(index(operands_of(request)[0]), 64)));
}

Json norm_as_double(const Json& request) {
  return right_answer(request).set("norm", to_json(Integer(norm(operands_of(request)[0]).get_d())));
}

Json exponent_in_a_byte(const Json& request) {
  const Integer exponent = integer_at(request, "exponent") % 256;
  return right_answer(Json(request).set("exponent", to_json(exponent)));
}

Json power_starts_from_ideal(const Json& request) {
  const Integer exponent = std::max(integer_at(request, "exponent"), Integer(1));
  return right_answer(Json(request).set("exponent", to_json(exponent)));
}

Json contains_by_index(const Json& request) {
  const std::vector<reference::Ideal> pair = operands_of(request);
  return Json::object({{"contains", Json::boolean(index(pair[1]) % index(pair[0]) == 0)}});
}

Json sum_by_index(const Json& request) {
  const std::vector<reference::Ideal> pair = operands_of(request);
  return pair.size() == 2 && index(pair[1]) % index(pair[0]) == 0 ? with_ideal(to_triple(pair[0]))
                                                                  : right_answer(request);
}

/// I·J′/N(J), with the m of J left out of its norm.
Json quotient_forgets_content(const Json& request) {
  const std::vector<reference::Ideal> pair = operands_of(request);
  Triple result = to_triple(product(pair[0], conjugate(pair[1])));
  result.m /= pair[1].a();
  return with_ideal(result);
}

/// Keeps m and a, which is right for an ideal coprime to the step.
Json lift_keeps_index(const Json& request) {
  const reference::Ideal ideal = operands_of(request)[0];
  const reference::Order over(integer_at(request, "to"));
  return with_ideal({ideal.m(), ideal.a(), lift(ideal, over).b()});
}

Json only_two_generators(const Json& request) {
  Json fewer = request;
  Json::Array& generators = fewer.find("generators")->items();
  generators.resize(std::min<std::size_t>(generators.size(), 2));
  return right_answer(fewer);
}

}  // namespace

std::vector<Mistake> ideal_mistakes() {
  return {
      {"conjugate_as_complex", "conjugate", conjugate_as_complex, "wrong_answer", 4, 5},
      {"conjugate_mod_a", "conjugate", conjugate_mod_a, "not_an_ideal", 4, 4},
      {"refuse_unreduced_b", "conjugate", refuse_unreduced_b, "refused", 4, 4},
      {"invertible_by_conductor", "invertible", invertible_by_conductor, "wrong_answer", 4, 5},
      {"ring_without_square", "invertible", ring_without_square, "wrong_answer", 4, 5},
      {"product_by_formula", "product", product_by_formula, "wrong_answer", 7, 5},
      {"index_as_norm", "norm", index_as_norm, "wrong_answer", 4, 5},
      {"index_in_64_bits", "norm", index_in_64_bits, "wrong_answer", 4, 32},
      {"norm_as_double", "norm", norm_as_double, "wrong_answer", 4, 27},
      {"exponent_in_a_byte", "power", exponent_in_a_byte, "wrong_answer", 5, 9},
      {"power_starts_from_ideal", "power", power_starts_from_ideal, "wrong_answer", 5, 4},
      {"contains_by_index", "contains", contains_by_index, "wrong_answer", 7, 5},
      {"sum_by_index", "sum", sum_by_index, "wrong_answer", 7, 5},
      {"quotient_forgets_content", "quotient", quotient_forgets_content, "wrong_answer", 7, 4},
      {"lift_keeps_index", "lift", lift_keeps_index, "wrong_answer", 5, 6},
      {"only_two_generators", "ideal", only_two_generators, "wrong_answer", 10, 4},
  };
}

}  // namespace qrefine::oracle::test
