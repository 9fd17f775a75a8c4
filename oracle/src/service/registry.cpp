// The build lists each file operations/**/NAME_operation.cpp in operations.inc, and that file
// defines NAME_operation().

#include "service/registry.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {

#define QREFINE_OPERATION(function) Operation function();
#include "operations.inc"
#undef QREFINE_OPERATION

namespace {

/// This list never grows.
constexpr auto first_release = std::to_array<std::string_view>(
    {"refine",    "ideal",         "sum",       "product",       "quotient",    "contains",
     "conjugate", "power",         "norm",      "invertible",    "lift",        "reduce",
     "compose",   "equivalent",    "principal", "units",         "class_group", "hnf",
     "snf",       "power_product", "relations", "norm_equation", "factor"});

std::size_t release_position(const Operation& operation) {
  return operation.key.empty()
             ? std::ranges::find(first_release, operation.name) - first_release.begin()
             : first_release.size();
}

}  // namespace

const std::vector<Operation>& operations() {
  static const std::vector<Operation> all = [] {
    std::vector<Operation> list;
#define QREFINE_OPERATION(function) list.push_back(function());
#include "operations.inc"
#undef QREFINE_OPERATION
    std::ranges::stable_sort(list, {}, release_position);
    return list;
  }();
  return all;
}

bool is_of_first_release(const Operation& operation) {
  return release_position(operation) < first_release.size();
}

const Operation& operation_named(std::string_view name) {
  for (const Operation& operation : operations()) {
    if (operation.name == name && operation.key.empty()) {
      return operation;
    }
  }
  std::string known;
  for (const Operation& operation : operations()) {
    if (operation.key.empty()) {
      known.append(known.empty() ? "" : ", ").append(operation.name);
    }
  }
  throw Error("unknown_op", "there is no operation " + excerpt(Json::string(std::string(name))) +
                                "; the operations are " + known);
}

const Operation& operation_of(const Json& request) {
  const Field fields = Field::request(request);
  const std::string& name = fields["op"].string();
  for (const Operation& operation : operations()) {
    if (!operation.key.empty() && operation.name == name && fields.has(operation.key)) {
      return operation;
    }
  }
  return operation_named(name);
}

}  // namespace qrefine::oracle
