#pragma once

#include <string>

#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {

/// The text that `read` returns, or "code: message" for its Error.
template <typename Read>
std::string outcome_of(const Read& read) {
  try {
    return read();
  } catch (const Error& error) {
    return std::string(error.code()) + ": " + error.what();
  }
}

struct TextCase {
  const char* text;
  const char* outcome;
};

}  // namespace qrefine::oracle
