// The thesis's statements on ideals in degrees 3 to 6, and the facts on blow-ups that replace those
// which hold in degree 2 alone.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <cstddef>
#include <vector>

#include "fields/samples.hpp"
#include "thesis/fields/brute_force.hpp"

namespace qrefine::reference::any_degree {
namespace {

/// Definition 1.18.
bool is_maximal_by_search(const Ideal& ideal) { return ideals_above(ideal).size() == 2; }

/// Definition 1.19.
bool is_prime_by_search(const Ideal& ideal) {
  std::vector<Element> outside = residue_classes(ideal.order().module(), ideal.module());
  std::erase_if(outside, [](const Element& a) { return a.is_zero(); });
  for (const Element& a : outside) {
    if (std::ranges::any_of(outside,
                            [&](const Element& b) { return contains(ideal.module(), a * b); })) {
      return false;
    }
  }
  return is_proper(ideal);
}

bool is_invertible_in(const Order& order, const Module& module) {
  return product(module, colon(order.module(), module)) == order.module();
}

RC_GTEST_PROP(Lemma_1_16_24_41, GeneratorsGiveTheLeastIdealThatHoldsThem, ()) {
  const Order order = any_order();
  const Ideal outer = any_ideal(order);
  const Element a = any_member(outer.module());
  const Element b = any_member(outer.module());
  const Ideal ideal(order, {a, b});
  RC_ASSERT(contains(outer, ideal) && ideal.module().is_full());
  RC_ASSERT(contains(ideal.module(), a * any_member(order.module()) - b));
  RC_ASSERT(is_ideal(order, ideal.module()));
  RC_ASSERT(is_proper(outer) != contains(outer.module(), constant(order.field(), 1)));
  RC_ASSERT(Ideal(order, {a}).index() == abs(norm(a)));
}

RC_GTEST_PROP(Definition_1_17_76, SumsAndProductsAreIdeals, ()) {
  const Order order = any_order();
  const Ideal a = any_ideal(order);
  const Ideal b = any_ideal(order);
  RC_ASSERT(is_ideal(order, sum(a, b).module()) && is_ideal(order, product(a, b).module()));
  const Element x = any_member(a.module());
  const Element y = any_member(b.module());
  RC_ASSERT(contains(sum(a, b).module(), x + y) && contains(product(a, b).module(), x * y));
  RC_ASSERT(are_coprime(a, b) == (sum(a, b) == unit_ideal(order)));
  RC_ASSERT(!are_coprime(a, b) || product(a, b).module() == intersection(a.module(), b.module()));
}

RC_GTEST_PROP(Satz_1_18_to_23_and_42, AProperIdealLiesInAMaximalOneWhichIsPrime, ()) {
  const Order order = any_order();
  const Ideal ideal = any_tiny_ideal(order);
  RC_ASSERT(is_maximal_by_search(ideal) == is_prime_by_search(ideal));
  std::vector<Ideal> above = ideals_above(ideal);
  std::sort(above.begin(), above.end());
  const Ideal& prime = above.at(1);
  RC_ASSERT(is_maximal_by_search(prime) && is_prime_by_search(prime));
  const Ideal a = any_ideal(order);
  const Ideal b = any_ideal(order);
  RC_ASSERT(contains(prime, product(a, b)) == (contains(prime, a) || contains(prime, b)));
}

RC_GTEST_PROP(Bemerkung_1_25, TheLiftIsWhatAnIdealGeneratesAbove, ()) {
  const Order order = any_order();
  const Order over = any_over_order(order);
  const std::vector<Element> generators{any_member(order.module()), any_member(order.module())};
  RC_ASSERT(lift(Ideal(order, generators), over) == Ideal(over, generators));
}

RC_GTEST_PROP(Lemma_1_62_63, TheLeastOrderAboveTwoIsTheirProduct, ()) {
  const Order order = any_order();
  const Order first = any_over_order(order);
  const Order second = any_over_order(order);
  std::vector<Element> generators = first.module().basis();
  generators.insert(generators.end(), second.module().basis().begin(),
                    second.module().basis().end());
  RC_ASSERT(product(first, second) == Order(order.field(), generators));
  RC_ASSERT(is_order(product(first, second).module()));
}

RC_GTEST_PROP(Lemma_1_67_69, InvertibleModulesFormAGroupAndTheirNormsMultiply, ()) {
  const Order order = any_order();
  const Module& ring = order.module();
  const Module a = product(any_element(order.field()), any_invertible_ideal(order).module());
  const Module b = colon(ring, any_invertible_ideal(order).module());
  RC_ASSERT(is_invertible_in(order, b) && is_invertible_in(order, product(a, b)));
  RC_ASSERT(multiplier_ring(product(a, b)) == order);
  RC_ASSERT(index(ring, product(a, b)) == index(ring, a) * index(ring, b));
}

RC_GTEST_PROP(Lemma_1_64_70_72_73, AnInvertibleIdealBelongsToItsOrder, ()) {
  const Ideal ideal = any_ideal(any_order());
  const Order ring = multiplier_ring(ideal.module());
  RC_ASSERT(contains(ring.module(), ideal.order().module()));
  RC_ASSERT(!is_invertible(ideal) || ring == ideal.order());
}

RC_GTEST_PROP(Lemma_1_71_74_75, AnInvertibleIdealDividesWhatItContains, ()) {
  const Order order = any_order();
  const Ideal divisor = any_invertible_ideal(order);
  const Ideal inside(order, {any_member(divisor.module()), any_member(divisor.module())});
  const Ideal cofactor = quotient(inside, divisor);
  RC_ASSERT(is_ideal(order, cofactor.module()) && product(cofactor, divisor) == inside);
  RC_ASSERT(is_invertible(cofactor) == is_invertible(inside));
  RC_ASSERT(contains(divisor, product(any_ideal(order), divisor)));
}

RC_GTEST_PROP(Bemerkung_2_5, PowersOfAProperIdealDescendStrictly, ()) {
  const Ideal ideal = any_ideal(any_order());
  const int k = any_between(0, 3);
  RC_ASSERT(power(ideal, k + 1) == product(power(ideal, k), ideal));
  RC_ASSERT((power(ideal, k + 1).index() > power(ideal, k).index()) == is_proper(ideal));
}

RC_GTEST_PROP(Lemma_2_7_8, TheLiftOfAnInvertibleIdealIsInvertibleWithTheSameIndex, ()) {
  const Order order = any_order();
  const Ideal ideal = any_invertible_ideal(order);
  const Ideal lifted = lift(ideal, any_over_order(order));
  RC_ASSERT(is_invertible(lifted) && lifted.index() == ideal.index());
}

RC_GTEST_PROP(BlowUp, ALiftIsInvertibleExactlyAboveIt, ()) {
  const Order order = any_order();
  const Ideal ideal = any_ideal(order);
  const Order least = blow_up(ideal.module());
  RC_ASSERT(least == blow_up(ideal));
  RC_ASSERT(is_invertible(lift(ideal, least)) && is_proper(lift(ideal, least)) == is_proper(ideal));
  const Order over = any_over_order(order);
  RC_ASSERT(is_invertible(lift(ideal, over)) == contains(over.module(), least.module()));
}

RC_GTEST_PROP(BlowUp, IsTheRingOfTheFirstPowerThatIsInvertibleInItsRing, ()) {
  const Module module = any_full_module(any_field());
  std::size_t k = 1;
  while (!is_invertible_in(multiplier_ring(power(module, k)), power(module, k))) {
    RC_ASSERT(++k < module.rank());
  }
  RC_ASSERT(multiplier_ring(power(module, k)) == blow_up(module));
}

}  // namespace
}  // namespace qrefine::reference::any_degree
