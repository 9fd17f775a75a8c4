#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "qrefine/oracle/oracle.hpp"
#include "text/syntax/arithmetic.hpp"
#include "text/syntax/spelling.hpp"

namespace qrefine::oracle {

/// Evaluates respelt expressions. Every fault is thrown as a Misread.
class Calculator {
 public:
  Integer integer(std::string_view text);
  Surd value(std::string_view text);

  /// With products, quotients and powers unexpanded, except inside a sum or an exponent.
  SurdProduct product(std::string_view text);

  /// The root (−b + √(b² − 4ac))/2a of an irreducible polynomial, and its variable.
  std::pair<std::string, Surd> root(std::string_view polynomial);

  /// PARI's quadgen(D).
  Surd generator(std::string_view where, const Integer& value);

  std::optional<Integer> discriminant;             ///< The value of `D`, and what `w` follows.
  std::map<std::string, Surd, std::less<>> names;  ///< The user's definitions.
  std::set<std::string, std::less<>> used_names;   ///< Those of them that were used.
  bool assumed_w = false;                          ///< Whether `w` was used undefined.
  Engine engine = Engine::optimized;
  Arithmetic arithmetic;
};

/// The result of `work`. An Error that has no place yet gets `where`.
template <typename Work>
auto located(std::string_view where, const Work& work) {
  try {
    return work();
  } catch (const Misread&) {
    throw;
  } catch (const Error& error) {
    throw Misread(where, error.code(), error.what());
  }
}

}  // namespace qrefine::oracle
