#include "drawing/ideal_samples.hpp"

#include <algorithm>
#include <array>

#include "drawing/draw.hpp"

namespace qrefine::oracle {
namespace {

using SampledIdeals = std::vector<reference::Ideal>;

IdealSample sample_of(const SampledIdeals& ideals, const Integer& conductor = 1) {
  IdealSample sample{ideals.front().order().discriminant(), conductor, {}};
  for (const reference::Ideal& ideal : ideals) {
    sample.ideals.push_back(to_triple(ideal));
  }
  return sample;
}

/// Appends up to `most` products of the pool, after enough of them to make two ideals.
SampledIdeals with_products(SampledIdeals ideals, Source& source, const SampledIdeals& pool,
                            unsigned most) {
  const std::size_t size = std::max<std::size_t>(ideals.size(), 2) + source.below(most + 1);
  while (ideals.size() < size) {
    reference::Ideal ideal = source.pick(pool);
    for (unsigned count = source.below(3); count > 0; --count) {
      ideal = product(ideal, source.pick(pool));
    }
    ideals.push_back(ideal);
  }
  return ideals;
}

/// The ideals, followed by a few products of them and of a small ideal.
SampledIdeals with_company(const SampledIdeals& ideals, Source& source) {
  SampledIdeals pool = ideals;
  pool.push_back(draw_small_ideal(source, ideals.front().order()));
  return with_products(ideals, source, pool, 2);
}

IdealSample shared_factors(Source& source, unsigned bits) {
  const reference::Order order = draw_order(source, bits);
  const SampledIdeals pool = {draw_principal_ideal(source, order, bits / 2),
                              draw_principal_ideal(source, order, bits / 2),
                              draw_small_ideal(source, order), draw_small_ideal(source, order)};
  return sample_of(with_products({}, source, pool, 4));
}

IdealSample composite_base(Source& source, unsigned bits) {
  const reference::Order order = draw_order(source, bits);
  const reference::Ideal left = draw_small_ideal(source, order);
  const reference::Ideal both = product(left, integer_ideal(order, source.between(2, 15)));
  return sample_of({power(both, source.between(1, 3)), power(both, 2 * source.between(1, 2)),
                    draw_principal_ideal(source, order, bits / 2)});
}

IdealSample input_lift(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, bits);
  const Integer g = draw_conductor(source, 3);
  const Integer conductor = source.one_in(2) ? Integer(lcm(f, g)) : Integer(f * g);
  const reference::Order order = draw_order(source, bits, conductor);
  return sample_of(with_company({conductor_ideal(order, f), conductor_ideal(order, g)}, source),
                   conductor);
}

IdealSample non_invertible(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, bits);
  const reference::Order order = draw_order(source, bits, f);
  const reference::Ideal ideal = conductor_ideal(order, f);
  const SampledIdeals pool = {unit_ideal(order), ideal, draw_hidden_ideal(source, order, f),
                              draw_small_ideal(source, order)};
  return sample_of({product(ideal, source.pick(pool)), product(ideal, source.pick(pool))}, f);
}

IdealSample sum_lift(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, bits);
  const reference::Order order = draw_order(source, bits, f);
  const reference::Ideal hidden = draw_hidden_ideal(source, order, f);
  reference::Ideal other = draw_hidden_ideal(source, order, f);
  if (is_invertible(sum(hidden, other))) {
    other = integer_ideal(order, f);
  }
  const SampledIdeals pool = {hidden, other, draw_principal_ideal(source, order, bits / 2)};
  return sample_of(with_products({hidden, other}, source, pool, 2), f);
}

/// Each step of the conductor shows in a sum of its own.
IdealSample lift_chain(Source& source, unsigned bits) {
  std::vector<Integer> steps(source.between(2, 4));
  Integer conductor = 1;
  for (Integer& step : steps) {
    step = draw_conductor(source, bits / 4);
    conductor *= step;
  }
  const reference::Order order = draw_order(source, bits, conductor);
  SampledIdeals ideals;
  Integer reached = 1;
  for (const Integer& step : steps) {
    reached *= step;
    ideals.push_back(draw_hidden_ideal(source, order, reached));
    ideals.push_back(integer_ideal(order, reached));
  }
  return sample_of(ideals, conductor);
}

/// Powers of one invertible ideal over the conductor, which need no lift.
IdealSample conductor_invertible(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, bits);
  const reference::Order order = draw_order(source, bits, f);
  const reference::Ideal ideal =
      source.one_in(4) ? integer_ideal(order, f) : draw_hidden_ideal(source, order, f);
  return sample_of(with_products({ideal}, source, {ideal}, 1), f);
}

