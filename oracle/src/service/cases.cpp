#include "service/cases.hpp"

#include <algorithm>
#include <optional>

#include "service/answer.hpp"
#include "service/registry.hpp"

namespace qrefine::oracle {
namespace {

std::uint64_t seed_of_case(std::uint64_t seed, const std::string& id) {
  for (const char letter : id) {
    seed = Source(seed).word() ^ static_cast<unsigned char>(letter);
  }
  return Source(seed).word();
}

using Kinds = std::vector<CaseSequence::Kind>;

std::string_view key_of(const CaseSequence::Kind& kind) {
  return kind.first->key.empty() ? kind.second->key : kind.first->key;
}

/// Whether the restrictions ask for the shape with this key. Nothing if they have no say in it.
std::optional<bool> asks_for(const Restrictions& restrictions, std::string_view key) {
  if (key == "polynomial") {
    return restrictions.most_degree > 0;
  }
  if (key == "narrow" || key == "convention") {
    return key == "narrow" ? restrictions.narrow : restrictions.rows;
  }
  return std::nullopt;
}

/// The families to send of the operation of this name, by the rule of CaseSequence.
Kinds chosen_kinds(const Operation& plain, const std::vector<std::string>& names,
                   const Restrictions& restrictions) {
  const std::vector<std::string>& tags = restrictions.families;
  const bool wants_all = std::ranges::count(names, "all") > 0;
  if (!names.empty() && !wants_all && std::ranges::count(names, plain.name) == 0) {
    return {};
  }
  Kinds shaped;
  Kinds usual;
  for (const Operation& operation : operations()) {
    for (const Family& family : operation.families) {
      if (operation.name != plain.name ||
          (!tags.empty() && std::ranges::count(tags, family.tag) == 0)) {
        continue;
      }
      const CaseSequence::Kind kind(&operation, &family);
      if (const std::optional<bool> asked = asks_for(restrictions, key_of(kind)); asked == true) {
        shaped.push_back(kind);
      } else if (!asked && (key_of(kind).empty() || wants_all || !tags.empty())) {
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

CaseSequence::CaseSequence(std::uint64_t seed, unsigned bits, Restrictions restrictions)
    : seed_(seed), bits_(bits), restrictions_(std::move(restrictions)) {
  if (bits < min_case_bits || bits > max_case_bits) {
    throw Error("limit", "the size of a case is from 2 to 65536 bits");
  }
}

CaseSequence::CaseSequence(const std::vector<std::string>& names, std::uint64_t seed, unsigned bits,
                           Restrictions restrictions)
    : CaseSequence(seed, bits, std::move(restrictions)) {
  std::vector<std::string> spelled = names;
  for (std::string& name : spelled) {
    std::ranges::replace(name, '-', '_');
    if (name != "all") {
      operation_named(name);
    }
  }
  std::vector<Kinds> chosen;
  for (const Operation& operation : operations()) {
    if (operation.key.empty()) {
      chosen.push_back(chosen_kinds(operation, spelled, restrictions_));
    }
  }
  // Operations take turns, so that a short run reaches each of them.
  for (std::size_t turn = 0, taken = 1; taken > 0; ++turn) {
    taken = 0;
    for (const Kinds& kinds : chosen) {
      if (turn < kinds.size()) {
        kinds_.push_back(kinds[turn]);
        ++taken;
      }
    }
  }
  if (kinds_.empty()) {
    throw Error("syntax", "no family is left to draw from");
  }
}

CaseSequence CaseSequence::of(const Operation& operation, std::uint64_t seed, unsigned bits) {
  CaseSequence sequence(seed, bits, {});
  for (const Family& family : operation.families) {
    sequence.kinds_.emplace_back(&operation, &family);
  }
  return sequence;
}

Case CaseSequence::at(std::uint64_t position) const {
  const Kind& kind = kinds_[position % kinds_.size()];
  const auto [operation, family] = kind;
  Case item;
  item.tags = {std::string(family->tag)};
  item.id = std::string(operation->name) + (key_of(kind).empty() ? "" : ".") +
            std::string(key_of(kind)) + "/" + item.tags.front() + "/" +
            std::to_string(position / kinds_.size());
  Source source(seed_of_case(seed_, item.id));
  source.restrict_to(restrictions_);
  item.request = draw_request(*operation, *family, source, bits_);
  if (const Json* discriminant = item.request.find("D")) {
    item.tags.emplace_back(discriminant->text().starts_with('-') ? "imaginary" : "real");
  }
  return item;
}

Json draw_request(const Operation& operation, const Family& family, Source& source, unsigned bits) {
  Json request = family.draw(source, bits);
  request.members().emplace(request.members().begin(), "op",
                            Json::string(std::string(operation.name)));
  return request;
}

Json solved(const Case& item) {
  Json::Array tags;
  for (const std::string& tag : item.tags) {
    tags.push_back(Json::string(tag));
  }
  return Json::object({{"id", Json::string(item.id)},
                       {"tags", Json::array(std::move(tags))},
                       {"request", item.request},
                       {"response", evaluate(item.request, Engine::reference)}});
}

std::string generate(std::string_view op, std::uint64_t seed, std::uint64_t position,
                     unsigned bits) {
  return dump(CaseSequence({std::string(op)}, seed, bits).at(position).request);
}

}  // namespace qrefine::oracle
