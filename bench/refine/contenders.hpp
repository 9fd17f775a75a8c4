#pragma once

// What is timed. Each contender solves all the problems once in an iteration.

#include "refine/measure.hpp"

namespace qrefine::bench {

std::vector<std::vector<optimized::Integer>> norms_of(const Problems& problems);

/// The optimized engine on the ideals. One thread also records its peak memory.
Contender ideal_engine(unsigned threads);

/// The optimized engine on the norms.
void integer_engine(benchmark::State& state, const Problems& problems);

/// Verified by the optimized engine's answer, which this verifies in turn.
void reference_engine(benchmark::State& state, const Problems& problems);

/// fmpz_factor_refine on the norms. It finds no exponent matrix.
void flint_on_norms(benchmark::State& state, const Problems& problems);

/// One product tree over the norms, in GMP: the least that any method by trees has to do.
void product_tree_of_norms(benchmark::State& state, const Problems& problems);

/// One product tree and one remainder tree modulo squares, on the norms.
void batch_gcd_of_norms(benchmark::State& state, const Problems& problems);

/// GMP's gcd of two random numbers, as long as the longest m or a of the first problem.
void gcd_at_longest_input(benchmark::State& state, const Problems& problems);

/// A function of refine.gp, timed by PARI/GP itself. Needs a maximal order and manual timing.
Contender pari_function(const std::string& function);

// These time the program on the first problem, in CPU time unless it says otherwise. They need
// manual timing and one iteration.

/// `qrefine ARGUMENTS FILE`, on a request for `eval` and on a text file otherwise.
Contender program_on_file(const std::string& arguments, bool by_the_clock = false);

/// `qrefine check`, on the answer of `qrefine eval`.
void program_checks(benchmark::State& state, const Problems& problems);

}  // namespace qrefine::bench
