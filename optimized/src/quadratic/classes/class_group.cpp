#include "qrefine/optimized/class_group.hpp"

#include "integers/gmp_calls.hpp"
#include "qrefine/optimized/normal_forms.hpp"
#include "quadratic/classes/class_table.hpp"

namespace qrefine::optimized {
namespace {

/// A chain of subgroups, each with one generator gᵢ more than the last and kᵢ times as large. The
/// class of ∏ gᵢ^eᵢ, with 0 ≤ eᵢ < kᵢ, has the number whose digits in the bases kᵢ are the eᵢ.
class SubgroupChain {
 public:
  struct Link {
    Representative generator;
    unsigned long index;  ///< kᵢ.
    unsigned long power;  ///< The number of the class of gᵢ^kᵢ.
  };

  explicit SubgroupChain(const WordClasses& ideals) : ideals_(ideals) {
    enter_coset(ideals_.one(), 0);
    for (const Representative& generator : ideals_.generators()) {
      unsigned long index = 1;
      Representative power = generator;
      for (; !table_.find(power); ++index) {
        enter_coset(power, links_.size());
        power = ideals_.multiply(generator, power);
      }
      if (index > 1) {
        links_.push_back({generator, index, *table_.find(power)});
      }
    }
  }

  const std::vector<Link>& links() const { return links_; }

  /// One relation a column. They are all, as the determinant is the number of classes.
  IntegerRows relations() const {
    IntegerRows matrix(links_.size(), std::vector<Integer>(links_.size()));
    for (std::size_t j = 0; j < links_.size(); ++j) {
      unsigned long digits = links_[j].power;
      for (std::size_t i = 0; i < j; ++i) {
        matrix[i][j] -= digits % links_[i].index;
        digits /= links_[i].index;
      }
      matrix[j][j] = links_[j].index;
    }
    return matrix;
  }

 private:
  /// Numbers the classes of `ideal` times the subgroup of the first `depth` generators.
  void enter_coset(Representative ideal, std::size_t depth) {
    if (depth == 0) {
      while (table_.insert(ideal, classes_) && ideals_.is_real()) {
        ideal = ideals_.neighbour(ideal);
      }
      ++classes_;
      return;
    }
    const Link& link = links_[depth - 1];
    for (unsigned long left = link.index; left-- > 0;) {
      enter_coset(ideal, depth - 1);
      if (left > 0) {
        ideal = ideals_.multiply(link.generator, ideal);
      }
    }
  }

  WordClasses ideals_;
  ClassTable table_;
  unsigned long classes_ = 0;
  std::vector<Link> links_;
};

}  // namespace

ClassGroup class_group(const Order& order) {
  if (mpz_cmpabs_ui(raw(order.discriminant()), 1'000'000'000'000UL) > 0) {
    throw Error("limit", "the class group is computed only for |D| up to 10^12");
  }
  const WordClasses ideals(order.discriminant().get_si());
  const SubgroupChain chain(ideals);
  const IntegerRows relations = chain.relations();
  const Snf smith = snf(relations);

  // From S = URV: the new generators have the exponents U⁻¹ = RVS⁻¹, which count modulo d₁.
  ClassGroup group;
  const std::size_t size = relations.size();
  for (std::size_t j = 0; j < size && smith.matrix[j][j] > 1; ++j) {
    Representative generator = ideals.one();
    for (std::size_t i = 0; i < size; ++i) {
      Integer exponent;
      for (std::size_t k = i; k < size; ++k) {
        add_product(exponent, relations[i][k], smith.v[k][j]);
      }
      divide_exactly(exponent, smith.matrix[j][j]);
      reduce_modulo(exponent, smith.matrix[0][0]);
      generator =
          ideals.multiply(generator, ideals.power(chain.links()[i].generator, exponent.get_ui()));
    }
    group.invariants.push_back(smith.matrix[j][j]);
    group.generators.emplace_back(order, 1, generator.a, generator.b);
  }
  return group;
}

}  // namespace qrefine::optimized
