#include "targets.hpp"

#include <cstdlib>
#include <iostream>

namespace qrefine::fuzz {

void run(std::string_view target, Bytes input) {
  const std::string_view text(reinterpret_cast<const char*>(input.data()), input.size());
  if (target == "json") {
    fuzz_json(text);
  } else if (target == "text") {
    fuzz_text(text);
  } else {
    fuzz_operations(target, input);
  }
}

void run_or_abort(std::string_view target, Bytes input) {
  try {
    run(target, input);
  } catch (const std::exception& fault) {
    std::cerr << "FINDING: " << fault.what() << '\n';
    std::abort();
  }
}

}  // namespace qrefine::fuzz
