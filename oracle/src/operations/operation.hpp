#pragma once

#include <string_view>
#include <type_traits>
#include <vector>

#include "drawing/family.hpp"
#include "protocol/field.hpp"
#include "qrefine/optimized/refine.hpp"

namespace qrefine::oracle {

/// All that the oracle knows of one operation. eval, check, gen, conform and the fuzzers work
/// from this description alone.
struct Operation {
  std::string_view name;
  std::string_view group;  ///< Its fuzz target: "refine", "ideals", "elements" or "forms".

  // Each engine's response, without "id". A bad request throws the oracle's or the engine's Error.
  Json (*by_reference)(const Field& request) = nullptr;
  Json (*by_optimized)(const Field& request, const optimized::Options& options) = nullptr;

  /// Throws a Rejection unless the response is right; never calls the optimized engine. It finds
  /// every fault of the request, and throws an Error for it, before it reads the response.
  /// Returns what the acceptance rests on: "" or a literal such as "GRH".
  const char* (*check)(const Field& request, const Field& response) = nullptr;

  std::vector<Family> families = {};

  /// Optional: candidates for shrinking beyond those of service/moves.cpp. They may be invalid.
  std::vector<Json> (*moves)(const Json& request) = nullptr;

  /// Whether both engines give the same text. If not, each answer is only checked.
  bool canonical = true;

  /// Descriptions may share a name. One with a key, such as "polynomial", gets the requests that
  /// have this field, and the one without gets the rest.
  std::string_view key = {};
};

/// Describes an operation by a type that is its validated request:
///
///     explicit Request(const Field& request);
///     Json by_reference() const;
///     Json by_optimized() const;  // or with (const optimized::Options&)
///     void check(const Field& response) const;  // or const char*, for what it assumes
template <typename Request>
Operation describe(std::string_view name, std::string_view group, std::vector<Family> families) {
  Operation operation{name, group};
  operation.by_reference = [](const Field& request) { return Request(request).by_reference(); };
  operation.by_optimized = [](const Field& request, const optimized::Options& options) {
    if constexpr (requires(Request valid) { valid.by_optimized(options); }) {
      return Request(request).by_optimized(options);
    } else {
      static_cast<void>(options);
      return Request(request).by_optimized();
    }
  };
  operation.check = [](const Field& request, const Field& response) -> const char* {
    if constexpr (std::is_void_v<decltype(Request(request).check(response))>) {
      Request(request).check(response);
      return "";
    } else {
      return Request(request).check(response);
    }
  };
  operation.families = std::move(families);
  return operation;
}

}  // namespace qrefine::oracle
