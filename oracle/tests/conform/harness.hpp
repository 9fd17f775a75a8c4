#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <string>

namespace qrefine::oracle::test {

struct Printed {
  int status;
  std::string text;  ///< Standard output and standard error.

  /// What follows each label of that name in the findings, such as "replay".
  std::vector<std::string> labelled(const std::string& label) const;
};

/// Runs shell scripts in a directory of their own, with qrefine and faulty_implementation on PATH.
class Conform : public testing::Test {
 protected:
  Conform();
  ~Conform() override { std::filesystem::remove_all(directory_); }

  Printed shell(const std::string& script) const;

  /// `qrefine conform FLAGS -- sh -c CHILD`.
  Printed conform(const std::string& flags, const std::string& child) const;

 private:
  std::string directory_;
};

}  // namespace qrefine::oracle::test
