#include "cases/scenes.hpp"

#include <array>

#include "cases/draw.hpp"

namespace qrefine::oracle {
namespace {

using SceneIdeals = std::vector<reference::Ideal>;

Scene scene_of(const SceneIdeals& ideals, const Integer& conductor = 1) {
  Scene scene{ideals.front().order().discriminant(), conductor, {}};
  for (const reference::Ideal& ideal : ideals) {
    scene.ideals.push_back(to_triple(ideal));
  }
  return scene;
}

/// Appends up to `most` products of the pool, after enough of them to make two ideals.
SceneIdeals with_products(SceneIdeals ideals, Source& source, const SceneIdeals& pool,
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
SceneIdeals with_company(const SceneIdeals& ideals, Source& source) {
  SceneIdeals pool = ideals;
  pool.push_back(draw_small_ideal(source, ideals.front().order()));
  return with_products(ideals, source, pool, 2);
}

Scene shared_factors(Source& source, unsigned bits) {
  const reference::Order order = draw_order(source, bits);
  const SceneIdeals pool = {draw_principal_ideal(source, order, bits / 2),
                            draw_principal_ideal(source, order, bits / 2),
                            draw_small_ideal(source, order), draw_small_ideal(source, order)};
  return scene_of(with_products({}, source, pool, 4));
}

Scene composite_base(Source& source, unsigned bits) {
  const reference::Order order = draw_order(source, bits);
  const reference::Ideal left = draw_small_ideal(source, order);
  const reference::Ideal both = product(left, integer_ideal(order, source.between(2, 15)));
  return scene_of({power(both, source.between(1, 3)), power(both, 2 * source.between(1, 2)),
                   draw_principal_ideal(source, order, bits / 2)});
}

Scene input_lift(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, bits);
  const Integer g = draw_conductor(source, 3);
  const Integer conductor = source.one_in(2) ? Integer(lcm(f, g)) : Integer(f * g);
  const reference::Order order = draw_order(source, bits, conductor);
  return scene_of(with_company({conductor_ideal(order, f), conductor_ideal(order, g)}, source),
                  conductor);
}

Scene non_invertible(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, bits);
  const reference::Order order = draw_order(source, bits, f);
  const reference::Ideal ideal = conductor_ideal(order, f);
  const SceneIdeals pool = {unit_ideal(order), ideal, draw_hidden_ideal(source, order, f),
                            draw_small_ideal(source, order)};
  return scene_of({product(ideal, source.pick(pool)), product(ideal, source.pick(pool))}, f);
}

Scene sum_lift(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, bits);
  const reference::Order order = draw_order(source, bits, f);
  const reference::Ideal hidden = draw_hidden_ideal(source, order, f);
  reference::Ideal other = draw_hidden_ideal(source, order, f);
  if (is_invertible(sum(hidden, other))) {
    other = integer_ideal(order, f);
  }
  const SceneIdeals pool = {hidden, other, draw_principal_ideal(source, order, bits / 2)};
  return scene_of(with_products({hidden, other}, source, pool, 2), f);
}

/// Each step of the conductor shows in a sum of its own.
Scene lift_chain(Source& source, unsigned bits) {
  std::vector<Integer> steps(source.between(2, 4));
  Integer conductor = 1;
  for (Integer& step : steps) {
    step = draw_conductor(source, bits / 4);
    conductor *= step;
  }
  const reference::Order order = draw_order(source, bits, conductor);
  SceneIdeals ideals;
  Integer reached = 1;
  for (const Integer& step : steps) {
    reached *= step;
    ideals.push_back(draw_hidden_ideal(source, order, reached));
    ideals.push_back(integer_ideal(order, reached));
  }
  return scene_of(ideals, conductor);
}

/// Powers of one invertible ideal over the conductor, which need no lift.
Scene conductor_invertible(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, bits);
  const reference::Order order = draw_order(source, bits, f);
  const reference::Ideal ideal =
      source.one_in(4) ? integer_ideal(order, f) : draw_hidden_ideal(source, order, f);
  return scene_of(with_products({ideal}, source, {ideal}, 1), f);
}

/// Only the factor f of the conductor shows.
Scene partial_lift(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, bits);
  const Integer conductor = f * draw_conductor(source, bits);
  const reference::Order order = draw_order(source, bits, conductor);
  return scene_of({draw_hidden_ideal(source, order, f), conductor_ideal(order, f)}, conductor);
}

Scene prime_two(Source& source, unsigned bits) {
  const Integer conductor = Integer(1) << source.below(5);
  const reference::Order order = draw_order(source, bits, conductor);
  SceneIdeals pool = {integer_ideal(order, 2)};
  for (int i = 0; i < 4; ++i) {
    if (const auto ideals = primitive_ideals(order, 2U << source.below(9)); !ideals.empty()) {
      pool.push_back(source.pick(ideals));
    }
  }
  return scene_of(with_products({pool.back()}, source, pool, 3), conductor);
}

