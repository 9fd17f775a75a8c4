#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "operations/operation.hpp"

namespace qrefine::oracle {

inline constexpr unsigned default_case_bits = 16;
inline constexpr unsigned min_case_bits = 2;
inline constexpr unsigned max_case_bits = 65536;

struct Case {
  std::string id;  ///< "op/family/round".
  std::vector<std::string> tags;
  Json request;
};

/// The endless sequence of cases for a seed. It has one case of every family of every chosen
/// operation, then starts the next round. A case depends on its id, the seed and the size alone.
class CaseSequence {
 public:
  /// No names means all operations. Throws Error for an unknown name or a size out of range.
  CaseSequence(const std::vector<std::string>& names, std::uint64_t seed, unsigned bits);

  using Kind = std::pair<const Operation*, const Family*>;

  const std::vector<Kind>& kinds() const { return kinds_; }  ///< One round.
  Case at(std::uint64_t position) const;

 private:
  std::vector<Kind> kinds_;
  std::uint64_t seed_;
  unsigned bits_;
};

/// A whole request of the family, with its "op".
Json draw_request(const Operation& operation, const Family& family, Source& source, unsigned bits);

/// {"id", "tags", "request", "response"}, answered by the reference engine.
Json solved(const Case& item);

}  // namespace qrefine::oracle
