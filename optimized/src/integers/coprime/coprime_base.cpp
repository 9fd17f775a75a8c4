// Divide and conquer on the set of primes: docs/algorithm.md, "The coprime base of integers".

#include "integers/coprime/coprime_base.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>
#include <optional>
#include <utility>

#include "integers/coprime/integer_scan.hpp"
#include "integers/coprime/merge_bases.hpp"
#include "integers/coprime/prime_support.hpp"
#include "integers/coprime/word_primes.hpp"
#include "integers/ranking.hpp"
#include "integers/trees/trees.hpp"

namespace qrefine::optimized {
namespace {

/// A list of numbers with the repeats, zeros and ones taken out.
struct Distinct {
  static constexpr std::size_t absent = -1;

  Distinct() = default;
  explicit Distinct(std::vector<Integer> numbers) : places(numbers.size(), absent) {
    const std::vector<std::size_t> ranking = ranking_above_one(numbers);
    values.reserve(ranking.size());
    for (std::size_t rank = 0; rank < ranking.size(); ++rank) {
      __builtin_prefetch(&numbers[ranking[std::min(rank + 16, ranking.size() - 1)]]);
      prefetch(numbers[ranking[std::min(rank + 8, ranking.size() - 1)]]);
      const std::size_t i = ranking[rank];
      if (values.empty() || values.back() != numbers[i]) {
        bits += bit_count(numbers[i]);
        values.push_back(std::move(numbers[i]));
      } else {
        repeated_bits += bit_count(numbers[i]);
      }
      places[i] = values.size() - 1;
    }
  }

  /// The row of the i-th number of the list, given the rows of `values`.
  std::span<const Term> row(const SparseRows& rows, std::size_t i) const {
    if (i + 16 < places.size()) {
      rows.prefetch(places[i + 8], places[i + 16]);
    }
    return places[i] == absent ? std::span<const Term>() : rows[places[i]];
  }

  std::vector<Integer> values;  // ascending
  std::vector<std::size_t> places;
  std::size_t bits = 0;
  std::size_t repeated_bits = 0;  ///< Of the numbers that were taken out as repeats.
};

/// What a problem learns from the split that made it. It steers the work, never the answer.
struct SplitPlan {
  /// The weight of `part` of the problem's bits.
  std::size_t share(std::size_t part, std::size_t bits) const {
    return static_cast<std::size_t>(static_cast<DoubleWord>(weight) * part / bits);
  }

  /// The splitter takes one in `ratio` bits.
  std::size_t ratio;
  /// How many more cuts may leave most of the bits on one side.
  std::size_t patience;
  /// The problem's part of the progress.
  std::size_t weight;
  /// At most about so many bits belong to primes of just one number.
  std::size_t private_bits;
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

/// Takes a sample, unless the plan rules that out, and notes its estimate in the plan.
bool mostly_private(std::span<const Integer> numbers, std::size_t bits, SplitPlan& plan,
                    const Tuning& tuning) {
  if (numbers.size() <= tuning.merge_count || plan.private_bits == 0 ||
      100 * plan.private_bits < tuning.private_percent * bits) {
    return false;
  }
  const std::size_t percentage = private_percentage(numbers, bits);
  plan.private_bits = percentage * bits / 100;
  return percentage >= tuning.private_percent;
}

/// The scan's answer, if the problem is small, or if many numbers have a small base.
std::optional<CoprimeBase> scanned(std::span<const Integer> numbers, const Tuning& tuning,
                                   Outgrown& known) {
  CoprimeBase result;
  const ScanReader reader{result, numbers.size()};
  const bool done =
      numbers.size() > tuning.word_scan_count
          ? scan_integers<LongIntegers>(numbers, tuning.scan_count, tuning, known, reader)
          : scan_if_small(numbers, tuning, known, reader);
  return done ? std::optional(std::move(result)) : std::nullopt;
}

/// The method that is near-linear for every input, and slower than cuts for most.
CoprimeBase merged_from_halves(std::span<const Integer> numbers, const Run& run,
                               Outgrown known = {}) {
  if (std::optional<CoprimeBase> result = scanned(numbers, run.tuning(), known)) {
    return std::move(*result);
  }
  CoprimeBase first;
  CoprimeBase second;
  run.both(
      total_bits(numbers),
      [&] { first = merged_from_halves(numbers.first(numbers.size() / 2), run, known); },
      [&] { second = merged_from_halves(numbers.subspan(numbers.size() / 2), run); });
  return merge_bases(std::move(first), second, run);
}

/// Leaves in each number the primes that no other has, and returns the other parts.
Distinct take_shared_parts(std::vector<Integer>& numbers, std::size_t bits, const Run& run) {
  std::vector<Integer> shared = cofactor_residues(numbers, run);
  cut_numbers(numbers, shared, bits, run);
  return Distinct(std::move(shared));
}

/// Solves problems of distinct, ascending numbers above 1.
class Splitter {
 public:
  Splitter(const Run& run, Stage& stage) : run_(run), stage_(stage) {}

