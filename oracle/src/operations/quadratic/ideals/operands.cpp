#include "operations/quadratic/ideals/operands.hpp"

namespace qrefine::oracle {

OneIdeal::OneIdeal(const Field& request)
    : discriminant(read_discriminant(request["D"])),
      ideal(read_ideal(request["ideal"], discriminant)) {}

reference::Ideal OneIdeal::reference_ideal() const {
  return to_engine(reference::Order(discriminant), ideal);
}

IdealList::IdealList(const Field& request)
    : discriminant(read_discriminant(request["D"])),
      ideals(read_ideals(request["ideals"], discriminant)) {}

std::vector<reference::Ideal> IdealList::reference_ideals() const {
  return to_engine(reference::Order(discriminant), ideals);
}

IdealPair::IdealPair(const Field& request) : IdealList(request) {
  request["ideals"].sized(2, "two ideals [I, J]");
}

std::size_t factor_bits(const Triple& ideal) { return bit_length(ideal.m * ideal.a) - 1; }

}  // namespace qrefine::oracle
