// The list of operations. Each is described in the file of its name in a folder beside this one.

#include "protocol/operation.hpp"
#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {

// NOLINTBEGIN(readability-redundant-declaration): a unity build has seen the definitions.
Operation refine_operation();
Operation ideal_operation();
Operation sum_operation();
Operation product_operation();
Operation quotient_operation();
Operation contains_operation();
Operation conjugate_operation();
Operation power_operation();
Operation norm_operation();
Operation invertible_operation();
Operation lift_operation();
Operation reduce_operation();
Operation compose_operation();
Operation equivalent_operation();
Operation principal_operation();
Operation units_operation();
Operation class_group_operation();
Operation hnf_operation();
Operation snf_operation();
Operation power_product_operation();
Operation relations_operation();
Operation norm_equation_operation();
Operation factor_operation();
// NOLINTEND(readability-redundant-declaration)

const std::vector<Operation>& operations() {
  // clang-format off
  static const std::vector<Operation> all = {
      refine_operation(),
      ideal_operation(),
      sum_operation(),
      product_operation(),
      quotient_operation(),
      contains_operation(),
      conjugate_operation(),
      power_operation(),
      norm_operation(),
      invertible_operation(),
      lift_operation(),
      reduce_operation(),
      compose_operation(),
      equivalent_operation(),
      principal_operation(),
      units_operation(),
      class_group_operation(),
      hnf_operation(),
      snf_operation(),
      power_product_operation(),
      relations_operation(),
      norm_equation_operation(),
      factor_operation(),
  };
  // clang-format on
  return all;
}

const Operation& operation_named(std::string_view name) {
  for (const Operation& operation : operations()) {
    if (operation.name == name) {
      return operation;
    }
  }
  std::string known;
  for (const Operation& operation : operations()) {
    known.append(known.empty() ? "" : ", ").append(operation.name);
  }
  throw Error("unknown_op", "there is no operation " + excerpt(Json::string(std::string(name))) +
                                "; the operations are " + known);
}

}  // namespace qrefine::oracle
