#include "quadratic/classes/subgroup.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstdlib>
#include <functional>
#include <numeric>
#include <utility>

#include "integers/flint_integer.hpp"

#include <flint/ulong_extras.h>

namespace qrefine::optimized {
namespace {

/// The powers 0 to count − 1 of `step`, which is the `weight`-th power of a basis element.
struct Axis {
  WordForm step;
  Word count;
  std::size_t coordinate;
  Word weight;
};

/// Shows `stops` the products of `form` with one power from each axis, the last axis running
/// fastest, until it returns true.
bool any_product(const WordForms& forms, WordForm form, std::span<const Axis> axes,
                 const std::function<bool(const WordForm&)>& stops) {
  if (axes.empty()) {
    return stops(form);
  }
  for (Word left = axes[0].count; left-- > 0;) {
    if (any_product(forms, form, axes.subspan(1), stops)) {
      return true;
    }
    if (left > 0) {
      form = forms.multiply(form, axes[0].step);
    }
  }
  return false;
}

/// Adds `sign` times the exponents of the product with that number.
void add_exponents(std::vector<Word>& exponents, const std::vector<Axis>& axes, Word number,
                   Word sign) {
  std::for_each(axes.rbegin(), axes.rend(), [&](const Axis& axis) {
    exponents[axis.coordinate] += sign * (number % axis.count) * axis.weight;
    number /= axis.count;
  });
}

}  // namespace

// The index of the subgroup is such a multiple for a form that `adjoin` passes, so Shanks's search
// starts at its estimate and goes outwards. Inverses are free: m baby steps cover 2m + 1 exponents.
Word Subgroup::multiple_of_order(const WordForm& form) {
  const WordForms& forms = classes_.forms();
  const Word centre = std::max(1L, std::lround(estimate_.value / static_cast<double>(order_)));
  WordForm above = forms.power(form, centre);
  if (classes_.is_principal(above)) {
    return centre;
  }
  const Word m = 1 + std::lround(std::sqrt(static_cast<double>(centre) * estimate_.relative_error));
  ClassSet babies = classes_.empty_set();
  const Axis axis{form, m + 1, 0, 1};
  any_product(forms, forms.one(), {&axis, 1}, [&](const WordForm& baby) {
    babies.add(baby);
    return false;
  });
  const auto multiple_near = [&](const WordForm& power, Word exponent) -> Word {
    if (const auto j = babies.find(power)) {
      return std::abs(exponent - static_cast<Word>(*j));
    }
    const auto j = babies.find(forms.inverse(power));
    return j ? exponent + static_cast<Word>(*j) : 0;
  };
  const WordForm up = forms.power(form, 2 * m + 1);
  const WordForm down = forms.inverse(up);
  WordForm below = above;
  for (Word gap = 0;; gap += 2 * m + 1) {
    if (const Word multiple = multiple_near(above, centre + gap)) {
      return multiple;
    }
    above = forms.multiply(above, up);
    if (gap > 0 && gap < centre) {
      below = forms.multiply(below, down);
      if (const Word multiple = multiple_near(below, centre - gap)) {
        return multiple;
      }
    }
  }
}

/// For a form whose order divides `multiple`, a power of the prime.
Word Subgroup::prime_power_order(WordForm form, Word prime, Word multiple) {
  Word order = 1;
  while (order < multiple && !classes_.is_principal(form)) {
    order *= prime;
    form = classes_.forms().power(form, prime);
  }
  return order;
}

/// Writes a form of prime order in the powers of that order of the basis, if it can. Half of the
/// search space goes into a table, unless the cycles are so long that tests for principality, which
/// share one table, are cheaper.
std::optional<std::vector<Word>> Subgroup::logarithm(const WordForm& form, Word prime) {
  const WordForms& forms = classes_.forms();
  const std::vector<CyclicFactor>& basis = bases_[prime];
  if (basis.empty()) {
    return std::nullopt;
  }
  const bool has_table = classes_.period() < 1000 * std::pow(prime, basis.size());
  std::vector<Axis> baby_axes;
  std::vector<Axis> giant_axes;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    const WordForm step = forms.power(basis[i].generator, basis[i].order / prime);
    if (has_table && 2 * i + 1 == basis.size()) {
      const auto root = static_cast<Word>(n_sqrt(prime));
      baby_axes.push_back({step, root, i, 1});
      giant_axes.push_back({forms.power(step, root), (prime + root - 1) / root, i, root});
    } else {
      (has_table && 2 * i < basis.size() ? baby_axes : giant_axes).push_back({step, prime, i, 1});
    }
  }
  ClassSet babies = classes_.empty_set();
  any_product(forms, forms.one(), baby_axes, [&](const WordForm& baby) {
    babies.add(baby);
    return false;
  });
  std::optional<std::size_t> baby;
  Word giant = -1;
  const bool is_found = any_product(forms, form, giant_axes, [&](const WordForm& product) {
    ++giant;
    return has_table ? (baby = babies.find(product)).has_value() : classes_.is_principal(product);
  });
  if (!is_found) {
    return std::nullopt;
  }
  std::vector<Word> exponents(basis.size());
  add_exponents(exponents, baby_axes, static_cast<Word>(baby.value_or(0)), 1);
  add_exponents(exponents, giant_axes, giant, -1);
  for (Word& exponent : exponents) {
    exponent = word_residue(exponent, prime);
  }
  return exponents;
}

