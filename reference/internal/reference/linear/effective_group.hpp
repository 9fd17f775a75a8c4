#pragma once

// §1.5 of Bley's notes: finite abelian groups that are "effectively computed", and how to get a
// third from two others in an exact sequence.

#include <functional>
#include <utility>
#include <vector>

#include "reference/linear/presentation.hpp"

namespace qrefine::reference {

/// An element may have many representatives of type T.
template <typename T>
struct GroupLaw {
  T one;
  std::function<T(const T&, const T&)> multiply;

  /// For an exponent that is not negative.
  T power(const T& base, const Integer& exponent) const {
    if (exponent == 0) {
      return one;
    }
    const T root = power(base, exponent / 2);
    return exponent % 2 == 0 ? multiply(root, root) : multiply(multiply(root, root), base);
  }

  /// AX in the notation of §1.4.
  T power_product(const std::vector<T>& bases, const Vector& exponents) const {
    T result = one;
    for (std::size_t i = 0; i < bases.size(); ++i) {
      result = multiply(result, power(bases[i], exponents[i]));
    }
    return result;
  }
};

/// A Smith form (A, D) with a discrete logarithm.
template <typename T>
struct EffectiveGroup {
  GroupLaw<T> law;
  Vector invariants;
  std::vector<T> generators;
  std::function<Vector(const T&)> logarithm;  ///< With 0 ≤ xᵢ < dᵢ.
};

template <typename From, typename To>
struct Homomorphism {
  std::function<To(const From&)> image;
  std::function<From(const To&)> preimage;  ///< Any one, for an element of the image.
};

/// Algorithm 2. `exponents` writes an element as a power product of the given generators.
template <typename T>
EffectiveGroup<T> presented_group(const GroupLaw<T>& law, const std::vector<T>& generators,
                                  const Matrix& relations,
                                  const std::function<Vector(const T&)>& exponents) {
  const Presentation smith(relations);
  EffectiveGroup<T> group{law, smith.invariants(), {}, [smith, exponents](const T& element) {
                            return smith.logarithm(exponents(element));
                          }};
  for (std::size_t i = 0; i < group.invariants.size(); ++i) {
    group.generators.push_back(law.power_product(generators, smith.generators().column(i)));
  }
  return group;
}

/// Algorithm 3: the group C = φ(B), where the elements `kernel` generate the kernel of φ.
template <typename B, typename C>
EffectiveGroup<C> quotient_group(const EffectiveGroup<B>& b, const std::vector<B>& kernel,
                                 const Homomorphism<B, C>& phi, const GroupLaw<C>& law) {
  std::vector<C> generators;
  for (const B& generator : b.generators) {
    generators.push_back(phi.image(generator));
  }
  std::vector<Vector> p;
  p.reserve(kernel.size());
  for (const B& element : kernel) {
    p.push_back(b.logarithm(element));
  }
  return presented_group<C>(law, generators, quotient_relations(b.invariants, p),
                            [b, phi](const C& gamma) { return b.logarithm(phi.preimage(gamma)); });
}

/// Algorithm 4: the group B in an exact sequence 1 → A → B → C → 1 with the maps ψ and φ.
template <typename A, typename B, typename C>
EffectiveGroup<B> extension_group(const EffectiveGroup<A>& a, const Homomorphism<A, B>& psi,
                                  const GroupLaw<B>& law, const Homomorphism<B, C>& phi,
                                  const EffectiveGroup<C>& c) {
  std::vector<B> generators;
  for (const A& generator : a.generators) {
    generators.push_back(psi.image(generator));
  }
  const Integer order = group_order(a.invariants) * group_order(c.invariants);
  std::vector<B> inverses;
  std::vector<Vector> p;
  for (std::size_t i = 0; i < c.generators.size(); ++i) {
    const B lifted = phi.preimage(c.generators[i]);
    generators.push_back(lifted);
    inverses.push_back(law.power(lifted, order - 1));
    p.push_back(a.logarithm(psi.preimage(law.power(lifted, c.invariants[i]))));
  }
  const auto exponents = [=](const B& beta) {
    const Vector y = c.logarithm(phi.image(beta));
    Vector x = a.logarithm(psi.preimage(law.multiply(beta, law.power_product(inverses, y))));
    x.insert(x.end(), y.begin(), y.end());
    return x;
  };
  return presented_group<B>(law, generators, extension_relations(a.invariants, c.invariants, p),
                            exponents);
}

}  // namespace qrefine::reference
