#pragma once

// Text files, as docs/text-formats.md describes them. Every reader throws Error with the line, the
// column and the cause. `discriminant` is that of the flag -D: the file must not state another.

#include <optional>
#include <string>
#include <vector>

#include "protocol/values.hpp"
#include "qrefine/oracle/oracle.hpp"
#include "text/lines.hpp"

namespace qrefine::oracle {

/// The input of refine: valid ideals if there is a discriminant, and non-zero integers if not.
struct Problem {
  std::optional<Integer> discriminant;
  std::vector<Triple> ideals;
  std::vector<Integer> integers;
  std::vector<std::string> notes;  ///< What the user should be told, such as a skipped title.
};

Problem read_problem(ByteSource source, const std::optional<Integer>& discriminant = {},
                     Engine engine = Engine::optimized);

/// Non-zero elements over √D. Unless it is stated, D is inferred from the radicals; there is none
/// if all elements are rational.
struct ElementList {
  std::optional<Integer> discriminant;
  std::vector<Coordinates> elements;
  std::vector<std::string> notes;
};

ElementList read_elements(ByteSource source, const std::optional<Integer>& discriminant = {});

/// The protocol's `refine` request.
Json to_request(const Problem& problem);

}  // namespace qrefine::oracle
