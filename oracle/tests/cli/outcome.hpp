#pragma once

#include <optional>
#include <string>

#include "text/readers.hpp"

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

/// A calculator as the flag -D leaves it.
inline Calculator calculator_for(const std::optional<Integer>& discriminant) {
  Calculator calculator;
  calculator.discriminant = discriminant;
  return calculator;
}

/// Each note after a bar.
inline std::string notes_of(const Calculator& calculator) {
  std::string notes;
  for (const std::string& note : calculator.notes) {
    notes += " | " + note;
  }
  return notes;
}

struct TextCase {
  const char* text;
  const char* outcome;
};

}  // namespace qrefine::oracle
