#include "operations/quadratic/relations/number_families.hpp"

#include <algorithm>
#include <array>

#include "drawing/draw.hpp"
#include "reference/linear/hermite.hpp"

namespace qrefine::oracle {
namespace {

using reference::Element;
using reference::fraction;

Element draw_number(Source& source, const Integer& discriminant, unsigned bits) {
  const Integer x = source.integer(bits);
  const Integer y = source.integer(bits);
  const Integer z = source.one_in(2) ? Integer(1) : source.positive(bits / 2);
  return {discriminant, fraction(x == 0 && y == 0 ? Integer(2) : x, z), fraction(y, z)};
}

/// Power products of the generators, each times a power of `root`, a root of unity.
NumberSample mixed_sample(Source& source, const std::vector<Element>& generators,
                          const Element& root, unsigned bits) {
  const Integer& discriminant = root.radicand();
  NumberSample sample{discriminant, {}, {}};
  const std::size_t count = source.one_in(20) ? 0 : source.between(1, bits > 4 ? 7 : 3);
  reference::Matrix exponents(generators.size(), count);
  for (std::size_t j = 0; j < count; ++j) {
    Element product(discriminant, 1, 0);
    for (unsigned turns = source.below(6); turns > 0; --turns) {
      product = product * root;
    }
    for (std::size_t i = 0; i < generators.size(); ++i) {
      const bool inverts = source.one_in(3);
      for (unsigned n = source.one_in(3) ? 0 : source.below(bits > 4 ? 4 : 2); n > 0; --n) {
        product = inverts ? product / generators[i] : product * generators[i];
        exponents(i, j) += inverts ? -1 : 1;
      }
    }
    // A fraction need not be in lowest terms, nor its denominator positive.
    const Integer z = lcm(product.x().get_den(), product.y().get_den()) *
                      source.pick(std::array{1, 1, 1, 1, -1, 2});
    sample.elements.push_back({Integer(product.x() * z), Integer(product.y() * z), z});
  }
  const reference::Matrix relations = kernel(exponents);
  for (std::size_t j = 0; j < relations.columns(); ++j) {
    sample.unit_relations.push_back(relations.column(j));
  }
  return sample;
}

Element minus_one(const Integer& discriminant) { return {discriminant, -1, 0}; }

NumberSample rational_sample(Source& source, unsigned bits) {
  std::vector<Element> generators;
  for (unsigned count = source.between(1, 4); count > 0; --count) {
    generators.emplace_back(-4, source.positive(source.one_in(2) ? 3 : bits), 0);
  }
  NumberSample sample = mixed_sample(source, generators, minus_one(-4), bits);
  sample.discriminant.reset();
  if (source.one_in(4)) {
    sample.discriminant = draw_discriminant(source, bits);
  }
  return sample;
}

NumberSample general_sample(Source& source, unsigned bits) {
  const Integer discriminant = draw_discriminant(source, bits);
  std::vector<Element> generators;
  for (unsigned count = source.between(1, 4); count > 0; --count) {
    generators.push_back(draw_number(source, discriminant, bits / 2));
  }
  return mixed_sample(source, generators, minus_one(discriminant), bits);
}

NumberSample conjugate_sample(Source& source, unsigned bits) {
  const Integer discriminant = draw_discriminant(source, bits);
  const Element number = draw_number(source, discriminant, bits / 2);
  std::vector<Element> generators = {number / conjugate(number)};
  if (source.one_in(2)) {
    generators.insert(generators.end(), {number, Element(discriminant, norm(number), 0)});
  }
  return mixed_sample(source, generators, minus_one(discriminant), bits);
}

NumberSample cyclotomic_sample(Source& source, unsigned bits) {
  const Integer f = source.one_in(3) ? Integer(1) : draw_conductor(source, bits);
  const Element root = source.one_in(2) ? Element(-4 * f * f, 0, fraction(1, 2 * f))
                                        : Element(-3 * f * f, fraction(1, 2), fraction(1, 2 * f));
  // 1 + ζ lies over the ramified prime, so it is a root of unity times its conjugate.
  const Element ramified = Element(root.radicand(), 1, 0) + root;
  std::vector<Element> generators = {ramified};
  if (source.one_in(2)) {
    generators.push_back(draw_number(source, root.radicand(), bits / 2));
  }
  return mixed_sample(source, generators, root, bits);
}

NumberSample real_unit_sample(Source& source, unsigned bits) {
  // (t + √(t² ∓ 4))/2 is a unit of norm ±1.
  const bool has_norm_one = source.one_in(2);
  const Integer t = source.positive(source.one_in(2) ? 1 : bits / 2) + (has_norm_one ? 2 : 0);
  const Integer f = source.one_in(2) ? Integer(1) : draw_conductor(source, bits);
  const Element unit((t * t + (has_norm_one ? -4 : 4)) * f * f, fraction(t, 2), fraction(1, 2 * f));
  std::vector<Element> generators = {unit, unit * unit * unit * unit * unit};
  for (unsigned count = source.below(3); count > 0; --count) {
    generators.push_back(draw_number(source, unit.radicand(), bits / 4 + 1));
  }
  NumberSample sample = mixed_sample(source, generators, minus_one(unit.radicand()), bits);
  if (!sample.elements.empty()) {  // An exponent that can move without leaving the units.
    sample.elements.push_back({t * f, 1, 2 * f});
  }
  return sample;
}

NumberSample conductor_sample(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, bits);
  const Integer discriminant = draw_discriminant_of_sign(source, bits / 2 + 2, 0, f);
  const Integer over = discriminant / (f * f);
  std::vector<Element> generators = {Element(discriminant, f, 0)};
  for (unsigned count = source.between(1, 3); count > 0; --count) {
    const Element number = draw_number(source, over, bits / 4 + 1).over(discriminant);
    generators.push_back(source.one_in(2) ? number : f * number);
  }
  return mixed_sample(source, generators, minus_one(discriminant), bits);
}

/// Up to 16 numbers. Each part brings its own relations.
NumberSample long_sample(Source& source, unsigned bits) {
  const Integer discriminant = draw_discriminant(source, std::min(bits, 32U));
  const std::vector<Element> generators = {
      draw_number(source, discriminant, std::min(bits, 8U) / 2),
      Element(discriminant, source.between(2, 6), 0)};
  NumberSample sample{discriminant, {}, {}};
  while (sample.elements.size() < (bits > 4 ? 10U : 2U)) {
    NumberSample part = mixed_sample(source, generators, minus_one(discriminant), bits);
    for (std::vector<Integer>& relation : part.unit_relations) {
      relation.insert(relation.begin(), sample.elements.size(), 0);
      sample.unit_relations.push_back(relation);
    }
    sample.elements.insert(sample.elements.end(), part.elements.begin(), part.elements.end());
  }
  for (std::vector<Integer>& relation : sample.unit_relations) {
    relation.resize(sample.elements.size());
  }
  return sample;
}

/// Writes the elements that are integers as such.
Json with_lone_integers(Json request) {
  for (Json& element : request.find("elements")->items()) {
    if (const auto [x, y, z] = read_element(Field::request(element)); y == 0 && x % z == 0) {
      element = to_json(Integer(x / z));
    }
  }
  return request;
}

}  // namespace

