#include "qrefine/reference/module.hpp"

#include <ostream>
#include <utility>

#include "qrefine/reference/error.hpp"
#include "quadratic/ideals/colon.hpp"
#include "reference/integers/euclid.hpp"

namespace qrefine::reference {
namespace {

using Column = Module::Column;

/// The Hermite form of a matrix with two rows, without its zero columns.
std::vector<Column> hermite_columns(const std::vector<Column>& columns) {
  Integer p = 0;
  Column last{0, 0};
  for (const Column& column : columns) {
    if (column.y == 0) {
      p = gcd(p, column.x);
      continue;
    }
    // A unimodular change of (last, column) gives one column with y = g and one with y = 0.
    const auto [g, u, v] = bezout(last.y, column.y);
    p = gcd(p, (column.y * last.x - last.y * column.x) / g);
    last.x = u * last.x + v * column.x;
    last.y = g;
    if (p != 0) {
      last.x %= p;
    }
  }
  std::vector<Column> result;
  result.reserve(2);
  if (p != 0) {
    last.x = mod(last.x, p);
    result.push_back({std::move(p), 0});
  }
  if (last.y != 0) {
    result.push_back(std::move(last));
  }
  return result;
}

Module span_of(const Integer& radicand, const std::vector<Element>& generators) {
  std::vector<Element> rewritten;
  Integer denominator = 1;
  for (const Element& generator : generators) {
    const Element& element = rewritten.emplace_back(generator.over(radicand));
    denominator = lcm(denominator, lcm(element.x().get_den(), element.y().get_den()));
  }
  std::vector<Column> columns;
  columns.reserve(rewritten.size());
  for (const Element& element : rewritten) {
    columns.push_back({Integer(denominator * element.x()), Integer(denominator * element.y())});
  }
  return {radicand, std::move(columns), denominator};
}

/// The area of a cell of the lattice, in the coordinates of 1 and √radicand.
Rational cell_area(const Module& module) {
  if (!module.is_full()) {
    throw Error("zero", "the module is not full: its determinant is 0");
  }
  return fraction(module.columns()[0].x * module.columns()[1].y,
                  module.denominator() * module.denominator());
}

}  // namespace

Module::Module(const Integer& radicand, const std::vector<Element>& generators)
    : Module(span_of(radicand, generators)) {}

Module::Module(Integer radicand, std::vector<Column> columns, const Integer& denominator)
    : radicand_(std::move(radicand)), denominator_(abs(denominator)), columns_(std::move(columns)) {
  if (is_square(radicand_)) {
    throw Error("bad_discriminant", "the radicand " + radicand_.get_str() + " is a square");
  }
  if (denominator_ == 0) {
    throw Error("zero", "the denominator of a module is 0");
  }
  columns_ = hermite_columns(columns_);
  Integer common = denominator_;
  for (const Column& column : columns_) {
    common = gcd(gcd(common, column.x), column.y);
  }
  denominator_ /= common;
  for (Column& column : columns_) {
    column.x /= common;
    column.y /= common;
  }
}

std::vector<Element> Module::basis() const {
  std::vector<Element> result;
  result.reserve(rank());
  for (const auto& [x, y] : columns_) {
    result.emplace_back(radicand_, fraction(x, denominator_), fraction(y, denominator_));
  }
  return result;
}

Module Module::over(const Integer& radicand) const {
  return radicand == radicand_ ? *this : Module(radicand, basis());
}

bool operator==(const Module& left, const Module& right) {
  if (left.radicand() != right.radicand()) {
    // The Hermite basis is the same numbers over every radicand of the field.
    return left.basis() == right.basis();
  }
  return left.denominator() == right.denominator() && left.columns() == right.columns();
}

Module sum(const Module& left, const Module& right) {
  if (left.radicand() != right.radicand()) {
    return sum(left, right.over(left.radicand()));
  }
  std::vector<Column> columns;
  columns.reserve(left.rank() + right.rank());
  for (const auto& [x, y] : left.columns()) {
    columns.push_back({x * right.denominator(), y * right.denominator()});
  }
  for (const auto& [x, y] : right.columns()) {
    columns.push_back({x * left.denominator(), y * left.denominator()});
  }
  return {left.radicand(), std::move(columns), left.denominator() * right.denominator()};
}

Module product(const Module& left, const Module& right) {
  if (left.radicand() != right.radicand()) {
    return product(left, right.over(left.radicand()));
  }
  std::vector<Column> columns;
  columns.reserve(left.rank() * right.rank());
  for (const auto& [x1, y1] : left.columns()) {
    for (const auto& [x2, y2] : right.columns()) {
      columns.push_back({x1 * x2 + y1 * y2 * left.radicand(), x1 * y2 + y1 * x2});
    }
  }
  return {left.radicand(), std::move(columns), left.denominator() * right.denominator()};
}

Module product(const Element& factor, const Module& module) {
  return product(module, Module(module.radicand(), {factor}));
}

Module conjugate(const Module& module) {
  std::vector<Column> columns = module.columns();
  for (Column& column : columns) {
    column.y = -column.y;
  }
  return {module.radicand(), std::move(columns), module.denominator()};
}

bool contains(const Module& module, const Element& element) {
  return contains(module, Module(element.radicand(), {element}));
}

bool contains(const Module& module, const Module& submodule) {
  const bool irrational = submodule.rank() > 0 && submodule.columns().back().y != 0;
  if (irrational && !same_field(module.radicand(), submodule.radicand())) {
    return false;
  }
  return sum(module, submodule) == module;
}

Module multiplier_ring(const Module& module) {
  if (module.rank() == 0) {
    throw Error("zero", "every number is a multiplier of the zero module");
  }
  return colon(module, module);
}

Rational index(const Module& module, const Module& other) {
  return cell_area(other.over(module.radicand())) / cell_area(module);
}

Rational norm(const Module& module) { return index(multiplier_ring(module), module); }

std::ostream& operator<<(std::ostream& out, const Module& module) {
  const char* separator = "";
  out << "<";
  for (const Element& element : module.basis()) {
    out << std::exchange(separator, ", ") << element;
  }
  return out << ">";
}

}  // namespace qrefine::reference
