#include "service/selection.hpp"

#include <algorithm>
#include <optional>

#include "service/registry.hpp"

namespace qrefine::oracle {
namespace {

/// Whether the restrictions ask for the shape with this key. Nothing if they have no say in it.
std::optional<bool> asks_for(const Restrictions& restrictions, std::string_view key) {
  if (key == "polynomial" || key == "base_polynomial") {
    return restrictions.most_degree > 0;
  }
  if (key == "narrow" || key == "convention") {
    return key == "narrow" ? restrictions.narrow : restrictions.rows;
  }
  return std::nullopt;
}

std::vector<Kind> kinds_named(const Operation& plain, const std::vector<std::string>& names,
                              const Restrictions& restrictions) {
  const bool wants_all = std::ranges::count(names, "all") > 0;
  if (!names.empty() && !wants_all && std::ranges::count(names, plain.name) == 0) {
    return {};
  }
  // With `invalid`, the tags are those of the faults.
  const bool has_tags = !restrictions.families.empty() && !restrictions.invalid;
  std::vector<Kind> shaped;
  std::vector<Kind> usual;
  for (const Operation& operation : operations()) {
    for (const Family& family : operation.families) {
      if (operation.name != plain.name ||
          (has_tags && std::ranges::count(restrictions.families, family.tag) == 0)) {
        continue;
      }
      const Kind kind(&operation, &family);
      if (const std::optional<bool> asked = asks_for(restrictions, key_of(kind)); asked == true) {
        shaped.push_back(kind);
      } else if (!asked && (key_of(kind).empty() || wants_all || has_tags)) {
        usual.push_back(kind);
      }
    }
  }
  const bool wants_a_shape =
      restrictions.most_degree > 0 || restrictions.narrow || restrictions.rows;
  const bool is_wanted = !names.empty() || (!wants_a_shape && is_of_first_release(plain));
  return shaped.empty() && is_wanted ? usual : shaped;
}

}  // namespace

std::string_view key_of(const Kind& kind) {
  return kind.first->key.empty() ? kind.second->key : kind.first->key;
}

std::vector<std::string> operation_names(std::vector<std::string> names) {
  for (std::string& name : names) {
    std::ranges::replace(name, '-', '_');
    if (name != "all") {
      operation_named(name);
    }
  }
  return names;
}

std::vector<std::vector<Kind>> chosen_kinds(const std::vector<std::string>& names,
                                            const Restrictions& restrictions) {
  std::vector<std::vector<Kind>> chosen;
  for (const Operation& operation : operations()) {
    if (operation.key.empty()) {
      chosen.push_back(kinds_named(operation, names, restrictions));
    }
  }
  std::erase(chosen, std::vector<Kind>());
  return chosen;
}

}  // namespace qrefine::oracle
