#include "quadratic/relations/bases.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "linear/echelon.hpp"
#include "quadratic/relations/hermite_lattice.hpp"
#include "quadratic/relations/short_lattice.hpp"
#include "runtime/run.hpp"

namespace qrefine::optimized {
namespace {

constexpr std::size_t most_hermite_numbers = 5000;

IntegerRows dense_rows(const std::vector<SparseVector>& rows, std::size_t dimension) {
  IntegerRows dense;
  for (const SparseVector& row : rows) {
    dense.emplace_back(dimension);
    for (const auto& [i, value] : row) {
      dense.back()[i] = value;
    }
  }
  return dense;
}

/// For a few independent rows.
void bring_into_hermite_form(std::vector<SparseVector>& rows, std::size_t dimension) {
  if (rows.empty()) {
    return;
  }
  IntegerRows dense = dense_rows(rows, dimension);
  IntegerRows record = identity_rows(rows.size());
  reduce_rows(dense, record);
  for (std::size_t j = 0; j < rows.size(); ++j) {
    rows[j].clear();
    for (std::size_t i = 0; i < dimension; ++i) {
      add_at_end(rows[j], i, dense[j][i]);
    }
  }
}

void require_room(RowKind kind, std::size_t rank, std::size_t dimension) {
  if (kind == RowKind::whole && rank * dimension > most_basis_entries) {
    throw Error("limit",
                "a basis of the relations has more than 2.5*10^7 entries; ask for \"sparse\" rows");
  }
}

template <typename Lattice>
SparseRelations bases_by(const Equations& valuations, RowKind kind,
                         const std::function<void(RelationLattice&)>& keep_ones) {
  LatticeEffort effort;
  Lattice lattice(valuations, effort);
  require_room(kind, lattice.rows().size(), valuations.dimension);
  std::vector<SparseVector> units = lattice.rows();
  if (!units.empty()) {
    keep_ones(lattice);
  }
  return {std::move(units), std::move(lattice).rows()};
}

}  // namespace

SparseRelations find_bases(const Equations& valuations, RowKind kind, const Options& options,
                           const std::function<void(RelationLattice&)>& keep_ones) {
  const std::size_t linked = valuations.linked.size();
  if (kind == RowKind::whole && linked > most_hermite_numbers) {
    throw Error("limit",
                "more than 5000 of the numbers have no factor to themselves; ask for \"sparse\" "
                "rows");
  }
  require_room(kind, linked - std::min(linked, valuations.forms.size()), valuations.dimension);
  if (linked <= tuning_of(options).hermite_count) {
    try {
      return bases_by<HermiteLattice>(valuations, kind, keep_ones);
    } catch (const Error& error) {
      if (kind == RowKind::whole || std::string_view(error.code()) != "limit") {
        throw;
      }
    }
  }
  SparseRelations bases = bases_by<ShortLattice>(valuations, kind, keep_ones);
  // A lowered threshold must change no answer.
  const bool is_due_in_hermite_form =
      tuning_of(options).hermite_count < linked && linked <= most_hermite_numbers;
  for (std::vector<SparseVector>* rows : {&bases.unit_relations, &bases.relations}) {
    std::ranges::reverse(*rows);
    if (is_due_in_hermite_form) {
      bring_into_hermite_form(*rows, valuations.dimension);
    }
  }
  return bases;
}

Relations dense_relations(const SparseRelations& lattices, std::size_t dimension) {
  return {dense_rows(lattices.unit_relations, dimension),
          dense_rows(lattices.relations, dimension)};
}

}  // namespace qrefine::optimized
