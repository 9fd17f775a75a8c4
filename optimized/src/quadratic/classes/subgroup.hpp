#pragma once

#include <map>
#include <optional>
#include <vector>

#include "quadratic/classes/class_bounds.hpp"

namespace qrefine::optimized {

/// A cyclic factor of a group of classes.
struct CyclicFactor {
  WordForm generator;
  Word order;
};

/// A subgroup of the classes that grows, held as a basis of each of its Sylow subgroups. Its
/// elements and their orders assume nothing.
class Subgroup {
 public:
  Subgroup(Classes& classes, const ClassEstimate& estimate)
      : classes_(classes), estimate_(estimate) {}

  Word order() const { return order_; }

  /// Adjoins a class. `bound` is at least the class number, and spares the work that could only
  /// show the subgroup to grow past it.
  void adjoin(const WordForm& form, double bound);

  /// Each order is a multiple of the next.
  std::vector<CyclicFactor> invariant_factors() const;

 private:
  Word multiple_of_order(const WordForm& form);
  Word prime_power_order(WordForm form, Word prime, Word multiple);
  std::optional<std::vector<Word>> logarithm(const WordForm& form, Word prime);
  void adjoin_primary(CyclicFactor element, Word prime, double bound);

  Classes& classes_;
  ClassEstimate estimate_;
  std::map<Word, std::vector<CyclicFactor>> bases_;
  Word order_ = 1;
  Word exponent_ = 1;
};

}  // namespace qrefine::optimized
