#include "relations/sieved_numbers.hpp"

#include <gmpxx.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <numeric>
#include <utility>

// FLINT 3 wants GMP first.
#include <flint/nmod_mat.h>
#include <flint/ulong_extras.h>

namespace qrefine::bench {
namespace {

using Pairs = std::vector<std::pair<std::size_t, mpz_class>>;

constexpr ulong rank_prime = 33554393;

ulong norm_of(const SievedNumber& number) {
  const auto [a, b] = number;
  return std::labs(a * a * a * a - a * b * b * b - b * b * b * b);
}

ulong residue_of(long n, ulong p) { return mpz_fdiv_ui(mpz_class(n).get_mpz_t(), p); }

/// The discriminant −283 is squarefree, so a prime p of the norm stands for the ideal (p, x − a/b).
std::vector<Pairs> valuations_of(const std::vector<SievedNumber>& numbers) {
  std::map<std::pair<ulong, ulong>, std::size_t> ideals;
  std::vector<Pairs> rows;
  for (const SievedNumber& number : numbers) {
    Pairs& row = rows.emplace_back();
    ulong rest = norm_of(number);
    for (ulong p = 2; rest > 1; p = p * p > rest ? rest : p + 1) {
      if (rest % p == 0) {
        const ulong root = residue_of(number.a, p) * n_invmod(residue_of(number.b, p), p) % p;
        const auto ideal = ideals.try_emplace({p, root}, ideals.size()).first;
        row.emplace_back(ideal->second, n_remove(&rest, p));
      }
    }
  }
  return rows;
}

std::vector<Pairs> rows_under(std::string_view key, std::string_view response) {
  std::vector<Pairs> rows;
  std::size_t position = 0;
  int depth = 0;
  for (std::size_t i = response.find('[', response.find(key)); i < response.size(); ++i) {
    if (response[i] == '[' && ++depth == 2) {
      rows.emplace_back();
      position = 0;
    } else if (response[i] == '[' && depth == 3) {
      position = std::strtoul(&response[i + 1], nullptr, 10);
    } else if (response[i] == ']' && --depth == 0) {
      break;
    } else if (response[i] == '"') {
      const std::string_view digits = response.substr(i + 1, response.find('"', i + 1) - i - 1);
      if (digits != "0") {
        rows.back().emplace_back(position, mpz_class(std::string(digits)));
      }
      ++position;
      i += digits.size() + 1;
    }
  }
  return rows;
}

/// A row with a column to itself is independent of the others. Only the rest goes to FLINT.
std::size_t rank_modulo(ulong p, const std::vector<Pairs>& rows) {
  std::vector<std::vector<std::pair<std::size_t, ulong>>> rest(rows.size());
  std::vector<std::size_t> counts;
  for (std::size_t j = 0; j < rows.size(); ++j) {
    for (const auto& [i, value] : rows[j]) {
      if (const ulong residue = mpz_fdiv_ui(value.get_mpz_t(), p); residue != 0) {
        rest[j].emplace_back(i, residue);
        counts.resize(std::max(counts.size(), i + 1));
        ++counts[i];
      }
    }
  }
  const auto take_if_independent = [&](const auto& row) {
    const bool is_independent =
        std::ranges::any_of(row, [&](const auto& entry) { return counts[entry.first] == 1; });
    for (std::size_t k = 0; is_independent && k < row.size(); ++k) {
      --counts[row[k].first];
    }
    return is_independent;
  };
  while (std::erase_if(rest, take_if_independent) > 0) {
  }
  nmod_mat_t matrix;
  nmod_mat_init(matrix, std::ssize(rest), std::ssize(counts), p);
  for (std::size_t j = 0; j < rest.size(); ++j) {
    for (const auto& [i, residue] : rest[j]) {
      nmod_mat_entry(matrix, j, i) = residue;
    }
  }
  const std::size_t rank = rows.size() - rest.size() + nmod_mat_rank(matrix);
  nmod_mat_clear(matrix);
  return rank;
}

bool is_unit(const Pairs& row, const std::vector<Pairs>& valuations) {
  std::map<std::size_t, mpz_class> sums;
  for (const auto& [i, exponent] : row) {
    for (const auto& [ideal, valuation] : valuations.at(i)) {
      sums[ideal] += exponent * valuation;
    }
  }
  return std::ranges::all_of(sums, [](const auto& sum) { return sum.second == 0; });
}

/// The primes are (p, x − r), where p = r⁴ − r − 1.
bool are_one_modulo_primes(const std::vector<Pairs>& rows,
                           const std::vector<SievedNumber>& numbers) {
  int primes = 0;
  for (long r = 1000; primes < 3; ++r) {
    const ulong p = norm_of({r, 1});
    if (n_is_prime(p) == 0) {
      continue;
    }
    ++primes;
    for (const Pairs& row : rows) {
      ulong product = 1;
      for (const auto& [i, exponent] : row) {
        const ulong base = residue_of(numbers[i].a - numbers[i].b * r, p);
        const auto reduced = static_cast<slong>(mpz_fdiv_ui(exponent.get_mpz_t(), p - 1));
        product = n_mulmod2(product, n_powmod2(base, reduced, p), p);
      }
      if (product != 1) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace

std::vector<SievedNumber> sieved_numbers(const SieveRegion& region, std::size_t count) {
  mpz_class primes;
  mpz_primorial_ui(primes.get_mpz_t(), region.prime_bound);
  std::vector<SievedNumber> numbers;
  for (long b = region.first_b; numbers.size() < count; ++b) {
    for (long a = -region.reach; a <= region.reach && numbers.size() < count; ++a) {
      const ulong norm = norm_of({a, b});
      if (std::gcd(a, b) == 1 &&
          (norm == 1 || n_powmod2(mpz_fdiv_ui(primes.get_mpz_t(), norm), 64, norm) == 0)) {
        numbers.push_back({a, b});
      }
    }
  }
  return numbers;
}

std::string flaw_in_relations(const std::vector<SievedNumber>& numbers, std::string_view response) {
  const std::vector<Pairs> valuations = valuations_of(numbers);
  const std::vector<Pairs> units = rows_under("\"unit_relations\"", response);
  const std::vector<Pairs> ones = rows_under("\"relations\"", response);
  // The units of the field have rank 2.
  if (units.size() + rank_modulo(rank_prime, valuations) != numbers.size() ||
      ones.size() + 2 != units.size()) {
    return "a lattice has the wrong count of rows";
  }
  for (const std::vector<Pairs>* rows : {&units, &ones}) {
    if (!std::ranges::all_of(*rows, [&](const Pairs& row) { return is_unit(row, valuations); })) {
      return "a product is no unit";
    }
  }
  for (const ulong p : {2, 3, 5, 7}) {
    if (rank_modulo(p, units) != units.size()) {
      return "the unit relations span a sublattice";
    }
  }
  if (rank_modulo(rank_prime, ones) != ones.size()) {
    return "the relations are dependent";
  }
  return are_one_modulo_primes(ones, numbers) ? "" : "a product is not 1";
}

}  // namespace qrefine::bench