/// Only the factor f of the conductor shows.
IdealSample partial_lift(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, bits);
  const Integer conductor = f * draw_conductor(source, bits);
  const reference::Order order = draw_order(source, bits, conductor);
  return sample_of({draw_hidden_ideal(source, order, f), conductor_ideal(order, f)}, conductor);
}

IdealSample prime_two(Source& source, unsigned bits) {
  const Integer conductor = Integer(1) << source.below(may_choose_conductor(source) ? 5 : 1);
  const reference::Order order = draw_order(source, bits, conductor);
  SampledIdeals pool = {integer_ideal(order, 2)};
  for (int i = 0; i < 4; ++i) {
    if (const auto ideals = primitive_ideals(order, 2U << source.below(9)); !ideals.empty()) {
      pool.push_back(source.pick(ideals));
    }
  }
  return sample_of(with_products({pool.back()}, source, pool, 3), conductor);
}

IdealSample ramified(Source& source, unsigned bits) {
  // (1, a, 0) for D = 4at, and (1, a, a) for an odd D = at, are their own conjugates.
  for (;;) {
    const bool is_even = source.one_in(2);
    const Integer a = is_even ? draw_conductor(source, bits) : 2 * source.positive(bits / 2) + 1;
    const Integer t = source.integer(bits / 2 + 1);
    const Integer discriminant = is_even ? Integer(4 * a * t) : Integer(a * (4 * t + a % 4));
    if (!discriminant_fault(discriminant) && gcd(a, is_even ? t : Integer(discriminant / a)) == 1) {
      const reference::Order order(discriminant);
      const reference::Ideal ideal(order, 1, a, is_even ? Integer(0) : a);
      return sample_of(with_company({ideal, power(ideal, source.between(1, 3))}, source));
    }
  }
}

IdealSample conjugates(Source& source, unsigned bits) {
  const reference::Order order = draw_order(source, bits);
  const reference::Ideal left = draw_principal_ideal(source, order, bits / 2);
  const reference::Ideal right = draw_small_ideal(source, order);
  const SampledIdeals pool = {left, right, conjugate(left), conjugate(right)};
  const reference::Ideal first = product(left, right);
  const reference::Ideal second = product(conjugate(left), source.pick(pool));
  return sample_of(with_products({first, second}, source, pool, 3));
}

IdealSample duplicates(Source& source, unsigned bits) {
  IdealSample sample = shared_factors(source, bits);
  sample.ideals[1] = sample.ideals[0];
  sample.ideals.push_back(source.pick(sample.ideals));
  return sample;
}

IdealSample unit_ideals(Source& source, unsigned bits) {
  const Integer f = may_choose_conductor(source) ? draw_conductor(source, 3) : 1;
  const reference::Order order = draw_order(source, bits, f);
  const SampledIdeals pool = {unit_ideal(order), draw_small_ideal(source, order)};
  SampledIdeals ideals = {pool[0], source.pick(pool)};
  std::swap(ideals[0], ideals[source.below(2)]);
  return sample_of(ideals, f);
}

IdealSample large_exponents(Source& source, unsigned bits) {
  const reference::Order order = draw_order(source, bits);
  const reference::Ideal ideal = draw_small_ideal(source, order);
  return sample_of({ideal, power(ideal, source.between(256, 300))});
}

/// An ideal (1, a, b), in an order whose discriminant is about as long as a or as a².
reference::Ideal ideal_of_index(Source& source, const Integer& a) {
  for (;;) {
    const Integer b = source.natural(static_cast<unsigned>(bit_length(a)) + 1) % (2 * a);
    const Integer near = source.one_in(3) ? Integer(0) : Integer(b * b / (4 * a));
    const Integer discriminant = b * b - 4 * a * (near + source.integer(2));
    if (!discriminant_fault(discriminant)) {
      return {reference::Order(discriminant), 1, a, b};
    }
  }
}

IdealSample word_boundary(Source& source, unsigned bits) {
  const Integer edge = draw_word_boundary(source);
  if (may_choose_conductor(source) && source.one_in(2)) {
    const reference::Ideal ideal = ideal_of_index(source, edge >> source.below(3));
    const SampledIdeals pool = {ideal, conjugate(ideal), draw_small_ideal(source, ideal.order())};
    return sample_of(with_products({ideal, source.pick(pool)}, source, pool, 1));
  }
  Integer discriminant = source.one_in(2) ? draw_discriminant(source, 6) : Integer(-edge);
  discriminant *= source.one_in(2) ? 1 : -1;
  while (discriminant_fault(discriminant)) {
    ++discriminant;
  }
  const reference::Order order(may_choose_conductor(source) ? discriminant
                                                            : draw_discriminant(source, bits));
  const reference::Ideal small = draw_small_ideal(source, order);
  return sample_of(with_company({{order, edge, small.a(), small.b()}, small}, source));
}

