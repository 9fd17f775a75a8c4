#include "reference/linear/presentation.hpp"

#include "qrefine/reference/error.hpp"
#include "reference/linear/hermite.hpp"
#include "reference/linear/smith.hpp"

namespace qrefine::reference {
namespace {

Matrix matrix_with_diagonal(const Vector& entries) {
  Matrix result(entries.size(), entries.size());
  for (std::size_t i = 0; i < entries.size(); ++i) {
    result(i, i) = entries[i];
  }
  return result;
}

}  // namespace

Presentation::Presentation(const Matrix& relations) : generators_(0, 0), logarithms_(0, 0) {
  const Matrix h = image(relations);
  if (h.columns() < h.rows()) {
    throw Error("limit", "the relations present an infinite group");
  }
  const SmithForm smith = smith_form(h);
  invariants_ = diagonal(smith.matrix);
  std::erase(invariants_, 1);
  logarithms_ = transpose(transpose(smith.left).column_range(0, invariants_.size()));
  generators_ = inverse(smith.left).column_range(0, invariants_.size());
  // The order of every element divides d₁.
  for (std::size_t j = 0; j < generators_.columns(); ++j) {
    for (std::size_t i = 0; i < generators_.rows(); ++i) {
      generators_(i, j) = mod(generators_(i, j), invariants_.front());
    }
  }
}

Vector Presentation::logarithm(const Vector& exponents) const {
  Vector result = logarithms_ * exponents;
  for (std::size_t i = 0; i < result.size(); ++i) {
    result[i] = mod(result[i], invariants_[i]);
  }
  return result;
}

Integer group_order(const Vector& invariants) {
  Integer order = 1;
  for (const Integer& invariant : invariants) {
    order *= invariant;
  }
  return order;
}

Presentation collect_relations(std::size_t generators, const Integer& bound,
                               const std::function<Vector()>& next_relation) {
  Matrix h(generators, 0);
  while (h.columns() < generators || determinant(h) > bound) {
    h = image(concatenate(h, Matrix::from_columns(generators, {next_relation()})));
  }
  return Presentation(h);
}

Matrix quotient_relations(const Vector& invariants, const std::vector<Vector>& logarithms) {
  return concatenate(Matrix::from_columns(invariants.size(), logarithms),
                     matrix_with_diagonal(invariants));
}

Matrix extension_relations(const Vector& subgroup, const Vector& quotient,
                           const std::vector<Vector>& logarithms) {
  Vector both = subgroup;
  both.insert(both.end(), quotient.begin(), quotient.end());
  Matrix relations = matrix_with_diagonal(both);
  for (std::size_t j = 0; j < quotient.size(); ++j) {
    for (std::size_t i = 0; i < subgroup.size(); ++i) {
      relations(i, subgroup.size() + j) = -logarithms[j][i];
    }
  }
  return relations;
}

}  // namespace qrefine::reference
