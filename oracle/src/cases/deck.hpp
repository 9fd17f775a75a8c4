#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "protocol/operation.hpp"

namespace qrefine::oracle {

inline constexpr unsigned default_case_bits = 16;
inline constexpr unsigned min_case_bits = 2;
inline constexpr unsigned max_case_bits = 65536;

struct Case {
  std::string id;  ///< "op/family/round".
  std::vector<std::string> tags;
  Json request;
};

/// The endless sequence of cases for a seed. It deals one case of every family of every chosen
/// operation, then starts the next round. A case depends on its id, the seed and the size alone.
class Deck {
 public:
  /// No names means all operations. Throws Error for an unknown name or a size out of range.
  Deck(const std::vector<std::string>& names, std::uint64_t seed, unsigned bits);

  using Card = std::pair<const Operation*, const Family*>;

  const std::vector<Card>& cards() const { return cards_; }  ///< One round.
  Case deal(std::uint64_t position) const;

 private:
  std::vector<Card> cards_;
  std::uint64_t seed_;
  unsigned bits_;
};

/// A whole request of the family, with its "op".
Json draw_request(const Operation& operation, const Family& family, Source& source, unsigned bits);

/// {"id", "tags", "request", "response"}, answered by the reference engine.
Json solved(const Case& item);

}  // namespace qrefine::oracle
