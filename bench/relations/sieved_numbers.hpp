#pragma once

// Numbers a − bx for x⁴ = x + 1 as a sieve gives them, and a test of their relations that uses no
// part of qrefine.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace qrefine::bench {

struct SievedNumber {
  long a;
  long b;
};

/// The lines b = first_b, first_b + 1, … with |a| ≤ reach.
struct SieveRegion {
  long reach;
  long first_b;
  unsigned long prime_bound;
};

/// The first numbers with coprime a and b whose norms have no prime above the bound. They
/// must come before the norms outgrow a `long`.
std::vector<SievedNumber> sieved_numbers(const SieveRegion& region, std::size_t count);

/// What is wrong with a response to `relations`, of whole or sparse rows; empty if nothing is.
/// Valuations and ranks are tested exactly, and that a product is 1 modulo three primes. The index
/// of the unit relations is only shown to have no prime below 10.
std::string flaw_in_relations(const std::vector<SievedNumber>& numbers, std::string_view response);

}  // namespace qrefine::bench
