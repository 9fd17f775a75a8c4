#include "compare.hpp"
#include "requests.hpp"
#include "service/registry.hpp"
#include "targets.hpp"

namespace qrefine::fuzz {

void fuzz_operations(std::string_view group, Bytes input) {
  oracle::Source source(input);
  const auto scale = static_cast<Scale>(source.below(2));
  std::vector<const oracle::Operation*> members;
  for (const oracle::Operation& operation : oracle::operations()) {
    if (operation.group == group && (scale == Scale::full || has_small_scale(operation))) {
      members.push_back(&operation);
    }
  }
  if (members.empty()) {
    throw Finding("no operation belongs to the group " + std::string(group));
  }

  const oracle::Operation& operation = *source.pick(members);
  Setting setting;
  if (scale == Scale::full) {
    setting.threads = source.pick(std::array{1U, 1U, 1U, 1U, 1U, 1U, 2U, 3U});
  }
  if (const unsigned choice = source.below(1U << 22U); choice % 4 != 0) {
    setting.tuning = choice;
  }
  compare_engines(decode_request(operation, source, scale), setting);
}

}  // namespace qrefine::fuzz