std::vector<Family> number_families(Json (*to_request)(const NumberSample&, Source&, unsigned)) {
  const auto family = [to_request](std::string_view tag, std::string_view mistake,
                                   NumberSample (*draw)(Source&, unsigned)) {
    return Family{tag, mistake, [to_request, draw](Source& source, unsigned bits) {
                    return to_request(draw(source, std::min(bits, 192U)), source, bits);
                  }};
  };
  return {
      family("rationals", "Signs and denominators are dropped, or -1 is taken for 1.",
             rational_sample),
      family("dependent", "Only a sublattice of the relations is found.", general_sample),
      family("norm_one", "A number of norm 1 is taken for a unit, or for its conjugate.",
             conjugate_sample),
      family("roots_of_unity",
             "The roots of unity of Q(i) and Q(sqrt(-3)) are missed unless D is -4 or -3.",
             cyclotomic_sample),
      family("real_units", "Logarithms are compared in floating point, or signs are ignored.",
             real_unit_sample),
      family("conductor", "Valuations are taken in an order that is not maximal at the primes.",
             conductor_sample),
      family("many_elements", "A fault that needs ten numbers or more.", long_sample),
      {"lone_integers", "An element is expected to be a triple.",
       [to_request](Source& source, unsigned bits) {
         return with_lone_integers(
             to_request(rational_sample(source, std::min(bits, 192U)), source, bits));
       }},
  };
}

}  // namespace qrefine::oracle