IdealSample many_words(Source& source, unsigned bits) {
  const unsigned wide = std::max(bits, source.between(130, 260));
  return source.one_in(2) ? conjugates(source, wide) : sum_lift(source, wide);
}

IdealSample unreduced_b(Source& source, unsigned bits) {
  IdealSample sample = source.one_in(2) ? conjugates(source, bits) : sum_lift(source, bits);
  for (Triple& ideal : sample.ideals) {
    const int sign = source.one_in(2) ? 2 : -2;
    ideal.b += sign * ideal.a * source.positive(bits);
  }
  return sample;
}

IdealSample small_ideals(Source& source, unsigned /*bits*/) {
  const Integer conductor = may_choose_conductor(source) ? source.between(1, 12) : 1;
  const reference::Order order = draw_order(source, 5, conductor);
  SampledIdeals ideals;
  for (unsigned count = source.between(2, 8); count > 0; --count) {
    ideals.push_back(draw_small_ideal(source, order));
  }
  return sample_of(ideals, conductor);
}

struct SampleKind {
  std::string_view tag;
  IdealSample (*draw)(Source&, unsigned bits);
  std::string_view mistake;
};

constexpr auto sample_kinds = std::to_array<SampleKind>({
    {"shared-factors", shared_factors, "A common factor that is missed, or an exponent lost."},
    {"input-lift", input_lift,
     "No lift for non-invertible inputs, or one by the product of their gcds, not the lcm."},
    {"sum-lift", sum_lift, "Assuming that a sum of invertible ideals is invertible."},
    {"non-invertible", non_invertible,
     "Formulas for invertible ideals used beyond them, and the index reported as the norm."},
    {"conductor-invertible", conductor_invertible,
     "Deciding invertibility by coprimality with the conductor."},
    {"conjugates", conjugates, "Taking an ideal for its conjugate, or working on norms alone."},
    {"lift-chain", lift_chain, "Lifting only once, or leaving ideals behind in the old order."},
    {"partial-lift", partial_lift, "Lifting further than the inputs ask."},
    {"composite-base", composite_base, "Splitting into primes, or taking roots of powers."},
    {"prime-2", prime_two, "Working mod a where it is 2a, or halving an odd number."},
    {"ramified", ramified, "Taking an ideal and its conjugate for distinct when they are equal."},
    {"duplicates", duplicates, "Keeping the inputs in a set, which loses their exponents."},
    {"unit-ideal", unit_ideals, "The unit ideal refused, or left in the base."},
    {"large-exponents", large_exponents, "Exponents past 255 kept in a byte."},
    {"word-boundary", word_boundary, "Overflow near 2^31, 2^32, 2^63 and 2^64."},
    {"many-words", many_words, "Fixed-width or floating-point arithmetic."},
    {"unreduced-b", unreduced_b, "Assuming 0 <= b < 2a, or a remainder that keeps its sign."},
    {"small", small_ideals, "Whatever tiny ideals of small orders show by chance."},
});

}  // namespace

std::vector<Family> sample_families(Json (*to_request)(const IdealSample&, Source&)) {
  std::vector<Family> families;
  families.reserve(sample_kinds.size());
  for (const SampleKind& kind : sample_kinds) {
    families.push_back({kind.tag, kind.mistake, [&kind, to_request](Source& source, unsigned bits) {
                          return to_request(kind.draw(source, bits), source);
                        }});
  }
  return families;
}

Family any_sample_family(std::string_view tag, std::string_view mistake,
                         Json (*to_request)(const IdealSample&, Source&)) {
  return {tag, mistake, [to_request](Source& source, unsigned bits) {
            const auto draw =
                source.pick(std::array{shared_factors, conjugates, sum_lift, small_ideals});
            return to_request(draw(source, std::min(bits, 1024U)), source);
          }};
}

Json draw_list(const IdealSample& sample, Source& source, unsigned length) {
  std::vector<Triple> ideals(length);
  for (Triple& ideal : ideals) {
    ideal = source.pick(sample.ideals);
  }
  return list_request(sample.discriminant, ideals);
}

Json list_request(const Integer& discriminant, const std::vector<Triple>& ideals) {
  return Json::object({{"D", to_json(discriminant)}, {"ideals", to_json(ideals)}});
}

Json draw_single(const IdealSample& sample, Source& /*source*/) {
  return Json::object({{"D", to_json(sample.discriminant)}, {"ideal", to_json(sample.ideals[0])}});
}

Json draw_pair(const IdealSample& sample, Source& /*source*/) {
  return list_request(sample.discriminant, {sample.ideals[0], sample.ideals[1]});
}

}  // namespace qrefine::oracle
