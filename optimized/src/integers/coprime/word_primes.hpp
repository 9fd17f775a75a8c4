#pragma once

// A number of the list that is prime is an element of the base. Words are quickly proved prime.

#include <span>
#include <vector>

#include "integers/coprime/sparse_rows.hpp"
#include "runtime/run.hpp"

namespace qrefine::optimized {

bool is_word_prime(mp_limb_t n);

/// The primes among the words of an ascending list, or none if it does not pay to divide by them.
/// If there are any, they are at least a sixteenth of the list.
std::vector<mp_limb_t> word_primes_among(std::span<const Integer> numbers, const Run& run);

/// Divides each number by all powers of those primes, and returns a row of exponents for each.
SparseRows divide_by_word_primes(std::span<Integer> numbers, std::span<const mp_limb_t> primes,
                                 const Run& run);

}  // namespace qrefine::optimized
