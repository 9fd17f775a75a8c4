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
  std::string id;  ///< "op/family/round", or "op.key/family/round" for a newer shape.
  std::vector<std::string> tags;
  Json request;
};

/// The endless sequence of cases for a seed. It has one case of every family of every chosen
/// operation, then starts the next round. A case depends on its id, the seed and the size alone.
class CaseSequence {
 public:
  /// No names means the operations of the first release, or those that have a shape or a family
  /// that the restrictions name. The name "all" means every operation. An operation is sent in the
  /// shapes that the restrictions name, and if it has none of them, in its shape without a key.
  /// Families with a key that no restriction stands for come with "all", or by their tags.
  /// Throws Error for an unknown name or tag, a size out of range, or if no case is left.
  CaseSequence(const std::vector<std::string>& names, std::uint64_t seed, unsigned bits,
               Restrictions restrictions = {});

  /// Every family of one description, whatever its shape.
  static CaseSequence of(const Operation& operation, std::uint64_t seed, unsigned bits);

  using Kind = std::pair<const Operation*, const Family*>;

  const std::vector<Kind>& kinds() const { return kinds_; }  ///< One round.
  Case at(std::uint64_t position) const;

 private:
  CaseSequence(std::uint64_t seed, unsigned bits, Restrictions restrictions);

  std::vector<Kind> kinds_;
  std::uint64_t seed_;
  unsigned bits_;
  Restrictions restrictions_;
};

/// A whole request of the family, with its "op".
Json draw_request(const Operation& operation, const Family& family, Source& source, unsigned bits);

/// {"id", "tags", "request", "response"}, answered by the reference engine.
Json solved(const Case& item);

}  // namespace qrefine::oracle
