// Forms of small norm are adjoined to a subgroup until that has more than half as many elements as
// an upper bound on the class number.

#include "qrefine/optimized/class_group.hpp"

#include <algorithm>
#include <functional>

#include "integers/flint_integer.hpp"
#include "quadratic/classes/subgroup.hpp"
#include "runtime/own_settings.hpp"

#include <flint/ulong_extras.h>

namespace qrefine::optimized {
namespace {

/// Shows `suffices` forms until it returns true. If `bound` is norm_bound(D) they generate the
/// group: each class has an ideal (1, a, b) with a ≤ bound, which is the product of the invertible
/// (1, q, b) over the prime powers q of a. Unless p divides D, those over p are powers of one prime
/// ideal; and replacing b by −b only inverts the class.
bool any_generator(const Classes& classes, Word bound,
                   const std::function<bool(const WordForm&)>& suffices) {
  const WordForms& forms = classes.forms();
  const DoubleWord discriminant = forms.discriminant();
  const auto parity = static_cast<Word>(discriminant & 1);
  if (classes.is_narrow() && forms.is_real() && suffices(forms.form(-1, parity))) {
    return true;
  }
  std::vector<Word> divisors;
  for (Word p = 2; p <= bound; p = static_cast<Word>(n_nextprime(p, 1))) {
    const int symbol = splitting(discriminant, p);
    if (symbol == 0) {
      divisors.push_back(p);
    } else if (symbol == 1) {
      const Word b = p == 2 ? 1 : static_cast<Word>(n_sqrtmod(word_residue(discriminant, p), p));
      // Of the two roots, the one with the parity of D does not depend on FLINT's choice.
      if (suffices(forms.form(p, (b & 1) == parity ? b : p - b))) {
        return true;
      }
    }
  }
  for (const Word p : divisors) {
    for (Word q = p; q <= bound; q *= p) {
      for (Word b = 0; b <= q; b += p) {
        // As p divides b, the form is primitive exactly if p does not divide c.
        const DoubleWord ac = DoubleWord{b} * b - discriminant;
        if (ac % (DoubleWord{4} * q) == 0 && ac / 4 / q % p != 0 && suffices(forms.form(q, b))) {
          return true;
        }
      }
    }
  }
  return false;
}

}  // namespace

FormClasses form_classes(const Order& order, const ClassOptions& options) {
  const Integer& discriminant = order.discriminant();
  const bool assumes_grh = mpz_cmpabs_ui(raw(discriminant), 1'000'000'000'000UL) > 0;
  if (assumes_grh && !options.may_assume_grh) {
    throw Error("limit", "without GRH the class group is computed only for |D| up to 10^12");
  }
  if (!fits_word_forms(discriminant)) {
    throw Error("limit", "the class group is computed only for D from -10^30 to 10^20");
  }
  const OwnSettings settings;
  free_caches_at_thread_exit();
  Classes classes(discriminant, options.narrow);
  const ClassEstimate estimate = estimate_class_number(classes);
  Subgroup subgroup(classes, estimate);
  double bound = assumes_grh ? estimate.bound_under_grh : count_class_bound(classes, true);
  bool is_hasty = !assumes_grh;
  const auto is_whole = [&] {
    const auto size = static_cast<double>(subgroup.order());
    if (is_hasty && 2 * size <= bound && 1.5 * size > estimate.value) {
      bound = count_class_bound(classes, false);
      is_hasty = false;
    }
    return 2 * size > bound;
  };
  const Word norms = std::min<Word>(norm_bound(classes.forms().discriminant()), 10'000'000);
  const bool is_bounded = is_whole() || any_generator(classes, norms, [&](const WordForm& form) {
                            subgroup.adjoin(form, bound);
                            return is_whole();
                          });
  if (assumes_grh && !is_bounded) {
    throw Error("limit", "the forms of small norm generate fewer classes than GRH predicts");
  }

  FormClasses group{subgroup.order(), {}, {}, assumes_grh};
  for (const CyclicFactor& factor : subgroup.invariant_factors()) {
    const auto [a, b, c] = factor.generator;
    group.invariants.emplace_back(factor.order);
    group.generators.push_back(
        from_words(options.narrow || a > 0 ? factor.generator : WordForm{-a, b, -c}));
  }
  return group;
}

ClassGroup class_group(const Order& order) {
  const FormClasses classes = form_classes(order);
  ClassGroup group{classes.invariants, {}};
  for (const Form& form : classes.generators) {
    group.generators.emplace_back(order, 1, form.a, form.b);
  }
  return group;
}

}  // namespace qrefine::optimized
