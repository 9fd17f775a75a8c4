#pragma once

// Which families a run draws from.

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "operations/operation.hpp"

namespace qrefine::oracle {

using Kind = std::pair<const Operation*, const Family*>;

/// The field that makes its requests a newer shape. Empty if there is none.
std::string_view key_of(const Kind& kind);

/// The names with "_" for "-". Throws Error for one that is neither an operation's nor "all".
std::vector<std::string> operation_names(std::vector<std::string> names);

/// The families of each chosen operation, for names as above.
///
/// No names means the operations of the first release, or else those that have a shape or a family
/// that the restrictions name. An operation is sent in the shapes that the restrictions name, and
/// if it has none of them, in its shape without a key. Families with a key that no restriction
/// stands for come with "all", or by their tags.
std::vector<std::vector<Kind>> chosen_kinds(const std::vector<std::string>& names,
                                            const Restrictions& restrictions);

}  // namespace qrefine::oracle
