#pragma once

// Recognizes classes of word forms. A definite class has one reduced form. For an indefinite one a
// table holds a stretch of its cycle, the baby steps, and a search goes round the cycle in giant
// steps too short to jump over a stretch. Distances only steer: a match is an equality of integers,
// and every comparison of distances leaves a margin of 1 for errors below 0.2.

#include <cstddef>
#include <optional>
#include <vector>

#include "quadratic/forms/form_table.hpp"
#include "quadratic/forms/word_forms.hpp"

namespace qrefine::optimized {

/// Classes, numbered in the order in which they were added.
class ClassSet {
 public:
  /// Unless `is_narrow`, [a, b, c] and [−a, b, −c] are in one class. `period` is the length of a
  /// cycle, and 0 if D < 0.
  ClassSet(const WordForms& forms, bool is_narrow, double period);

  void add(const WordForm& form);

  /// One of the numbers under which the form's class was added.
  std::optional<std::size_t> find(const WordForm& form);

 private:
  friend class Classes;

  struct Stretch {
    WordForm end;
    double length;  ///< Infinite once it has run into a stretch.
  };
  struct Match {
    std::size_t number;
    WordForm form;     ///< It lies in that stretch.
    double travelled;  ///< From the start of the search to `form`, or to its inverse.
    bool is_inverse;
  };

  Word key(const WordForm& form) const { return is_narrow_ || form.a > 0 ? form.a : -form.a; }
  void extend(std::size_t number);
  double stride(WordForm& form) const;
  std::optional<Match> search(WordForm form, double travelled);

  WordForms forms_;
  bool is_narrow_;
  double period_;
  /// Set if the one member is the principal form. Its stretch then serves on both of its sides.
  bool is_mirrored_ = false;
  FormTable table_;
  std::size_t members_ = 0;
  std::vector<Stretch> stretches_;
  WordForm giant_{};
  double giant_distance_ = 0;
  double margin_ = 0;  ///< A giant step and this are the width that each stretch covers.
  std::size_t strides_ = 0;
};

/// The narrow or wide classes of an order. For D > 0 making it and each question take about √period
/// steps.
class Classes {
 public:
  Classes(const Integer& discriminant, bool is_narrow);

  const WordForms& forms() const { return principal_.forms_; }
  bool is_narrow() const { return principal_.is_narrow_; }

  /// The logarithm of the fundamental unit; if narrow, of the least unit above 1 of norm 1. It is 0
  /// if D < 0.
  double period() const { return principal_.period_; }

  /// The norm of that unit.
  int unit_norm() const { return unit_norm_; }

  ClassSet empty_set() const { return {forms(), is_narrow(), period()}; }

  bool is_principal(const WordForm& form) {
    return passes_genus_tests(form) && principal_.find(form).has_value();
  }

  /// For D > 0: how far the form is from the principal form the shorter way, if in its cycle.
  std::optional<double> distance(const WordForm& form);

 private:
  /// Moves the form right until it is `goal`, up to orientation if the classes are wide.
  double walk_to(WordForm& form, const WordForm& goal, double length) const;

  /// Most classes that are not principal fail these, and then need no search.
  bool passes_genus_tests(const WordForm& form) const;

  ClassSet principal_;
  std::vector<Word> genus_primes_;  ///< The small odd primes of D, if a search is long.
  int unit_norm_ = 1;
};

}  // namespace qrefine::optimized
