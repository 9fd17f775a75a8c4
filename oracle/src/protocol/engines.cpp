#include "protocol/engines.hpp"

namespace qrefine::oracle {

reference::Ideal to_engine(const reference::Order& order, const Triple& ideal) {
  return {order, ideal.m, ideal.a, ideal.b};
}

optimized::Ideal to_engine(const optimized::Order& order, const Triple& ideal) {
  return {order, ideal.m, ideal.a, ideal.b};
}

reference::Element to_engine(const reference::Order& order, const Coordinates& element) {
  using reference::Rational;
  return {order.discriminant(), Rational(element.x) / element.z, Rational(element.y) / element.z};
}

optimized::Element to_engine(const optimized::Order& /*order*/, const Coordinates& element) {
  return {element.x, element.y, element.z};
}

Triple to_triple(const reference::Ideal& ideal) { return {ideal.m(), ideal.a(), ideal.b()}; }
Triple to_triple(const optimized::Ideal& ideal) { return {ideal.m(), ideal.a(), ideal.b()}; }

Json to_json(const reference::Ideal& ideal) { return to_json(to_triple(ideal)); }
Json to_json(const optimized::Ideal& ideal) { return to_json(to_triple(ideal)); }

std::string show(const reference::Ideal& ideal) { return show(to_triple(ideal)); }

}  // namespace qrefine::oracle
