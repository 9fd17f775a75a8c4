#include <unistd.h>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "integers/gmp_calls.hpp"
#include "integers/trees/trees.hpp"
#include "qrefine/optimized/refine.hpp"
#include "refine/contenders.hpp"
#include "support/certificate.hpp"

// FLINT 3 wants GMP first.
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>

namespace qrefine::bench {
namespace {

using optimized::Integer;

class FlintFactors {
 public:
  FlintFactors() { fmpz_factor_init(&factors); }
  FlintFactors(FlintFactors&& other) noexcept : FlintFactors() { *this = std::move(other); }
  FlintFactors& operator=(FlintFactors&& other) noexcept {
    std::swap(factors, other.factors);
    return *this;
  }
  ~FlintFactors() { fmpz_factor_clear(&factors); }

  explicit FlintFactors(const std::vector<Integer>& numbers) : FlintFactors() {
    factors.sign = 1;
    fmpz value = 0;
    for (const Integer& number : numbers) {
      fmpz_set_mpz(&value, number.get_mpz_t());
      _fmpz_factor_append(&factors, &value, 1);
    }
    fmpz_clear(&value);
  }

  bool equals(const optimized::IntegerRefinement& other) const {
    std::vector<Integer> base(factors.num);
    for (std::size_t j = 0; j < base.size(); ++j) {
      fmpz_get_mpz(base[j].get_mpz_t(), factors.p + j);
    }
    return base == other.base && std::equal(other.totals.begin(), other.totals.end(), factors.exp);
  }

  fmpz_factor_struct factors;
};

/// A call of a function of refine.gp, with the base that it must find.
std::string pari_call(const std::string& function, const optimized::Workload& problem) {
  std::ostringstream call;
  const auto write_list = [&](const auto& items, const auto& write) {
    call << ",[";
    for (const auto& item : items) {
      call << (&item == items.data() ? "" : ",");
      write(item);
    }
    call << ']';
  };
  const auto write_ideal = [&](const optimized::Ideal& ideal) {
    call << '[' << ideal.m() << ',' << ideal.a() << ',' << ideal.b() << ']';
  };
  call << function << '(' << problem.order.discriminant();
  write_list(problem.ideals, write_ideal);
  write_list(refine(problem.order, problem.ideals).base, write_ideal);
  write_list(optimized::refine(problem.norms()).base, [&](const Integer& n) { call << n; });
  call << ')';
  return call.str();
}

/// The milliseconds that gp prints, or −1.
long run_pari(const std::string& call) {
  const std::filesystem::path input =
      std::filesystem::temp_directory_path() / ("qrefine-bench-" + std::to_string(getpid()));
  std::ofstream(input) << "print(" << call << ")\n";
  const std::string command =
      "gp -q -f -s 1G '" QREFINE_BENCH_DIR "/refine/refine.gp' <'" + input.string() + "'";
  long milliseconds = -1;
  if (FILE* output = popen(command.c_str(), "r")) {
    if (std::fscanf(output, "%ld", &milliseconds) != 1) {
      milliseconds = -1;
    }
    pclose(output);
  }
  std::filesystem::remove(input);
  return milliseconds;
}

}  // namespace

void flint_on_norms(benchmark::State& state, const Problems& problems) {
  const auto norms = norms_of(problems);
  const std::vector<FlintFactors> inputs(norms.begin(), norms.end());
  time_and_verify(
      state, problems.size(),
      [&](std::size_t i) {
        FlintFactors answer;
        fmpz_factor_refine(&answer.factors, &inputs[i].factors);
        return answer;
      },
      [&](std::size_t i, const FlintFactors& answer) {
        return answer.equals(optimized::refine(norms[i])) ? "" : "FLINT differs";
      });
}

void product_tree_of_norms(benchmark::State& state, const Problems& problems) {
  const auto norms = norms_of(problems);
  const auto multiply = [&](std::size_t i) {
    std::vector<Integer> level = norms[i];
    while (level.size() > 1) {
      std::vector<Integer> above((level.size() + 1) / 2);
      for (std::size_t j = 0; j < above.size(); ++j) {
        above[j] =
            2 * j + 1 < level.size() ? Integer(level[2 * j] * level[2 * j + 1]) : level[2 * j];
      }
      level = std::move(above);
    }
    return std::move(level.front());
  };
  time_and_verify(state, problems.size(), multiply, [&](std::size_t i, const Integer& product) {
    return product == optimized::product_of(norms[i], {}) ? "" : "the product differs";
  });
}

void batch_gcd_of_norms(benchmark::State& state, const Problems& problems) {
  const auto norms = norms_of(problems);
  time_and_verify(
      state, problems.size(), [&](std::size_t i) { return optimized::batch_gcd(norms[i]); },
      [&](std::size_t i, const std::vector<Integer>& answer) {
        const optimized::IntegerRefinement known = optimized::refine(norms[i]);
        for (std::size_t j = 0; j < answer.size(); ++j) {
          Integer expected = 1;
          for (const auto& [position, exponent] : known.exponents[j]) {
            for (auto e = std::min(exponent, known.totals[position] - exponent); e > 0; --e) {
              expected *= known.base[position];
            }
          }
          if (answer[j] != expected) {
            return "a gcd differs";
          }
        }
        return "";
      });
}

void gcd_at_longest_input(benchmark::State& state, const Problems& problems) {
  std::size_t bits = 0;
  for (const optimized::Ideal& ideal : problems.front().ideals) {
    bits = std::max({bits, optimized::bit_count(ideal.m()), optimized::bit_count(ideal.a())});
  }
  gmp_randclass random(gmp_randinit_mt);
  const Integer x = random.get_z_bits(bits);
  const Integer y = random.get_z_bits(bits);
  time_and_verify(
      state, problems.size(), [&](std::size_t) -> Integer { return gcd(x, y); },
      [&](std::size_t, const Integer& common) {
        return x % common == 0 && y % common == 0 ? "" : "the gcd is no divisor";
      });
}

Contender pari_function(const std::string& function) {
  return [function](benchmark::State& state, const Problems& problems) {
    std::string calls = "0";
    for (const optimized::Workload& problem : problems) {
      calls.append("+").append(pari_call(function, problem));
    }
    for ([[maybe_unused]] auto iteration : state) {
      const long milliseconds = run_pari(calls);
      if (milliseconds < 0) {
        state.SkipWithError("gp is missing, or its answer differs");
        break;
      }
      state.SetIterationTime(static_cast<double>(milliseconds) / 1000);
    }
  };
}

}  // namespace qrefine::bench
