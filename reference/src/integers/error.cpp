#include "qrefine/reference/error.hpp"

namespace qrefine::reference {

Error::Error(const char* code, const std::string& message)
    : std::invalid_argument(message), code_(code) {}

}  // namespace qrefine::reference
