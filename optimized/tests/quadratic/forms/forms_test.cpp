// The fast forms against identities that they must satisfy. The oracle's tests compare them with
// the reference engine.

#include <gtest/gtest.h>

#include "integers/gmp_calls.hpp"
#include "qrefine/optimized/units.hpp"
#include "quadratic/forms/composer.hpp"
#include "quadratic/forms/walker.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized {
namespace {

class FastForms : public testing::Test {
 protected:
  FastForms() { random.seed(8); }

  Integer signed_number(unsigned bits) {
    return random.get_z_bits(bits + 1) - (Integer(1) << bits);
  }

  Form valid_form(unsigned bits) {
    for (;;) {
      Form form{signed_number(bits), signed_number(bits), signed_number(bits)};
      if (mpz_perfect_square_p(raw(discriminant(form))) == 0) {
        return form;
      }
    }
  }

  static Form image(const Form& form, const Substitution& matrix) {
    const auto value = [&](const Integer& x, const Integer& y) -> Integer {
      return (form.a * x + form.b * y) * x + form.c * y * y;
    };
    const auto& [p, q, r, s] = matrix;
    EXPECT_EQ(p * s - q * r, 1);
    return {value(p, r), value(p + q, r + s) - value(p, r) - value(q, s), value(q, s)};
  }

  Form disguised(const Form& form, unsigned steps) {
    Substitution matrix;
    for (; steps > 0; --steps) {
      append_step(matrix, signed_number(3));
    }
    return image(form, matrix);
  }

  static bool is_joined(const Form& from, const Form& to) {
    const auto matrix = equivalence(from, to);
    return matrix && image(from, *matrix) == to;
  }

  template <typename Call>
  static std::string refusal(const Call& call) {
    try {
      call();
    } catch (const Error& error) {
      return error.code();
    }
    return "";
  }

