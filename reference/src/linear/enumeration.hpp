#pragma once

#include <cstdint>
#include <memory>
#include <unordered_map>

#include "reference/linear/effective_group.hpp"

namespace qrefine::reference {

/// A list of all elements of a subgroup, which grows by one generator at a time.
///
/// If gᵢ has the order kᵢ modulo the generators before it, every element is one product of powers
/// gᵢ^eᵢ with 0 ≤ eᵢ < kᵢ. The list has it at the position e₁ + k₁(e₂ + k₂(e₃ + …)).
template <typename T>
class Enumeration {
 public:
  /// Equal for two representatives exactly if they are the same element.
  using Key = std::function<std::uint64_t(const T&)>;

  Enumeration(GroupLaw<T> law, Key key) : law_(std::move(law)), key_(std::move(key)) {
    list_coset(law_.one, 0);
  }

  void adjoin(const T& generator) {
    T power = generator;
    std::size_t order = 1;
    for (; !positions_.contains(key_(power)); ++order) {
      list_coset(power, generators_.size());
      power = law_.multiply(power, generator);
    }
    if (order > 1) {
      generators_.push_back(generator);
      orders_.push_back(order);
      powers_.push_back(power);
    }
  }

  const std::vector<T>& generators() const { return generators_; }

  /// The eᵢ of an element of the subgroup.
  Vector exponents(const T& element) const {
    std::size_t position = positions_.at(key_(element));
    Vector digits;
    for (const std::size_t order : orders_) {
      digits.emplace_back(position % order);
      position /= order;
    }
    return digits;
  }

  /// Column i writes gᵢ^kᵢ in the generators before gᵢ. The determinant is the number of elements,
  /// so these are all the relations (Lemma 1.11).
  Matrix relations() const {
    std::vector<Vector> columns;
    for (std::size_t i = 0; i < powers_.size(); ++i) {
      columns.push_back(exponents(powers_[i]));
      columns[i][i] -= orders_[i];
    }
    return Matrix::from_columns(generators_.size(), columns);
  }

 private:
  /// Appends the products of `element` with the subgroup of the first `count` generators.
  void list_coset(T element, std::size_t count) {
    if (count == 0) {
      positions_.emplace(key_(element), positions_.size());
      return;
    }
    list_coset(element, count - 1);
    for (std::size_t e = 1; e < orders_[count - 1]; ++e) {
      element = law_.multiply(element, generators_[count - 1]);
      list_coset(element, count - 1);
    }
  }

  GroupLaw<T> law_;
  Key key_;
  std::vector<T> generators_;
  std::vector<std::size_t> orders_;
  std::vector<T> powers_;  // gᵢ^kᵢ
  std::unordered_map<std::uint64_t, std::size_t> positions_;
};

/// The group that the elements generate, in time and memory proportional to its order.
template <typename T>
EffectiveGroup<T> generated_group(const GroupLaw<T>& law, const std::vector<T>& elements,
                                  const typename Enumeration<T>::Key& key) {
  const auto list = std::make_shared<Enumeration<T>>(law, key);
  for (const T& element : elements) {
    list->adjoin(element);
  }
  return presented_group<T>(law, list->generators(), list->relations(),
                            [list](const T& element) { return list->exponents(element); });
}

}  // namespace qrefine::reference
