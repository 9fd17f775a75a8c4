// Let invertible ideals be coprime. If each of them contains I, so does their product, and that is
// I exactly when the indices agree. So no product of ideals is formed. The exponents over a coprime
// base are unique (Lemma 2.13): a claimed row that passes this test is the true one.

#include "operations/quadratic/refine/exponents.hpp"

#include <algorithm>
#include <map>

#include "judging/common_factors.hpp"
#include "operations/quadratic/refine/columns.hpp"
#include "operations/quadratic/refine/local_parts.hpp"
#include "protocol/rejection.hpp"
#include "protocol/remainders.hpp"

namespace qrefine::oracle {
namespace {

/// Divides `ideal` by the highest power of a proper invertible ideal, and returns the exponent.
std::uint64_t divide_out_powers(reference::Ideal& ideal, const reference::Ideal& divisor) {
  if (!contains(divisor, ideal)) {
    return 0;
  }
  ideal = quotient(ideal, divisor);
  if (!contains(divisor, ideal)) {
    return 1;
  }
  std::uint64_t exponent = 1 + 2 * divide_out_powers(ideal, product(divisor, divisor));
  if (contains(divisor, ideal)) {
    ideal = quotient(ideal, divisor);
    ++exponent;
  }
  return exponent;
}

/// For each input, the highest powers of the base elements that contain it.
std::vector<SparseVector> found_rows(const Integer& discriminant, std::span<const Triple> inputs,
                                     const std::vector<Triple>& base) {
  std::vector<Integer> of_inputs(inputs.size());
  std::vector<Integer> of_base(base.size());
  std::ranges::transform(inputs, of_inputs.begin(), least_integer);
  std::ranges::transform(base, of_base.begin(), least_integer);
  std::vector<std::pair<std::size_t, std::size_t>> open;
  for_each_common_factor(of_inputs, of_base, [&](std::size_t i, std::size_t j, const Integer& g) {
    if (g == of_base[j]) {
      open.emplace_back(i, j);
    }
  });

  // With n in B, an input modulo nᵉ shows its exponent at B if that is less than e.
  std::vector<SparseVector> rows(inputs.size());
  for (unsigned long bound = 2; !open.empty(); bound *= 2) {
    std::vector<Place> places;
    places.reserve(open.size());
    for (const auto& [i, j] : open) {
      places.push_back({&inputs[i], raised_integer(of_base[j], bound)});
    }
    std::vector<reference::Ideal> parts = local_parts(discriminant, places);
    std::size_t still_open = 0;
    for (std::size_t k = 0; k < parts.size(); ++k) {
      const auto [i, j] = open[k];
      const auto exponent = divide_out_powers(parts[k], to_engine(parts[k].order(), base[j]));
      if (exponent >= bound) {
        open[still_open++] = open[k];
      } else if (exponent > 0) {
        rows[i].emplace_back(j, exponent);
      }
    }
    open.resize(still_open);
  }
  std::ranges::for_each(rows, std::ranges::sort);
  return rows;
}

/// The index of the row's power product, or 0 if that is plainly above `bound`. So a claimed
/// exponent, however large, is never expanded.
Integer index_of_row(const SparseVector& row, const std::vector<Triple>& base,
                     const Integer& bound) {
  std::size_t room = bit_length(bound);
  std::vector<Integer> factors;
  factors.reserve(row.size());
  for (const auto& [j, exponent] : row) {
    const Integer size = index(base[j]);
    const std::size_t bits = bit_length(size) - 1;
    if (exponent > room / bits) {
      return 0;
    }
    room -= exponent * bits;
    factors.push_back(raised_integer(size, exponent));
  }
  return tree_product(factors);
}

/// The first input that is not the power product of its row, or the number of inputs.
std::size_t first_wrong_row(const Integer& discriminant, const std::vector<Triple>& inputs,
                            const std::vector<Triple>& base,
                            const std::vector<SparseVector>& rows) {
  std::map<SparseVector::value_type, Triple> powers;
  const auto contains_part = [&](const auto& term, const reference::Ideal& part) {
    const Triple* divisor = &base[term.first];
    if (term.second > 1) {
      const auto [known, is_new] = powers.try_emplace(term);
      if (is_new) {
        known->second = to_triple(
            power(to_engine(part.order(), *divisor), static_cast<unsigned long>(term.second)));
      }
      divisor = &known->second;
    }
    return contains(to_engine(part.order(), *divisor), part);
  };

  // A batch of inputs is just long enough to pay for reading the discriminant.
  for (std::size_t begin = 0, end = 0; begin < inputs.size(); begin = end) {
    std::vector<Place> places;
    for (std::size_t bits = 0; end < inputs.size() && bits < bit_length(discriminant); ++end) {
      const Integer size = index(inputs[end]);
      if (index_of_row(rows[end], base, size) != size) {
        break;
      }
      for (const auto& [j, exponent] : rows[end]) {
        places.push_back({&inputs[end], raised_integer(least_integer(base[j]), exponent)});
      }
      bits += bit_length(size);
    }
    if (end == begin) {
      return begin;
    }
    const std::vector<reference::Ideal> parts = local_parts(discriminant, places);
    auto part = parts.begin();
    for (std::size_t i = begin; i < end; ++i) {
      for (const auto& term : rows[i]) {
        if (!contains_part(term, *part++)) {
          return i;
        }
      }
    }
  }
  return inputs.size();
}

std::string input_name(std::size_t i, const Triple& input, const RefineClaim& claim) {
  return "input " + std::to_string(i) + ", " + claim.name(input) + ",";
}

/// `row` is from found_rows.
void require_nothing_left(std::size_t i, const Triple& input, const SparseVector& row,
                          const RefineClaim& claim) {
  const Integer size = index(input);
  if (const Integer left = size / index_of_row(row, claim.base, size); left != 1) {
    throw Rejection(
        "wrong_product",
        input_name(i, input, claim) + " is no power product of the base: " +
            (claim.of_integers ? show(Integer(sqrt(left))) : "a factor of index " + show(left)) +
            " is left over");
  }
}

}  // namespace

std::vector<SparseVector> true_columns(const Integer& discriminant,
                                       const std::vector<Triple>& inputs,
                                       const RefineClaim& claim) {
  std::vector<SparseVector> found;
  if (!claim.rows) {
    found = found_rows(discriminant, inputs, claim.base);
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      require_nothing_left(i, inputs[i], found[i], claim);
    }
  } else if (const std::size_t i = first_wrong_row(discriminant, inputs, claim.base, *claim.rows);
             i < inputs.size()) {
    const SparseVector row = found_rows(discriminant, {&inputs[i], 1}, claim.base).front();
    require_nothing_left(i, inputs[i], row, claim);
    reject_claimed_row(input_name(i, inputs[i], claim), row, (*claim.rows)[i],
                       claim.element_name());
  }
  return checked_columns(claim.rows ? *claim.rows : found, claim.base.size(), claim,
                         claim.element_name());
}

}  // namespace qrefine::oracle
