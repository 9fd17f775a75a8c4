#pragma once

// Primitive forms in machine words, for −10³⁰ ≤ D ≤ 10²⁰. Definite ones are positive. Whoever uses
// them holds an OwnSettings.
//
// Indefinite forms have Shanks's distance. A substitution whose first column stands for the element
// μ of the form's ideal moves the form by ½·log|μ/σ(μ)|. A step to the right neighbour moves it by
// more than 0 and at most ½·log D, distances add up in a product, and a cycle of ideals is as long
// as the regulator.

#include <cmath>

#include "integers/words.hpp"
#include "qrefine/optimized/form.hpp"

namespace qrefine::optimized {

/// If it is reduced, |a| and |b| are below 2⁵⁰.
struct WordForm {
  Word a, b;
  DoubleWord c;
};

/// Whether −10³⁰ ≤ D ≤ 10²⁰.
bool fits_word_forms(const Integer& discriminant);

WordForm to_words(const Form& form);
Form from_words(const WordForm& form);

/// All forms that the methods take and return are reduced, unless they say otherwise.
class WordForms {
 public:
  explicit WordForms(const Integer& discriminant);

  DoubleWord discriminant() const { return discriminant_; }
  bool is_real() const { return root_ != 0; }

  /// The reduced form of [a, b, ∗], for any a ≠ 0 and b below 2⁶⁰ with 4a | b² − D.
  WordForm form(Word a, Word b) const;

  WordForm one() const { return form(1, static_cast<Word>(discriminant_ & 1)); }

  /// It lies at the opposite distance.
  WordForm inverse(WordForm form) const;

  /// Adds to `offset`, if given, how far the result lies beyond the sum of the factors' distances.
  WordForm multiply(const WordForm& left, const WordForm& right, double* offset = nullptr) const;

  /// For an exponent that is not negative.
  WordForm power(const WordForm& base, Word exponent) const;

  /// For D > 0. Moves to the right neighbour, and returns the distance.
  double step(WordForm& form) const { return std::log(advance(form)) / 2; }

  /// For D > 0. Moves right while `goes_on(form)`, by `length` or up to eight steps more, and
  /// returns the distance. Every form that is left behind has been shown to `goes_on`.
  template <typename GoesOn>
  double walk(WordForm& form, double length, const GoesOn& goes_on) const {
    double covered = 0;
    while (covered < length) {
      double growth = 1;
      for (int i = 0; i < 8; ++i) {
        if (!goes_on(form)) {
          return covered + std::log(growth) / 2;
        }
        growth *= advance(form);
      }
      covered += std::log(growth) / 2;
    }
    return covered;
  }

 private:
  /// |(t + y√D)/(t − y√D)|, given t² − y²D so that nothing cancels.
  double growth_of(double t, double y, double norm) const {
    const double sum = std::abs(t) + std::abs(y) * real_root_;
    return (t < 0) == (y < 0) ? sum * sum / std::abs(norm) : std::abs(norm) / (sum * sum);
  }

  /// Moves a reduced indefinite form to the right, and returns exp(2·distance).
  double advance(WordForm& form) const {
    const Word a = form.a;
    const Word b = form.b;
    const auto c = static_cast<Word>(form.c);
    const Word t = (root_ + b) / 2 / c;
    form = {c, 2 * c * t - b, a + t * (c * t - b)};
    return growth_of(static_cast<double>(b), 1,
                     4 * static_cast<double>(a) * static_cast<double>(c));
  }

  void normalize(WordForm& form) const;
  WordForm reduced(Word a, DoubleWord b, double* offset) const;

  DoubleWord discriminant_;
  Word root_;         ///< ⌊√D⌋, or 0 if D < 0.
  double real_root_;  ///< √|D|.
};

}  // namespace qrefine::optimized
