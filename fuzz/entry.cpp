#include <algorithm>
#include <ctime>
#include <utility>

#include "scale.hpp"
#include "targets.hpp"

namespace {

using qrefine::fuzz::Scale;

/// Small requests get three quarters of the processor's time. A turn spans many runs, since
/// libFuzzer mutates one input several times in a row, and a small turn cuts it short.
Scale scale_in_turn() {
  static Scale scale = Scale::small;
  static std::clock_t last = std::clock();
  static std::clock_t owed_to_small = 0;
  const std::clock_t before = std::exchange(last, std::clock());
  owed_to_small += (scale == Scale::full ? 3 : -1) * (last - before);
  if (owed_to_small < 0) {
    scale = Scale::full;
  } else if (owed_to_small > CLOCKS_PER_SEC / 2) {
    scale = Scale::small;
  }
  return scale;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  qrefine::fuzz::run_or_abort(QREFINE_FUZZ_TARGET, {data, size});
  return 0;
}

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

/// Left alone, libFuzzer drifts to costly inputs, as they reach the most. So we set the scale.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t room, unsigned /*seed*/) {
  constexpr std::string_view target = QREFINE_FUZZ_TARGET;
  if (target == "json" || target == "text" || size < 2) {
    return LLVMFuzzerMutate(data, size, room);
  }
  const Scale scale = scale_in_turn();
  data[0] = static_cast<std::uint8_t>(scale);
  // A small request reads few bytes, so one change to a long input would mostly repeat it.
  const bool is_small = scale == Scale::small;
  room = (is_small ? std::min<std::size_t>(room, 40) : room) - 1;
  size = std::min(size - 1, room);
  for (int changes = is_small ? 3 : 1; changes > 0; --changes) {
    size = LLVMFuzzerMutate(data + 1, size, room);
  }
  return 1 + size;
}