// Elements of a p-group are independent exactly if their powers of order p are. So the new element
// joins the basis, or its power of order p is a product of theirs. If a factor of that product has
// a lower order than the element, the two change places, and the subgroup grows. If not, dividing
// by the p-th roots of the factors lowers the element's order.
void Subgroup::adjoin_primary(CyclicFactor element, Word prime, double bound) {
  const WordForms& forms = classes_.forms();
  std::vector<CyclicFactor>& basis = bases_[prime];
  while (element.order > 1 && static_cast<double>(order_) * static_cast<double>(prime) <= bound) {
    const auto exponents = logarithm(forms.power(element.generator, element.order / prime), prime);
    if (!exponents) {
      basis.push_back(element);
      order_ *= element.order;
      return;
    }
    CyclicFactor* lowest = &element;
    for (std::size_t i = 0; i < basis.size(); ++i) {
      if ((*exponents)[i] != 0 && basis[i].order < lowest->order) {
        lowest = &basis[i];
      }
    }
    if (lowest != &element) {
      order_ *= element.order / lowest->order;
      std::swap(element, *lowest);
      continue;
    }
    for (std::size_t i = 0; i < basis.size(); ++i) {
      const Word exponent = (*exponents)[i] * (basis[i].order / element.order);
      element.generator = forms.multiply(element.generator,
                                         forms.inverse(forms.power(basis[i].generator, exponent)));
    }
    element.order = prime_power_order(element.generator, prime, element.order / prime);
  }
}

// The exact order comes first, so that the generators do not depend on the multiple that was found.
void Subgroup::adjoin(const WordForm& form, double bound) {
  const WordForms& forms = classes_.forms();
  Word order = exponent_ * multiple_of_order(forms.power(form, exponent_));
  n_factor_t factors;
  n_factor_init(&factors);
  if (order > 1) {
    n_factor(&factors, order, 1);
  }
  std::map<Word, Word, std::greater<>> parts;
  for (int i = 0; i < factors.num; ++i) {
    const auto prime = static_cast<Word>(factors.p[i]);
    const auto most = static_cast<Word>(n_pow(prime, factors.exp[i]));
    parts[prime] = prime_power_order(forms.power(form, order / most), prime, most);
    order = order / most * parts[prime];
  }
  exponent_ = std::lcm(exponent_, order);
  // Large primes go first: once they count, the bound often shows that they cannot occur again.
  for (const auto& [prime, part] : parts) {
    adjoin_primary({forms.power(form, order / part), part}, prime, bound);
  }
}

std::vector<CyclicFactor> Subgroup::invariant_factors() const {
  const WordForms& forms = classes_.forms();
  std::vector<CyclicFactor> factors;
  for (const auto& sylow : bases_) {
    std::vector<CyclicFactor> basis = sylow.second;
    std::stable_sort(basis.begin(), basis.end(),
                     [](const auto& left, const auto& right) { return left.order > right.order; });
    factors.resize(std::max(factors.size(), basis.size()), {forms.one(), 1});
    for (std::size_t i = 0; i < basis.size(); ++i) {
      factors[i] = {forms.multiply(factors[i].generator, basis[i].generator),
                    factors[i].order * basis[i].order};
    }
  }
  return factors;
}

}  // namespace qrefine::optimized
