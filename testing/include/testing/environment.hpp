#pragma once

#include <string>

namespace qrefine::test {

/// The factor on every seeded test's number of cases: QREFINE_DEPTH, or 1.
int depth();

/// The absolute path of a file of the source tree.
std::string source_path(const std::string& relative);

/// The absolute path of a file of the build tree, such as "qrefine".
std::string build_path(const std::string& relative);

}  // namespace qrefine::test
