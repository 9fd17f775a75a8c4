#pragma once

// The protocol's values as plain integers, which belong to neither engine.

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "protocol/field.hpp"

namespace qrefine::oracle {

/// The ideal m(aZ + (b + √D)/2 Z), with any representative b.
struct Triple {
  Integer m, a, b;
  bool operator==(const Triple&) const = default;
};

/// The element (x + y√D)/z.
struct Coordinates {
  Integer x, y, z;
};

/// Why a value is not what it should be.
struct Fault {
  const char* code;
  std::string cause;
};

std::optional<Fault> discriminant_fault(const Integer& discriminant);
std::optional<Fault> ideal_fault(const Integer& discriminant, const Triple& ideal);
/// Whether none has a fault, without reading a long discriminant once for each.
bool are_ideals(const Integer& discriminant, std::span<const Triple> ideals);

Integer read_discriminant(const Field& field);
Triple read_triple(const Field& field);  ///< Checks the shape alone.
std::vector<Triple> read_triples(const Field& field);
Triple read_ideal(const Field& field, const Integer& discriminant);
std::vector<Triple> read_ideals(const Field& field, const Integer& discriminant);
Coordinates read_element(const Field& field);

Json to_json(const Integer& value);
Json to_json(const Triple& ideal);
Json to_json(const Coordinates& element);

std::size_t bit_length(const Integer& value);  ///< 0 for 0.

/// A value for a message; a very long number loses its middle digits.
std::string show(const Integer& value);
std::string show(const Triple& ideal);

}  // namespace qrefine::oracle
