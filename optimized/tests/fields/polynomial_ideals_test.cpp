#include "fields/ideals/polynomial_ideals.hpp"

#include <gtest/gtest.h>

#include <set>
#include <vector>

#include "fields/ideals/field.hpp"
#include "fields/ideals/flint_objects.hpp"
#include "fields/ideals/ideal.hpp"
#include "fields/ideals/order.hpp"
#include "fields/ideals/remainders.hpp"
#include "fields/samples.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized::fields {
namespace {

/// Most coefficients are 0, so that degrees drop by more than one.
Row sparse_row(Sampler& sampler, std::size_t n) {
  Row row(n);
  while (is_zero(row)) {
    for (Integer& coefficient : row) {
      coefficient = sampler.between(0, 2) == 0 ? sampler.between(-6, 6) : 0;
    }
  }
  return row;
}

/// The Hermite basis of the multiples of the members, from their products alone.
Rows spanned_by(const Order& order, const Rows& members) {
  Span span(order.field().degree(), 0);
  for (const Row& member : members) {
    for (const Row& row : multiplication_rows(order, member)) {
      span.insert(row);
    }
  }
  return std::move(span).basis();
}

TEST(Subresultants, GiveTheNormAndTheDiscriminantWithTheirSigns) {
  Sampler sampler(11);
  int defective = 0;
  for (int round = 0; round < 400 * test::depth(); ++round) {
    const std::size_t n = 1 + round % 10;
    const Field field = round % 3 == 0 ? pure_field(n, 12) : sampler.field(n);
    const Row member = sparse_row(sampler, n);
    const Subresultants found = subresultants(model(field), member);
    ASSERT_EQ(found.resultant, norm(field, member)) << round;
    defective += found.polynomials.size() <= found.polynomials[1].size() ? 1 : 0;

    Row f = field.polynomial();
    f.back() = 1 + round % 2 * 6;
    if (code_thrown_by([&] { return Field(f); }) == "none") {
      FlintInteger discriminant;
      fmpz_poly_discriminant(discriminant, IntegerPolynomial(Field(f).polynomial()));
      ASSERT_EQ(Order(Field(f)).discriminant(), from_flint(discriminant)) << round;
    }
  }
  EXPECT_GT(defective, 20);
}

TEST(PolynomialIdeals, AreTheSpansOfTheirMultiples) {
  Sampler sampler(12);
  std::set<std::size_t> key_counts;
  for (int round = 0; round < 500 * test::depth(); ++round) {
    const std::size_t n = 1 + round % 9;
    const Order order = round % 2 == 0 ? sampler.order(n) : Order(sampler.field(n));
    Rows members{multiply(order, sparse_row(sampler, n), sparse_row(sampler, n))};
    if (round % 5 == 1) {
      members.push_back(multiply(order, members[0], sparse_row(sampler, n)));
      members[0] = multiply(order, members[0], sparse_row(sampler, n));
    } else if (round % 5 == 2) {
      members.emplace_back(n)[0] = 30030 * sampler.between(-8, 8);
    }
    std::vector<Element> generators;
    for (const Row& member : members) {
      generators.push_back(element_of(order, member));
    }
    const Ideal ideal(order, generators);
    ASSERT_EQ(Access::rows(ideal), spanned_by(order, members)) << round;
    key_counts.insert(key_polynomials(ideal).size());

    Rows products;
    for (const Row& left : members) {
      for (const Row& right : members) {
        products.push_back(multiply(order, left, right));
      }
    }
    ASSERT_EQ(Access::rows(product(ideal, ideal)), spanned_by(order, products)) << round;

    const Order larger = blow_up(sampler.ideal(order));
    for (Row& member : members) {
      member = moved_member(order, member, larger);
    }
    ASSERT_EQ(Access::rows(lift(ideal, larger)), spanned_by(larger, members)) << round;
  }
  EXPECT_GE(key_counts.size(), 4);
}

TEST(PolynomialIdeals, ACyclicQuotientGivesThePowersOfOneRoot) {
  const std::size_t n = 64;
  const Order order(pure_field(n, 2));
  const Integer r = (Integer(1) << 40) + 1;
  const Integer m = raised(r, n) - 2;
  const Ideal ideal(order, {{{-r, 1}}});
  Rows expected = scalar_rows(n, 1);
  expected[0][0] = m;
  for (std::size_t i = 1; i < n; ++i) {
    expected[i][0] = m - raised(r, i);
  }
  EXPECT_EQ(Access::rows(ideal), expected);
  EXPECT_EQ(Ideal(order, ideal.basis()), ideal);
}

}  // namespace
}  // namespace qrefine::optimized::fields