  CoprimeBase solve(std::vector<Integer> numbers, std::size_t bits, SplitPlan plan,
                    Outgrown known = {}) const {
    assert(bits == total_bits(numbers) && std::is_sorted(numbers.begin(), numbers.end()));
    if (const std::vector<mp_limb_t> primes = word_primes_among(numbers, run_); !primes.empty()) {
      return cut_along(primes, std::move(numbers), bits, plan);
    }
    if (std::optional<CoprimeBase> result = scanned(numbers, run_.tuning(), known)) {
      stage_.advance(plan.weight);
      return std::move(*result);
    }
    if (!mostly_private(numbers, bits, plan, run_.tuning())) {
      return solve_shared(std::move(numbers), bits, plan, known);
    }
    Distinct shared = take_shared_parts(numbers, bits, run_);
    return solve_stripped(shared, std::move(numbers), plan);
  }

  /// Solves the shared parts, and extends their base by the private parts, each one element.
  CoprimeBase solve_stripped(Distinct& shared, std::vector<Integer> private_parts,
                             SplitPlan plan) const {
    plan.private_bits = 0;
    CoprimeBase result = solve(std::move(shared.values), shared.bits, plan);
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

  /// For two or more numbers.
  CoprimeBase solve_shared(std::vector<Integer> numbers, std::size_t bits, SplitPlan plan,
                           Outgrown known) const {
    if (plan.patience == 0) {
      CoprimeBase result = merged_from_halves(numbers, run_, known);
      stage_.advance(plan.weight);
      return result;
    }
    // Each cut of a long number would take gcds at its full length.
    const std::size_t longest_bits = bit_count(numbers.back());
    if (longest_bits * run_.tuning().long_ratio < bits) {
      return split(std::move(numbers), bits, plan);
    }
    const CoprimeBase longest = merged_from_halves({&numbers.back(), 1}, run_);
    numbers.pop_back();
    plan.private_bits += longest_bits;
    return merge_bases(solve(std::move(numbers), bits - longest_bits, plan, known), longest, run_);
  }

 private:
  /// The cut along primes that are among the numbers. Its inside needs no more work.
  CoprimeBase cut_along(std::span<const mp_limb_t> primes, std::vector<Integer> numbers,
                        std::size_t bits, SplitPlan plan) const {
    const SparseRows inside = divide_by_word_primes(numbers, primes, run_);
    Distinct outside(std::move(numbers));
    const std::size_t weight = std::exchange(plan.weight, plan.share(outside.bits, bits));
    stage_.advance(weight - plan.weight);
    plan.private_bits += outside.repeated_bits;
    CoprimeBase result = solve(std::move(outside.values), outside.bits, plan);
    SparseRows rows;
    rows.reserve(inside.size(), inside.term_count() + result.rows.term_count());
    for (std::size_t i = 0; i < inside.size(); ++i) {
      rows.add(outside.row(result.rows, i));
      rows.add(inside[i], result.base.size());
      rows.end_row();
    }
    result.rows = std::move(rows);
    result.base.insert(result.base.end(), primes.begin(), primes.end());
    return result;
  }

  /// Cuts every number into its parts inside and outside the primes of the smallest few.
  CoprimeBase split(std::vector<Integer> numbers, std::size_t bits, const SplitPlan& plan) const {
    std::size_t chosen = 0;
    std::size_t chosen_bits = 0;
    while (chosen == 0 || chosen_bits + bit_count(numbers[chosen]) <= bits / plan.ratio) {
      chosen_bits += bit_count(numbers[chosen++]);
    }
    const std::span<Integer> others = std::span(numbers).subspan(chosen);
    std::vector<Integer> parts =
        residues_of(product_of({numbers.data(), chosen}, run_), others, run_);
    cut_numbers(others, parts, bits, run_);
    parts.insert(parts.begin(), chosen, Integer());
    std::swap_ranges(numbers.data(), numbers.data() + chosen, parts.data());

    Distinct inside;
    Distinct outside;
    run_.both(
        bits, [&] { inside = Distinct(std::move(parts)); },
        [&] { outside = Distinct(std::move(numbers)); });
    SplitPlan inner = plan;
    SplitPlan outer = plan;
    // A shared prime becomes private only where equal parts are merged.
    inner.private_bits += inside.repeated_bits;
    outer.private_bits += outside.repeated_bits;
    if (4 * inside.bits > 3 * bits) {
      // If the smallest number alone has most of the primes, no smaller splitter is left to try.
      inner.patience = chosen == 1 ? 0 : plan.patience - 1;
      inner.ratio = std::min(4 * plan.ratio, std::max<std::size_t>(bits, 2));
    }
    if (4 * outside.bits > 3 * bits) {
      outer.patience = plan.patience - 1;
      outer.ratio = std::max<std::size_t>(plan.ratio / 2, 2);
    }
    inner.weight = plan.share(inside.bits, inside.bits + outside.bits);
    outer.weight = plan.weight - inner.weight;

    CoprimeBase first;
    CoprimeBase second;
    run_.both(
        std::min(inside.bits, outside.bits),
        [&] { first = solve(std::move(inside.values), inside.bits, inner); },
        [&] { second = solve(std::move(outside.values), outside.bits, outer); });
    return join(std::move(first), inside, std::move(second), outside);
  }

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
CoprimeBase solve_with_progress(std::vector<Integer> numbers, std::size_t bits, const Run& run,
                                Outgrown known) {
  if (std::optional<CoprimeBase> result = scanned(numbers, run.tuning(), known)) {
    return std::move(*result);
  }
  SplitPlan plan{run.tuning().splitter_ratio, run.tuning().lopsided_cuts, bits, bits};
  std::optional<Distinct> shared;
  if (mostly_private(numbers, bits, plan, run.tuning())) {
    shared = take_shared_parts(numbers, bits, run);
  }
  Stage stage(run, "shared factors", bits);
  const Run quiet = run.quiet();
  const Splitter splitter(quiet, stage);
  CoprimeBase result = shared ? splitter.solve_stripped(*shared, std::move(numbers), plan)
                              : splitter.solve_shared(std::move(numbers), bits, plan, known);
  stage.finish();
  return result;
}

}  // namespace

CoprimeBase coprime_base(std::vector<Integer> numbers, const Run& run, std::size_t outgrown) {
  assert(std::all_of(numbers.begin(), numbers.end(), [](const Integer& n) { return n >= 0; }));
  Distinct inputs(std::move(numbers));
  const Outgrown known{std::max<std::size_t>(inputs.values.size(), 2), outgrown};
  CoprimeBase result = solve_with_progress(std::move(inputs.values), inputs.bits, run, known);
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
