#include "targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  qrefine::fuzz::run_or_abort(QREFINE_FUZZ_TARGET, {data, size});
  return 0;
}