Scene ramified(Source& source, unsigned bits) {
  // (1, a, 0) for D = 4at, and (1, a, a) for an odd D = at, are their own conjugates.
  for (;;) {
    const bool is_even = source.one_in(2);
    const Integer a = is_even ? draw_conductor(source, bits) : 2 * source.positive(bits / 2) + 1;
    const Integer t = source.integer(bits / 2 + 1);
    const Integer discriminant = is_even ? Integer(4 * a * t) : Integer(a * (4 * t + a % 4));
    if (!discriminant_fault(discriminant) && gcd(a, is_even ? t : Integer(discriminant / a)) == 1) {
      const reference::Order order(discriminant);
      const reference::Ideal ideal(order, 1, a, is_even ? Integer(0) : a);
      return scene_of(with_company({ideal, power(ideal, source.between(1, 3))}, source));
    }
  }
}

Scene conjugates(Source& source, unsigned bits) {
  const reference::Order order = draw_order(source, bits);
  const reference::Ideal left = draw_principal_ideal(source, order, bits / 2);
  const reference::Ideal right = draw_small_ideal(source, order);
  const SceneIdeals pool = {left, right, conjugate(left), conjugate(right)};
  const reference::Ideal first = product(left, right);
  const reference::Ideal second = product(conjugate(left), source.pick(pool));
  return scene_of(with_products({first, second}, source, pool, 3));
}

Scene duplicates(Source& source, unsigned bits) {
  Scene scene = shared_factors(source, bits);
  scene.ideals[1] = scene.ideals[0];
  scene.ideals.push_back(source.pick(scene.ideals));
  return scene;
}

Scene unit_ideals(Source& source, unsigned bits) {
  const Integer f = draw_conductor(source, 3);
  const reference::Order order = draw_order(source, bits, f);
  const SceneIdeals pool = {unit_ideal(order), draw_small_ideal(source, order)};
  SceneIdeals ideals = {pool[0], source.pick(pool)};
  std::swap(ideals[0], ideals[source.below(2)]);
  return scene_of(ideals, f);
}

Scene large_exponents(Source& source, unsigned bits) {
  const reference::Order order = draw_order(source, bits);
  const reference::Ideal ideal = draw_small_ideal(source, order);
  return scene_of({ideal, power(ideal, source.between(256, 300))});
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

Scene word_boundary(Source& source, unsigned /*bits*/) {
  const Integer edge = draw_word_boundary(source);
  if (source.one_in(2)) {
    const reference::Ideal ideal = ideal_of_index(source, edge >> source.below(3));
    const SceneIdeals pool = {ideal, conjugate(ideal), draw_small_ideal(source, ideal.order())};
    return scene_of(with_products({ideal, source.pick(pool)}, source, pool, 1));
  }
  Integer discriminant = source.one_in(2) ? draw_discriminant(source, 6) : Integer(-edge);
  discriminant *= source.one_in(2) ? 1 : -1;
  while (discriminant_fault(discriminant)) {
    ++discriminant;
  }
  const reference::Order order(discriminant);
  const reference::Ideal small = draw_small_ideal(source, order);
  return scene_of(with_company({{order, edge, small.a(), small.b()}, small}, source));
}

Scene many_words(Source& source, unsigned bits) {
  const unsigned wide = std::max(bits, source.between(130, 260));
  return source.one_in(2) ? conjugates(source, wide) : sum_lift(source, wide);
}

Scene unreduced_b(Source& source, unsigned bits) {
  Scene scene = source.one_in(2) ? conjugates(source, bits) : sum_lift(source, bits);
  for (Triple& ideal : scene.ideals) {
    const int sign = source.one_in(2) ? 2 : -2;
    ideal.b += sign * ideal.a * source.positive(bits);
  }
  return scene;
}

Scene small_ideals(Source& source, unsigned /*bits*/) {
  const Integer conductor = source.between(1, 12);
  const reference::Order order = draw_order(source, 5, conductor);
  SceneIdeals ideals;
  for (unsigned count = source.between(2, 8); count > 0; --count) {
    ideals.push_back(draw_small_ideal(source, order));
  }
  return scene_of(ideals, conductor);
}

struct SceneKind {
  std::string_view tag;
  Scene (*draw)(Source&, unsigned bits);
  std::string_view mistake;
};

constexpr auto scene_kinds = std::to_array<SceneKind>({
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

std::vector<Family> scene_families(Json (*to_request)(const Scene&, Source&)) {
  std::vector<Family> families;
  families.reserve(scene_kinds.size());
  for (const SceneKind& kind : scene_kinds) {
    families.push_back({kind.tag, kind.mistake, [&kind, to_request](Source& source, unsigned bits) {
                          return to_request(kind.draw(source, bits), source);
                        }});
  }
  return families;
}

Json list_request(const Integer& discriminant, const std::vector<Triple>& ideals) {
  return Json::object({{"D", to_json(discriminant)}, {"ideals", to_json(ideals)}});
}

Json draw_single(const Scene& scene, Source& /*source*/) {
  return Json::object({{"D", to_json(scene.discriminant)}, {"ideal", to_json(scene.ideals[0])}});
}

Json draw_pair(const Scene& scene, Source& /*source*/) {
  return list_request(scene.discriminant, {scene.ideals[0], scene.ideals[1]});
}

}  // namespace qrefine::oracle
