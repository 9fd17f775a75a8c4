#include "qrefine/reference/class_group.hpp"

#include <algorithm>
#include <array>

#include "drawing/draw.hpp"
#include "judging/expect.hpp"
#include "operations/quadratic/forms/form_families.hpp"
#include "operations/quadratic/forms/form_values.hpp"
#include "qrefine/optimized/class_group.hpp"
#include "qrefine/oracle/error.hpp"
#include "reference/quadratic/classes/picard.hpp"

namespace qrefine::oracle {
namespace {

std::string show_invariants(const std::vector<Integer>& invariants) {
  return excerpt(to_json(invariants));
}

std::vector<Integer> class_logarithm(const reference::EffectiveGroup<reference::Ideal>& group,
                                     const Triple& triple) {
  if (bit_length(triple.a) > reducible_bits) {
    throw Error("limit", "a generator with an a of more than 2^16 bits is too long to verify");
  }
  const reference::Ideal ideal = claimed_ideal(group.law.one.order(), triple);
  if (!is_invertible(ideal)) {
    throw Rejection("not_invertible", "the generator " + show(triple) + " is not invertible");
  }
  return group.logarithm(ideal);
}

struct ClassGroupRequest {
  explicit ClassGroupRequest(const Field& request)
      : discriminant(read_discriminant(request["D"])) {}

  template <typename ClassGroup>
  static Json reply(const ClassGroup& group) {
    return Json::object(
        {{"invariants", to_json(group.invariants)}, {"generators", to_json(group.generators)}});
  }

  Json by_reference() const { return reply(class_group(reference::Order(discriminant))); }
  Json by_optimized() const { return reply(class_group(optimized::Order(discriminant))); }

  /// If the classes generate the group and their orders multiply to its order, it is their direct
  /// product.
  void check(const Field& response) const {
    const auto group = picard_group(reference::Order(discriminant));
    if (const auto claim = response["invariants"].integers(); claim != group.invariants) {
      throw Rejection("wrong_answer", "\"invariants\" is " + show_invariants(group.invariants) +
                                          ", not " + show_invariants(claim));
    }
    const std::vector<Triple> generators =
        response["generators"]
            .sized(group.invariants.size(), "one generator for each invariant")
            .each(read_triple);
    std::vector<std::vector<Integer>> logarithms;
    for (std::size_t i = 0; i < generators.size(); ++i) {
      logarithms.push_back(class_logarithm(group, generators[i]));
      Integer order = 1;
      for (std::size_t k = 0; k < generators.size(); ++k) {
        order = lcm(order, group.invariants[k] / gcd(group.invariants[k], logarithms[i][k]));
      }
      if (order != group.invariants[i]) {
        throw Rejection("wrong_order", "the class of " + show(generators[i]) + " has the order " +
                                           show(order) + ", not " + show(group.invariants[i]));
      }
    }
    const reference::Presentation rest(reference::quotient_relations(group.invariants, logarithms));
    if (!rest.invariants().empty()) {
      throw Rejection("not_generating", "the generators span a subgroup of index " +
                                            show(reference::group_order(rest.invariants())));
    }
  }

  Integer discriminant;
};

/// Listing the group takes time near √|D|, so a discriminant stays below about 2²⁴.
unsigned class_group_bits(unsigned bits) { return std::min(bits, 20U); }

Integer draw_imaginary_discriminant(Source& source, unsigned bits) {
  const Integer quarter = source.positive(bits - 1);
  return -4 * quarter + source.below(2);
}

Integer draw_real_discriminant(Source& source, unsigned bits) {
  return draw_discriminant_of_sign(source, bits + 2, 1);
}

Integer draw_non_maximal_discriminant(Source& source, unsigned bits) {
  const Integer conductor = source.between(2, 2 * bits);
  return draw_order(source, bits / 2, conductor).discriminant();
}

/// Nearly all of the group comes from the conductor, and the units of the field matter.
Integer draw_deep_conductor_discriminant(Source& source, unsigned bits) {
  Integer conductor = 1;
  while (bit_length(conductor) <= bits / 3) {
    conductor *= source.pick(std::array{2, 2, 2, 3, 3, 5, 7});
  }
  return conductor * conductor * source.pick(std::array{-3, -4, -7, -8, -15, 5, 8, 12, 13, 17});
}

Integer draw_many_genera_discriminant(Source& source, unsigned bits) {
  Integer product = source.one_in(2) ? 2 : 3;
  for (const int prime : {5, 7, 11, 13, 17, 19, 23}) {
    product *= bit_length(product) < bits && !source.one_in(3) ? prime : 1;
  }
  product *= source.one_in(2) ? 1 : -1;
  return discriminant_fault(product) ? Integer(4 * product) : product;
}

/// n² ± 4: the unit is small, so the cycles are short and many.
Integer draw_small_unit_discriminant(Source& source, unsigned bits) {
  const Integer n = source.positive(bits / 2) + 2;
  return n * n + (source.one_in(2) ? 4 : -4);
}

Family class_group_family(std::string_view tag, std::string_view mistake,
                          Integer (*draw)(Source&, unsigned)) {
  return {tag, mistake, [draw](Source& source, unsigned bits) {
            return Json::object({{"D", to_json(draw(source, class_group_bits(bits)))}});
          }};
}

}  // namespace

Operation class_group_operation() {
  Operation operation = describe<ClassGroupRequest>(
      "class_group", "forms",
      {class_group_family("imaginary", "A subgroup taken for the group, or a wrong generator.",
                          draw_imaginary_discriminant),
       class_group_family("real", "The narrow group, which counts cycles, instead of the wide one.",
                          draw_real_discriminant),
       class_group_family("non-maximal", "Imprimitive forms counted, or the maximal order's group.",
                          draw_non_maximal_discriminant),
       class_group_family("deep-conductor", "The index of the units left out of the class number.",
                          draw_deep_conductor_discriminant),
       class_group_family("many-genera",
                          "Invariants that ascend, or generators that are dependent.",
                          draw_many_genera_discriminant),
       class_group_family("small-unit", "Reduced forms of one cycle taken for different classes.",
                          draw_small_unit_discriminant)});
  operation.canonical = false;
  return operation;
}

}  // namespace qrefine::oracle