  gmp_randclass random{gmp_randinit_mt};
};

TEST_F(FastForms, ReductionMeetsTheBoundsWithItsMatrix) {
  for (int round = 0; round < 2000 * test::depth(); ++round) {
    const Form form = disguised(valid_form(round % 20 == 0 ? 200 : 3), round % 7);
    const auto [reduced, matrix] = reduce(form);
    const auto& [a, b, c] = reduced;
    const Integer d = discriminant(form);
    ASSERT_TRUE(image(form, matrix) == reduced);
    EXPECT_EQ(is_reduced(form), reduced == form);
    if (d < 0) {
      EXPECT_TRUE(abs(b) <= abs(a) && b != -a && abs(a) <= abs(c) && (a != c || a * b >= 0));
    } else {
      const Integer sum = 2 * abs(a) + b;
      const Integer difference = 2 * abs(a) - b;
      EXPECT_TRUE(b > 0 && b * b < d && sum * sum > d && difference * difference < d);
    }
  }
}

TEST_F(FastForms, ReductionEndsOnLongRunsOfEqualSteps) {
  const Integer n = Integer(1) << 2000;
  EXPECT_TRUE(is_joined(image({1, 1, -1}, {n + 1, n, -n, 1 - n}), {-1, 1, 1}));
  EXPECT_TRUE(is_joined(image({1, 1, 1}, {1 - n, -n, n, n + 1}), {1, 1, 1}));
}

TEST_F(FastForms, PartialEuclidStopsOnEuclidsOwnRemainders) {
  PartialEuclid euclid;
  for (int round = 0; round < 1500 * test::depth(); ++round) {
    // Long runs of equal bits make the leading words misleading.
    const unsigned size = 1 + round % 300;
    const Integer u = (Integer(1) << size) + signed_number(size / (1 + round % 3)) + 1;
    const Integer k = (round % 5 == 0 ? Integer(u / (1 + round % 7) + random.get_z_bits(size / 4))
                                      : Integer(random.get_z_bits(size >> (round % 2)))) %
                      u;
    const std::size_t bits = round * 7 % size;
    euclid.run(u, k, bits);
    Integer r0 = u;
    Integer r1 = k;
    while ((r1 >> bits) != 0) {
      r0 %= r1;
      r0.swap(r1);
    }
    ASSERT_TRUE(euclid.r0 == r0 && euclid.r1 == r1) << u << " " << k << " " << bits;
    EXPECT_TRUE(divides(u, r0 - euclid.y0 * k) && divides(u, r1 - euclid.y1 * k));
    EXPECT_EQ(r0 * euclid.y1 - r1 * euclid.y0, sgn(euclid.y1) * u);
  }
}

TEST_F(FastForms, CompositionIsTheOrientedProductOfIdeals) {
  for (int round = 0; round < 1500 * test::depth(); ++round) {
    const unsigned bits = round % 10 == 0 ? 1 + round % 400 : 3;
    const auto [a, b, c] = valid_form(bits);
    const Integer other = signed_number(bits);
    if (mpz_perfect_square_p(raw(discriminant({a * other, b, c}))) != 0) {
      continue;
    }
    const Form left = disguised({a, b, other * c}, round % 3);
    const Form right = round % 4 == 0 ? left : disguised({other, b, a * c}, round % 5);
    const Order order = order_of(left);
    const Form plain = to_form(order, product(order, to_ideal(left), to_ideal(right)));
    const int sign = sgn(left.a * right.a);
    const Form composite = compose(left, right);
    EXPECT_TRUE(is_reduced(composite));
    ASSERT_TRUE(is_joined(composite, {sign * plain.a, plain.b, sign * plain.c})) << round;

    Form in_place = left;
    Composer(order).compose(in_place, in_place, right);
    EXPECT_TRUE(in_place == composite);
  }
}

TEST_F(FastForms, EveryFormOfACycleIsReached) {
  const Integer k = Integer(1) << 40;
  // The last three have D just below 2⁶², just above it, and far above it.
  for (const Form& form :
       {Form{2, 1, 3}, Form{9, 8, -7}, Form{1, 1, -250'000'002}, Form{1, 0, 2 - (1L << 60)},
        Form{1, 0, -2 - (1L << 60)}, Form{3, 2, 1 - 3 * k * k}}) {
    const std::vector<Form> forms = cycle(form);
    for (std::size_t i = 0; i < forms.size(); i += 1 + forms.size() / 10) {
      EXPECT_TRUE(is_reduced(forms[i]) && discriminant(forms[i]) == discriminant(form));
      EXPECT_TRUE(is_joined(disguised(form, 4), forms[i]));
    }
  }
  EXPECT_EQ(cycle({1, 0, -94}).size(), 16);
  EXPECT_FALSE(equivalence({9, 8, -7}, {9, -8, -7}));
  EXPECT_FALSE(equivalence({2, 1, 3}, {2, -1, 3}));
  EXPECT_FALSE(equivalence({1, 0, -5}, {2, 2, -2}));
  EXPECT_FALSE(equivalence({1, 0, -5}, {1, 0, -2}));
}

TEST_F(FastForms, TheUnitComesFromTheWholePeriod) {
  for (int disc = 5; disc < 2000; ++disc) {
    if (disc % 4 > 1 || mpz_perfect_square_p(raw(Integer(disc))) != 0) {
      continue;
    }
    const Form start = reduce({1, disc % 2, -(disc / 4)}).form;
    Walker<Integer> walker(start, sqrt(Integer(disc)));
    Substitution matrix;
    do {
      walker.step();
      append_step(matrix, walker.t);
    } while (abs(walker.a) != 1);
    const auto [x, y, z] = fundamental_unit(Order(disc)).value();
    EXPECT_TRUE(x > 0 && abs(x * x - disc * y * y) == z * z && gcd(gcd(x, y), z) == 1) << disc;
    EXPECT_EQ(2 * y, abs(matrix.r) * z) << disc;
  }
  EXPECT_FALSE(fundamental_unit(Order(-3)));
  for (const auto& [disc, count] : {std::pair(-3, 6U), {-4, 4}, {-12, 2}, {-16, 2}, {5, 2}}) {
    EXPECT_EQ(torsion(Order(disc)), count);
  }
}

TEST_F(FastForms, GeneratorsGenerate) {
  for (int round = 0; round < 500 * test::depth(); ++round) {
    const Order order = order_of(valid_form(1 + round % 8));
    const Integer& d = order.discriminant();
    const std::vector<Form> forms = cycle({1, d, d * (d - 1) / 4});
    const Ideal primitive = to_ideal(disguised(forms[round % forms.size()], round % 6));
    const Ideal ideal(order, 1 + round % 3, primitive.a(), primitive.b());
    EXPECT_TRUE(generated_ideal(order, {principal_generator(order, ideal).value()}) == ideal);
  }
  for (const Form& form : {Form{15, 8, -747}, Form{2, 2, 3}, Form{2, 2, -2}}) {
    EXPECT_FALSE(principal_generator(order_of(form), to_ideal(form)));
  }
}

TEST_F(FastForms, BadInputIsRefused) {
  const Form wide{3, 1, -((Integer(1) << 1000) / 7)};
  EXPECT_EQ(refusal([] { reduce({1, 3, 2}); }), "bad_discriminant");
  EXPECT_EQ(refusal([] { equivalence({1, 0, 1}, {0, 0, 0}); }), "bad_discriminant");
  EXPECT_EQ(refusal([] { compose({1, 0, 1}, {1, 0, 2}); }), "bad_discriminant");
  EXPECT_EQ(refusal([&] { cycle(wide); }), "limit");
  EXPECT_EQ(refusal([&] { fundamental_unit(order_of(wide)); }), "limit");
  EXPECT_EQ(refusal([&] { principal_generator(order_of(wide), to_ideal(wide)); }), "limit");
}

}  // namespace
}  // namespace qrefine::optimized
