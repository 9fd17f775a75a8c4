// Divide and conquer on the set of primes: docs/algorithm.md, "The coprime base of integers".

#include "integers/coprime/coprime_base.hpp"

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

#include "integers/coprime/integer_scan.hpp"
#include "integers/coprime/prime_support.hpp"
#include "integers/ranking.hpp"
#include "integers/trees/trees.hpp"

namespace qrefine::optimized {
namespace {

/// A list of numbers with the repeats, zeros and ones taken out.
struct Distinct {
  static constexpr std::size_t absent = -1;

  explicit Distinct(std::vector<Integer> numbers) : places(numbers.size(), absent) {
    const std::vector<std::size_t> ranking = ranking_above_one(numbers);
    values.reserve(ranking.size());
    for (const std::size_t i : ranking) {
      if (values.empty() || values.back() != numbers[i]) {
        bits += bit_count(numbers[i]);
        values.push_back(std::move(numbers[i]));
      }
      places[i] = values.size() - 1;
    }
  }

  /// The row of the i-th number of the list, given the rows of `values`.
  std::span<const Term> row(const SparseRows& rows, std::size_t i) const {
    return places[i] == absent ? std::span<const Term>() : rows[places[i]];
  }

  std::vector<Integer> values;  // ascending
  std::vector<std::size_t> places;
  std::size_t bits = 0;
};

/// What a problem learns from the split that made it. It steers the work, never the answer.
struct SplitPlan {
  /// The splitter takes one in `ratio` bits.
  std::size_t ratio;
  /// The smallest number seems to have most of the primes.
  bool narrow;
  /// The problem's part of the progress.
  std::size_t weight;
};

/// Copies the result of a scan.
struct ScanReader {
  CoprimeBase& result;
  std::size_t inputs;

  template <class Domain>
  void operator()(Scan<Domain>& scan) const {
    scan.unload_base(result.base);
    result.rows.reserve(inputs, 2 * inputs);
    for (std::size_t i = 0; i < inputs; ++i) {
      result.rows.add(scan.row(i));
      result.rows.end_row();
    }
  }
};

/// Leaves in numbers[i] the part coprime to primes[i], and puts the other part in primes[i].
void cut_numbers(std::span<Integer> numbers, std::vector<Integer>& primes, std::size_t bits,
                 const Run& run) {
  run.for_each(0, numbers.size(), bits,
               [&](std::size_t i) { primes[i] = take_supported_part(numbers[i], primes[i]); });
}

bool mostly_private(std::span<const Integer> numbers, std::size_t bits, const Run& run) {
  return private_percentage(numbers, bits) >= run.tuning().private_percent;
}

/// Leaves in each number the primes that no other has, and returns the other parts.
Distinct take_shared_parts(std::vector<Integer>& numbers, std::size_t bits, const Run& run) {
  std::vector<Integer> shared = cofactor_residues(numbers, run);
  cut_numbers(numbers, shared, bits, run);
  return Distinct(std::move(shared));
}

/// Extends the base of the shared parts by the private parts, each of which is one element.
CoprimeBase with_private_parts(CoprimeBase result, const Distinct& shared,
                               std::vector<Integer> private_parts) {
  SparseRows rows;
  rows.reserve(private_parts.size(), result.rows.term_count() + private_parts.size());
  for (std::size_t i = 0; i < private_parts.size(); ++i) {
    rows.add(shared.row(result.rows, i));
    if (!is_one(private_parts[i])) {
      rows.add({result.base.size(), 1});
      result.base.push_back(std::move(private_parts[i]));
    }
    rows.end_row();
  }
  result.rows = std::move(rows);
  return result;
}

/// Solves problems of distinct, ascending numbers above 1.
class Splitter {
 public:
  Splitter(const Run& run, Stage& stage) : run_(run), stage_(stage) {}

  /// `stripped` says that no number has a private prime.
  CoprimeBase solve(std::vector<Integer> numbers, std::size_t bits, const SplitPlan& plan,
                    bool stripped = false) const {
    CoprimeBase result;
    if (scan_if_small(numbers, run_.tuning(), ScanReader{result, numbers.size()})) {
      stage_.advance(plan.weight);
      return result;
    }
    if (stripped || !mostly_private(numbers, bits, run_)) {
      return split(std::move(numbers), bits, plan);
    }
    Distinct shared = take_shared_parts(numbers, bits, run_);
    result = solve(std::move(shared.values), shared.bits, plan, true);
    return with_private_parts(std::move(result), shared, std::move(numbers));
  }

