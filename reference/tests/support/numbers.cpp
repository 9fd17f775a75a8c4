#include "support/numbers.hpp"

#include <algorithm>
#include <functional>

#include "support/dice.hpp"
#include "support/problems.hpp"

namespace qrefine::reference::sample {

namespace {

/// Values that are built from a list of integers, and shrink with it. The lists from which
/// `accepts` says that nothing valid is built are left out.
template <typename Value>
rc::Gen<Value> built_from(std::size_t count, int bound,
                          const std::function<Value(const Vector&)>& build,
                          const std::function<bool(const Value&)>& accepts = nullptr) {
  const auto rejects = [=](const Vector& list) { return accepts && !accepts(build(list)); };
  const auto draw = [=](Dice& dice) {
    Vector list(count);
    do {
      const bool sparse = dice.one_in(3);
      const int limit = bound == 0 && dice.one_in(2) ? 9 : bound;
      for (Integer& entry : list) {
        entry = sparse && dice.one_in(2) ? 0
                : limit == 0             ? dice.integer()
                                         : dice.between(-limit, limit);
      }
    } while (rejects(list));
    return list;
  };
  const auto smaller = [=](const Vector& list) {
    std::vector<Vector> result;
    for (std::size_t i = 0; i < list.size(); ++i) {
      for (const Integer& entry : smaller_integers(list[i])) {
        result.emplace_back(list)[i] = entry;
      }
    }
    std::erase_if(result, rejects);
    return result;
  };
  return rc::gen::map(generator<Vector>(draw, smaller), build);
}

/// From three integers of the list.
Element element_at(const Order& order, const Vector& list, std::size_t start) {
  const Integer denominator = abs(list[start + 2]) + 1;
  return {order.discriminant(), fraction(list[start], denominator),
          fraction(list[start + 1], denominator)};
}

/// Up to four, from thirteen integers.
std::vector<Element> element_list(const Order& order, const Vector& list) {
  std::vector<Element> result;
  for (std::size_t i = 0; i < mod(abs(list[12]), 5); ++i) {
    result.push_back(element_at(order, list, 3 * i));
  }
  return result;
}

rc::Gen<Element> elements_with(const Order& order, bool (*accepts)(const Element&)) {
  return built_from<Element>(
      3, 0, [=](const Vector& list) { return element_at(order, list, 0); }, accepts);
}

rc::Gen<Module> modules_with(const Order& order, bool (*accepts)(const Module&)) {
  return built_from<Module>(
      13, 0,
      [=](const Vector& list) { return Module(order.discriminant(), element_list(order, list)); },
      accepts);
}

Element combination(const Module& module, const Vector& list) {
  Element result(module.radicand(), 0, 0);
  const std::vector<Element> basis = module.basis();
  for (std::size_t i = 0; i < basis.size(); ++i) {
    result = result + list[i] * basis[i];
  }
  return result;
}

/// A product of shears, with one sign, from size² + 1 integers.
Matrix unimodular_from(std::size_t size, const Vector& list) {
  Matrix result = Matrix::identity(size);
  if (size > 0 && list.back() < 0) {
    result(0, 0) = -1;
  }
  for (std::size_t k = 0; k < size * size; ++k) {
    if (k / size != k % size) {
      result.combine_columns(k / size, k % size, 1, list[k], 0, 1);
    }
  }
  return result;
}

}  // namespace

rc::Gen<int> between(int least, int most) {
  return rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

rc::Gen<Integer> integers() { return generator<Integer>(&Dice::integer, smaller_integers); }

rc::Gen<Integer> positive_integers() {
  return rc::gen::map(integers(), [](const Integer& n) { return Integer(abs(n) + 1); });
}

rc::Gen<Matrix> matrices(std::size_t rows, std::size_t columns, int bound) {
  return built_from<Matrix>(rows * columns, bound, [=](const Vector& list) {
    Matrix result(rows, columns);
    for (std::size_t k = 0; k < list.size(); ++k) {
      result(k / columns, k % columns) = list[k];
    }
    return result;
  });
}

rc::Gen<Matrix> unimodular_matrices(std::size_t size) {
  return built_from<Matrix>(size * size + 1, 4,
                            [=](const Vector& list) { return unimodular_from(size, list); });
}

rc::Gen<Element> elements(const Order& order) { return elements_with(order, nullptr); }

rc::Gen<Element> nonzero_elements(const Order& order) {
  return elements_with(order, [](const Element& element) { return !element.is_zero(); });
}

rc::Gen<Element> irrationals(const Order& order) {
  return elements_with(order, [](const Element& element) { return element.y() != 0; });
}

rc::Gen<std::vector<Element>> element_lists(const Order& order) {
  return built_from<std::vector<Element>>(
      13, 0, [=](const Vector& list) { return element_list(order, list); });
}

rc::Gen<Module> modules(const Order& order) { return modules_with(order, nullptr); }

rc::Gen<Module> full_modules(const Order& order) {
  return modules_with(order, [](const Module& module) { return module.is_full(); });
}

rc::Gen<Module> modules_belonging_to(const Order& order) {
  // Each is a number times a primitive ideal with gcd(a, b, c) = 1.
  const auto build = [=](const Vector& list) {
    const Ideal ideal = nearest_ideal(order, 1, list[3] * 360, list[4]);
    return product(element_at(order, list, 0),
                   is_invertible(ideal) ? ideal.module() : order.module());
  };
  return built_from<Module>(5, 0, build, [](const Module& module) { return module.is_full(); });
}

rc::Gen<Element> members(const Module& module) {
  return built_from<Element>(2, 0, [=](const Vector& list) { return combination(module, list); });
}

rc::Gen<Element> near_members(const Module& module) {
  return built_from<Element>(3, 0, [=](const Vector& list) {
    return fraction(1, mod(list[2], 4) + 1) * combination(module, list);
  });
}

rc::Gen<thesis::FieldBasis> bases(const Module& module) {
  return rc::gen::map(unimodular_matrices(2), [=](const Matrix& change) {
    return thesis::FieldBasis{combination(module, change.column(0)),
                              combination(module, change.column(1))};
  });
}

}  // namespace qrefine::reference::sample
