#include "qrefine/optimized/error.hpp"

namespace qrefine::optimized {

Error::Error(const char* code, const std::string& message)
    : std::invalid_argument(message), code_(code) {}

}  // namespace qrefine::optimized
