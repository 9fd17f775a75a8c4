#include "support/problems.hpp"

#include <algorithm>
#include <ostream>

#include "support/dice.hpp"

namespace qrefine::reference::sample {

namespace {

/// Draws an order and its ideals from one pool of factors, so that they have much in common.
class ProblemDraw {
 public:
  ProblemDraw(Dice& dice, Scale scale)
      : dice_(dice), large_(scale == Scale::kAny && dice.one_in(3)), pool_{2, 2, 3, 5, 7} {
    if (large_) {
      pool_.push_back(dice_.words(3));
    }
    const Integer core = draw_core();
    for (int count = dice_.between(0, scale == Scale::kAny ? 5 : 2); count > 0; --count) {
      conductor_ *= dice_.pick(pool_);
    }
    discriminant_ = conductor_ * conductor_ * core;
    pool_.insert(pool_.end(), {abs(core), conductor_});  // The core's primes ramify.
  }

  Problem problem(const Shape& shape) {
    Problem result{Order(discriminant_), {}, conductor_};
    const auto count = static_cast<std::size_t>(
        dice_.between(static_cast<int>(shape.least), static_cast<int>(shape.most)));
    // Invertible inputs lift only in line (7), which is rare unless it is sought.
    Shape partial = shape;
    partial.least = 0;
    partial.invertible = shape.invertible || (count > 1 && dice_.one_in(2));
    partial.proper = shape.proper || !dice_.one_in(8);
    for (int tries = 0; tries < 100 && result.ideals.size() < count; ++tries) {
      result.ideals.push_back(next_ideal(result));
      if (!has_shape(result, partial)) {
        result.ideals.pop_back();
      }
    }
    return result;
  }

 private:
  Integer draw_core() {
    Integer core = 0;
    while (!is_discriminant(core)) {
      core = large_ && dice_.one_in(2) ? dice_.words(4) : dice_.between(3, 60);
      core *= dice_.sign();
    }
    return core;
  }

  Integer smooth(int most_factors) {
    Integer result = 1;
    for (int count = dice_.between(0, most_factors); count > 0; --count) {
      result *= dice_.pick(pool_);
    }
    return result;
  }

  Ideal fresh_ideal(const Order& order) {
    const Integer m = dice_.one_in(3) ? smooth(2) : 1;
    Integer b = large_ ? dice_.integer() : dice_.between(-12, 12);
    b *= dice_.one_in(2) ? conductor_ : smooth(2);
    // a = 0 asks for all of (b² − Δ)/4, which gives a principal ideal.
    const Integer a = dice_.one_in(5) ? 0 : smooth(5);
    return nearest_ideal(order, m, a, b);
  }

  Ideal next_ideal(const Problem& so_far) {
    if (so_far.ideals.empty() || dice_.one_in(2)) {
      return fresh_ideal(so_far.order);
    }
    const Ideal& earlier = dice_.pick(so_far.ideals);
    if (dice_.one_in(3)) {
      return {so_far.order, earlier.m(), earlier.a(), -earlier.b()};
    }
    return product(earlier,
                   dice_.one_in(4) ? dice_.pick(so_far.ideals) : fresh_ideal(so_far.order));
  }

  Dice& dice_;
  bool large_;
  std::vector<Integer> pool_;
  Integer conductor_ = 1;
  Integer discriminant_;
};

}  // namespace

std::ostream& operator<<(std::ostream& out, const Problem& problem) {
  out << "D = " << problem.order.discriminant() << ":";
  for (const Ideal& ideal : problem.ideals) {
    out << " " << ideal;
  }
  return out;
}

Ideal nearest_ideal(const Order& order, const Integer& m, const Integer& a, const Integer& b) {
  const Integer root = b - mod(b - order.discriminant(), 2);
  return {order, m, gcd(a, (root * root - order.discriminant()) / 4), root};
}

bool has_shape(const Problem& problem, const Shape& shape) {
  const std::vector<Ideal>& all = problem.ideals;
  const auto fits = [&](const Ideal& ideal) {
    const auto apart = [&](const Ideal& other) { return are_coprime(ideal, other); };
    return (shape.scale == Scale::kAny ||
            index(ideal) <= (shape.scale == Scale::kTiny ? 40 : 300)) &&
           (!shape.proper || is_proper(ideal)) && (!shape.invertible || is_invertible(ideal)) &&
           (!shape.coprime || std::all_of(all.data(), &ideal, apart));
  };
  return all.size() >= shape.least && std::all_of(all.begin(), all.end(), fits);
}

rc::Gen<Problem> problems(const Shape& shape) {
  return generator<Problem>(
      [=](Dice& dice) {
        while (true) {
          Problem problem = ProblemDraw(dice, shape.scale).problem(shape);
          if (has_shape(problem, shape)) {
            return problem;
          }
        }
      },
      [=](const Problem& problem) { return smaller_problems(problem, shape); });
}

rc::Gen<Ideal> ideals(const Shape& shape) {
  return rc::gen::map(problems(shape), [](const Problem& problem) { return problem.ideals[0]; });
}

rc::Gen<Order> orders(Scale scale) {
  return rc::gen::map(problems({.least = 0, .scale = scale}),
                      [](const Problem& problem) { return problem.order; });
}

rc::Gen<Order> overorders_of(const Problem& problem) {
  return generator<Order>(
      [=](Dice& dice) {
        const Integer part = gcd(problem.conductor, dice.between(0, 60));
        return overorder(problem.order, dice.one_in(2) ? part : problem.conductor / part);
      },
      [=](const Order& over) {
        return over == problem.order ? std::vector<Order>{} : std::vector{problem.order};
      });
}

}  // namespace qrefine::reference::sample
