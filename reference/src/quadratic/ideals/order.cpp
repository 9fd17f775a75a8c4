#include "qrefine/reference/order.hpp"

#include <ostream>
#include <utility>

#include "qrefine/reference/error.hpp"

namespace qrefine::reference {

bool is_discriminant(const Integer& value) { return mod(value, 4) <= 1 && !is_square(value); }

Order::Order(Integer discriminant) : discriminant_(std::move(discriminant)) {
  if (!is_discriminant(discriminant_)) {
    throw Error("bad_discriminant",
                "the discriminant " + discriminant_.get_str() +
                    (is_square(discriminant_) ? " is a square" : " is not 0 or 1 mod 4"));
  }
}

Module Order::module() const { return {discriminant_, {{2, 0}, {discriminant_, 1}}, 2}; }

bool contains(const Order& order, const Element& element) {
  return contains(order.module(), element);
}

bool contains(const Order& over, const Order& order) {
  return divides(over.discriminant(), order.discriminant()) &&
         is_square(order.discriminant() / over.discriminant());
}

Integer index(const Order& over, const Order& order) {
  if (!contains(over, order)) {
    throw Error("not_an_overorder", "the discriminant " + order.discriminant().get_str() +
                                        " is not a square times " + over.discriminant().get_str());
  }
  return sqrt(order.discriminant() / over.discriminant());
}

Order overorder(const Order& order, const Integer& d) {
  const Integer& discriminant = order.discriminant();
  if (d <= 0 || !divides(d * d, discriminant) || !is_discriminant(discriminant / (d * d))) {
    throw Error("not_an_overorder", "the order of discriminant " + discriminant.get_str() +
                                        " has index " + d.get_str() + " in no order");
  }
  return Order(discriminant / (d * d));
}

std::ostream& operator<<(std::ostream& out, const Order& order) {
  return out << "O(" << order.discriminant() << ")";
}

}  // namespace qrefine::reference
