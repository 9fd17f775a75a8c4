#include "protocol/values.hpp"

#include <algorithm>

#include "protocol/decimal.hpp"
#include "protocol/remainders.hpp"
#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {
namespace {

/// Whether a remainder tree pays, to take the discriminant modulo many numbers.
bool is_long_discriminant(const Integer& discriminant) { return bit_length(discriminant) > 4096; }

}  // namespace

std::optional<Fault> discriminant_fault(const Integer& discriminant) {
  const auto residue = mpz_fdiv_ui(discriminant.get_mpz_t(), 4);
  if (residue > 1) {
    return Fault{"bad_discriminant", show(discriminant) + " is " + std::to_string(residue) +
                                         " mod 4, but a discriminant is 0 or 1 mod 4"};
  }
  if (mpz_perfect_square_p(discriminant.get_mpz_t()) != 0) {
    return Fault{"bad_discriminant",
                 show(discriminant) + " is a square, so it is no quadratic discriminant"};
  }
  return std::nullopt;
}

std::optional<Fault> ideal_fault(const Integer& discriminant, const Triple& ideal) {
  if (ideal.m == 0) {
    return Fault{"zero", show(ideal) + " is the zero ideal"};
  }
  if (ideal.m < 0 || ideal.a <= 0) {
    return Fault{"bad_ideal", show(ideal) + " is no ideal: m and a must be positive"};
  }
  const Integer modulus = 4 * ideal.a;
  const Integer difference = ideal.b * ideal.b - discriminant;
  if (mpz_divisible_p(difference.get_mpz_t(), modulus.get_mpz_t()) == 0) {
    return Fault{"bad_ideal", show(ideal) + " is no ideal for D = " + show(discriminant) +
                                  ": 4a = " + show(modulus) +
                                  " does not divide b^2 - D = " + show(difference)};
  }
  return std::nullopt;
}

bool are_ideals(const Integer& discriminant, std::span<const Triple> ideals) {
  if (!is_long_discriminant(discriminant)) {
    return std::ranges::none_of(
        ideals, [&](const Triple& ideal) { return ideal_fault(discriminant, ideal).has_value(); });
  }
  std::vector<Integer> moduli;
  for (const Triple& ideal : ideals) {
    if (ideal.a <= 0) {
      return false;
    }
    moduli.emplace_back(4 * ideal.a);
  }
  const std::vector<Integer> remainders = tree_remainders(discriminant, moduli);
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    if (ideal_fault(remainders[i], ideals[i])) {
      return false;
    }
  }
  return true;
}

Integer read_discriminant(const Field& field) {
  Integer discriminant = field.integer();
  if (const auto fault = discriminant_fault(discriminant)) {
    field.fail(fault->code, fault->cause);
  }
  return discriminant;
}

Triple read_triple(const Field& field) {
  field.sized(3, "[m, a, b]");
  return {field.at(0).integer(), field.at(1).integer(), field.at(2).integer()};
}

std::vector<Triple> read_triples(const Field& field) {
  std::vector<Triple> triples;
  triples.reserve(field.size());
  field.for_each([&](const Field& entry) { triples.push_back(read_triple(entry)); });
  return triples;
}

Triple read_ideal(const Field& field, const Integer& discriminant) {
  Triple ideal = read_triple(field);
  if (const auto fault = ideal_fault(discriminant, ideal)) {
    field.fail(fault->code, fault->cause);
  }
  return ideal;
}

std::vector<Triple> read_ideals(const Field& field, const Integer& discriminant) {
  try {
    if (std::vector<Triple> ideals = read_triples(field); are_ideals(discriminant, ideals)) {
      return ideals;
    }
  } catch (const Error&) {
    // An earlier entry may have a fault of another kind.
  }
  return field.each([&](const Field& entry) { return read_ideal(entry, discriminant); });
}

Coordinates read_element(const Field& field) {
  if (!field.json().is_array()) {
    return {field.integer(), 0, 1};
  }
  field.sized(3, "[x, y, z] or an integer");
  Coordinates element{field.at(0).integer(), field.at(1).integer(), field.at(2).integer()};
  if (element.z == 0) {
    field.fail("zero", "the denominator z is zero");
  }
  return element;
}

Json to_json(const Integer& value) {
  std::string text;
  append_decimal(text, value);
  return Json::string(std::move(text));
}

Json to_json(const Triple& ideal) {
  return Json::array({to_json(ideal.m), to_json(ideal.a), to_json(ideal.b)});
}

Json to_json(const Coordinates& element) {
  return Json::array({to_json(element.x), to_json(element.y), to_json(element.z)});
}

std::size_t bit_length(const Integer& value) {
  return value == 0 ? 0 : mpz_sizeinbase(value.get_mpz_t(), 2);
}

std::string show(const Integer& value) {
  std::string text = value.get_str();
  if (text.size() <= 200) {
    return text;
  }
  return text.substr(0, 20) + "..." + text.substr(text.size() - 20);
}

std::string show(const Triple& ideal) {
  return "(" + show(ideal.m) + ", " + show(ideal.a) + ", " + show(ideal.b) + ")";
}

}  // namespace qrefine::oracle
