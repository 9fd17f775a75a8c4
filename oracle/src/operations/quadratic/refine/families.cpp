#include "operations/quadratic/refine/families.hpp"

#include <algorithm>
#include <array>

#include "drawing/draw.hpp"
#include "drawing/ideal_samples.hpp"
#include "operations/quadratic/refine/local_parts.hpp"

namespace qrefine::oracle {
namespace {

Json draw_all_ideals(const IdealSample& sample, Source& /*source*/) {
  return list_request(sample.discriminant, sample.ideals);
}

/// One to three ideals, or now and then none.
Json draw_few_ideals(Source& source, unsigned bits) {
  const reference::Order order =
      draw_order(source, bits, may_choose_conductor(source) ? draw_conductor(source, 3) : 1);
  std::vector<Triple> ideals;
  for (unsigned count = source.below(4); count > 0; --count) {
    ideals.push_back(to_triple(draw_small_ideal(source, order)));
  }
  return list_request(order.discriminant(), ideals);
}

/// More inputs than a short fixed array holds, or than a method for few inputs is used for.
unsigned draw_input_count(Source& source, unsigned bits) {
  return source.between(3, bits > 4 ? 40 : 4);
}

Json draw_many_ideals(Source& source, unsigned bits) {
  const Integer conductor = may_choose_conductor(source) ? source.between(1, 4) : 1;
  const reference::Order order = draw_order(source, bits, conductor);
  std::vector<Triple> ideals(draw_input_count(source, bits));
  for (Triple& ideal : ideals) {
    ideal = to_triple(draw_small_ideal(source, order));
  }
  return list_request(order.discriminant(), ideals);
}

/// Signed power products of the pool.
std::vector<Integer> draw_products(Source& source, const std::vector<Integer>& pool) {
  std::vector<Integer> values(source.between(2, 6), 1);
  for (Integer& value : values) {
    for (unsigned count = source.between(1, 3); count > 0; --count) {
      const Integer factor = source.pick(pool);
      value *= raised_integer(factor, source.between(1, 3));
    }
    value *= source.one_in(4) ? -1 : 1;
  }
  return values;
}

Json integers_request(const std::vector<Integer>& values) {
  return Json::object({{"integers", to_json(values)}});
}

Json draw_integers(Source& source, unsigned bits) {
  return integers_request(draw_products(source, {source.positive(bits), source.positive(bits),
                                                 source.positive(bits), source.positive(4)}));
}

Json draw_many_integers(Source& source, unsigned bits) {
  std::vector<Integer> values(draw_input_count(source, bits));
  for (Integer& value : values) {
    value = source.positive(std::min(bits, 256U));
  }
  return integers_request(values);
}

Json draw_integer_units(Source& source, unsigned bits) {
  const std::array<Integer, 4> pool = {1, -1, source.positive(bits), -source.positive(bits)};
  std::vector<Integer> values(source.below(6));
  for (Integer& value : values) {
    value = source.pick(pool);
  }
  return integers_request(values);
}

Json draw_raised_integers(Source& source, unsigned /*bits*/) {
  const Integer base = source.between(2, 12);
  const Integer high = raised_integer(base, source.between(256, 400));
  return integers_request({high * source.positive(4), high * base, source.positive(6)});
}

Json draw_boundary_integers(Source& source, unsigned /*bits*/) {
  const Integer edge = draw_word_boundary(source);
  const Integer factor = source.between(2, 1000);
  std::vector<Integer> values = draw_products(source, {edge, factor, draw_word_boundary(source)});
  values.resize(source.below(3));
  values.insert(values.end(), {edge, edge - edge % factor, -edge - 1});
  return integers_request(values);
}

}  // namespace

std::vector<Family> refine_families() {
  std::vector<Family> families = sample_families(draw_all_ideals);
  families.insert(
      families.end(),
      {{"few-inputs", "No input or a single one, which may need a lift all the same.",
        draw_few_ideals},
       {"integers", "Splitting integers further than their gcds ask, or losing an exponent.",
        draw_integers},
       {"integer-units", "A 1 left in the base, or a sign that reaches it.", draw_integer_units},
       {"integer-powers", "Exponents of integers kept in a byte.", draw_raised_integers},
       {"integer-boundary", "Overflow of integers near 2^31, 2^32, 2^63 and 2^64.",
        draw_boundary_integers},
       {"many-ideals", "A fault that needs a long list of ideals, or a long base.",
        draw_many_ideals},
       {"many-integers", "A fault that needs a long list of integers, or a long base.",
        draw_many_integers}});
  return families;
}

}  // namespace qrefine::oracle
