#include "service/cases.hpp"

#include <algorithm>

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

}  // namespace

CaseSequence::CaseSequence(const std::vector<std::string>& names, std::uint64_t seed, unsigned bits)
    : seed_(seed), bits_(bits) {
  if (bits < min_case_bits || bits > max_case_bits) {
    throw Error("limit", "the size of a case is from 2 to 65536 bits");
  }
  for (const std::string& name : names) {
    operation_named(name);
  }
  // Operations take turns, so that a short run reaches each of them.
  for (std::size_t turn = 0, taken = 1; taken > 0; ++turn) {
    taken = 0;
    for (const Operation& operation : operations()) {
      const bool chosen = names.empty() || std::ranges::count(names, operation.name) > 0;
      if (chosen && turn < operation.families.size()) {
        kinds_.emplace_back(&operation, &operation.families[turn]);
        ++taken;
      }
    }
  }
}

Case CaseSequence::at(std::uint64_t position) const {
  const auto [operation, family] = kinds_[position % kinds_.size()];
  Case item;
  item.tags = {std::string(family->tag)};
  item.id = std::string(operation->name) + "/" + item.tags.front() + "/" +
            std::to_string(position / kinds_.size());
  Source source(seed_of_case(seed_, item.id));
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
