#pragma once

// Between the protocol's values and each engine's own types.

#include <vector>

#include "protocol/values.hpp"
#include "qrefine/optimized/ideal.hpp"
#include "qrefine/reference/ideal.hpp"

namespace qrefine::oracle {

// The order's type selects the engine.
reference::Ideal to_engine(const reference::Order& order, const Triple& ideal);
optimized::Ideal to_engine(const optimized::Order& order, const Triple& ideal);
reference::Element to_engine(const reference::Order& order, const Coordinates& element);
optimized::Element to_engine(const optimized::Order& order, const Coordinates& element);

template <typename Order, typename Value>
auto to_engine(const Order& order, const std::vector<Value>& values) {
  std::vector<decltype(to_engine(order, values.front()))> converted;
  converted.reserve(values.size());
  for (const Value& value : values) {
    converted.push_back(to_engine(order, value));
  }
  return converted;
}

Triple to_triple(const reference::Ideal& ideal);
Triple to_triple(const optimized::Ideal& ideal);

Json to_json(const reference::Ideal& ideal);
Json to_json(const optimized::Ideal& ideal);

/// The list of to_json(value), for the types above and those of values.hpp.
template <typename Value>
Json to_json(const std::vector<Value>& values) {
  Json::Array items;
  items.reserve(values.size());
  for (const Value& value : values) {
    items.push_back(to_json(value));
  }
  return Json::array(std::move(items));
}

std::string show(const reference::Ideal& ideal);

}  // namespace qrefine::oracle