  /// Cuts every number into its parts inside and outside the primes of the smallest few.
  CoprimeBase split(std::vector<Integer> numbers, std::size_t bits, const SplitPlan& plan) const {
    std::size_t chosen = 0;
    std::size_t chosen_bits = 0;
    while (!plan.narrow &&
           (chosen == 0 || chosen_bits + bit_count(numbers[chosen]) <= bits / plan.ratio)) {
      chosen_bits += bit_count(numbers[chosen++]);
    }
    const std::span<Integer> others = std::span(numbers).subspan(chosen);
    std::vector<Integer> parts = residues_of(
        plan.narrow ? narrow_support(numbers) : product_of({numbers.data(), chosen}, run_), others,
        run_);
    cut_numbers(others, parts, bits, run_);
    parts.insert(parts.begin(), chosen, Integer());
    std::swap_ranges(numbers.data(), numbers.data() + chosen, parts.data());

    Distinct inside(std::move(parts));
    Distinct outside(std::move(numbers));
    SplitPlan inner = plan;
    inner.narrow = false;
    SplitPlan outer = inner;
    if (4 * inside.bits > 3 * bits) {
      inner.narrow = chosen <= 1;
      inner.ratio = std::min(4 * plan.ratio, std::max<std::size_t>(bits, 2));
    } else if (4 * outside.bits > 3 * bits) {
      outer.ratio = std::max<std::size_t>(plan.ratio / 2, 2);
    }
    inner.weight = static_cast<std::size_t>(static_cast<DoubleWord>(plan.weight) * inside.bits /
                                            (inside.bits + outside.bits));
    outer.weight = plan.weight - inner.weight;
    if (plan.narrow && outside.values.empty()) {
      // Nothing tells the primes apart: the base is one element, and the scan is linear.
      CoprimeBase result;
      scan_integers<LongIntegers>(inside.values, SIZE_MAX, run_.tuning(),
                                  ScanReader{result, inside.values.size()});
      stage_.advance(plan.weight);
      return join(std::move(result), inside, {}, outside);
    }

    CoprimeBase first;
    CoprimeBase second;
    run_.both(
        std::min(inside.bits, outside.bits),
        [&] { first = solve(std::move(inside.values), inside.bits, inner); },
        [&] { second = solve(std::move(outside.values), outside.bits, outer); });
    return join(std::move(first), inside, std::move(second), outside);
  }

 private:
  static CoprimeBase join(CoprimeBase first, const Distinct& inside, CoprimeBase second,
                          const Distinct& outside) {
    SparseRows rows;
    rows.reserve(inside.places.size(), first.rows.term_count() + second.rows.term_count());
    for (std::size_t i = 0; i < inside.places.size(); ++i) {
      rows.add(inside.row(first.rows, i));
      rows.add(outside.row(second.rows, i), first.base.size());
      rows.end_row();
    }
    first.rows = std::move(rows);
    std::move(second.base.begin(), second.base.end(), std::back_inserter(first.base));
    return first;
  }

  const Run& run_;
  Stage& stage_;
};

/// The first step of Splitter::solve, whose trees take long enough to be stages of their own.
CoprimeBase solve_with_progress(std::vector<Integer> numbers, std::size_t bits, const Run& run) {
  CoprimeBase result;
  if (scan_if_small(numbers, run.tuning(), ScanReader{result, numbers.size()})) {
    return result;
  }
  std::optional<Distinct> shared;
  if (mostly_private(numbers, bits, run)) {
    shared = take_shared_parts(numbers, bits, run);
  }
  Stage stage(run, "shared factors", bits);
  const Run quiet = run.quiet();
  const Splitter splitter(quiet, stage);
  const SplitPlan plan{run.tuning().splitter_ratio, false, bits};
  if (shared) {
    result = splitter.solve(std::move(shared->values), shared->bits, plan, true);
    result = with_private_parts(std::move(result), *shared, std::move(numbers));
  } else {
    result = splitter.split(std::move(numbers), bits, plan);
  }
  stage.finish();
  return result;
}

}  // namespace

CoprimeBase coprime_base(std::vector<Integer> numbers, const Run& run) {
  Distinct inputs(std::move(numbers));
  CoprimeBase result = solve_with_progress(std::move(inputs.values), inputs.bits, run);
  SparseRows rows;
  rows.reserve(inputs.places.size(), result.rows.term_count());
  for (std::size_t i = 0; i < inputs.places.size(); ++i) {
    rows.add(inputs.row(result.rows, i));
    rows.end_row();
  }
  result.rows = std::move(rows);
  return result;
}

}  // namespace qrefine::optimized
