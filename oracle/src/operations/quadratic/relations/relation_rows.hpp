#pragma once

// The lattices of a response to `relations`, in every shape of request. A row lists all exponents,
// or with "sparse" the pairs [position, exponent].

#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include "drawing/family.hpp"
#include "operations/linear/minors.hpp"
#include "operations/slots.hpp"
#include "optimized/quadratic/relations/sparse_relations.hpp"
#include "protocol/field.hpp"

namespace qrefine::oracle {

class RowFormat {
 public:
  static constexpr Slot slot = Slot{"sparse", type::boolean}.optional(
      "With --json, write each row as pairs [position, exponent]");

  /// For rows with one exponent for each entry of the request's list `key`.
  RowFormat(const Field& request, std::string_view key)
      : is_sparse_(request.has("sparse") && request["sparse"].boolean()),
        length_(request[key].size()) {}

  template <typename Lattices>
  Json response_with(Lattices lattices) const {
    Json fields = Json::object();
    fields.set("unit_relations", written(std::move(lattices.unit_relations)));
    fields.set("relations", written(std::move(lattices.relations)));
    return fields;
  }

  /// For the arguments of the optimized engine's `relations`. Only the text has the zeros.
  template <typename... Arguments>
  Json response_by_optimized(const Arguments&... arguments) const {
    using optimized::RowKind;
    return response_with(
        sparse_relations(is_sparse_ ? RowKind::sparse : RowKind::whole, arguments...));
  }

  /// Throws "limit" for a lattice that is too large to judge.
  MatrixRows read(const Field& lattice) const;

 private:
  Json written(const MatrixRows& rows) const;
  Json written(std::vector<optimized::SparseVector> rows) const;

  bool is_sparse_;
  std::size_t length_;
};

/// The fields of the response.
std::vector<Slot> relation_slots();

/// The families, and one more that asks their cases for sparse rows.
std::vector<Family> with_sparse_family(std::vector<Family> families);

}  // namespace qrefine::oracle
