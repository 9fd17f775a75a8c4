#include "fields/ideals/embeddings.hpp"

#include <algorithm>
#include <vector>

namespace qrefine::optimized::fields {

Embeddings::Embeddings(const Field& field)
    : field_(field), polynomial_(field.polynomial()), roots_(1, field.degree()) {
  isolate(roots_, bits_);
  while (real_count_ < field.degree() && acb_is_real(roots_.at(0, real_count_)) != 0) {
    ++real_count_;
  }
}

void Embeddings::isolate(ComplexMatrix& roots, slong bits) const {
  arb_fmpz_poly_complex_roots(roots.at(0, 0), polynomial_, 0, bits);
}

// A new ball that meets just one of the old ones holds the same root.
void Embeddings::sharpen(slong bits) {
  const std::size_t n = field_.degree();
  for (slong target = std::max(bits, 2 * bits_); bits_ < bits; target *= 2) {
    ComplexMatrix sharper(1, n);
    isolate(sharper, target);
    std::vector<std::size_t> homes;
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = 0; j < n; ++j) {
        if (acb_overlaps(sharper.at(0, i), roots_.at(0, j)) != 0) {
          homes.push_back(j);
        }
      }
    }
    if (homes.size() == n) {
      for (std::size_t i = 0; i < n; ++i) {
        acb_swap(roots_.at(0, homes[i]), sharper.at(0, i));
      }
      bits_ = target;
    }
  }
}

acb_srcptr Embeddings::root(std::size_t place, slong bits) {
  sharpen(bits);
  return roots_.at(0, place < real_count_ ? place : 2 * place - real_count_);
}

void Embeddings::evaluate(acb_ptr images, const Element& element, slong bits) {
  const IntegerPolynomial numerator(element.coefficients);
  const FlintInteger denominator(element.denominator);
  slong working = bits + 64;
  for (std::size_t place = 0; place < size(); ++place) {
    for (acb_ptr image = images + place;; working *= 2) {
      arb_fmpz_poly_evaluate_acb(image, numerator, root(place, working), working);
      acb_div_fmpz(image, image, denominator, working);
      if (acb_rel_accuracy_bits(image) > bits + 1) {
        break;
      }
    }
  }
}

}  // namespace qrefine::optimized::fields
