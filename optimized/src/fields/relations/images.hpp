#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "fields/ideals/embeddings.hpp"

namespace qrefine::optimized::fields {

/// Numbers of a field with their images at the infinite places, which are computed on demand. An
/// `OwnSettings` must live as long.
class Images {
 public:
  Images(Field field, std::vector<Element> numbers)
      : field_(std::move(field)), numbers_(std::move(numbers)), known_(numbers_.size()) {}

  const Field& field() const { return field_; }
  const std::vector<Element>& numbers() const { return numbers_; }

  Embeddings& embeddings() { return embeddings_ ? *embeddings_ : embeddings_.emplace(field_); }

  /// One ball for each place, with at least `bits` bits. They last until the next call for i.
  acb_srcptr of(std::size_t i, slong bits) {
    auto& [precision, images] = known_[i];
    if (precision < bits) {
      precision = bits + bits / 4;
      images = std::make_unique<ComplexMatrix>(1, embeddings().size());
      embeddings().evaluate(images->at(0, 0), numbers_[i], precision);
    }
    return images->at(0, 0);
  }

 private:
  Field field_;
  std::vector<Element> numbers_;
  std::optional<Embeddings> embeddings_;
  std::vector<std::pair<slong, std::unique_ptr<ComplexMatrix>>> known_;
};

}  // namespace qrefine::optimized::fields
