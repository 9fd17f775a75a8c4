#include "conform/harness.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <sstream>

#include "conform/quoting.hpp"
#include "testing/environment.hpp"

namespace qrefine::oracle::test {

std::vector<std::string> Printed::labelled(const std::string& label) const {
  std::vector<std::string> values;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("  " + label + " ")) {
      values.push_back(line.substr(12));
    }
  }
  return values;
}

Conform::Conform() : directory_(testing::TempDir() + "qrefine-XXXXXX") {
  EXPECT_NE(mkdtemp(directory_.data()), nullptr);
}

Printed Conform::shell(const std::string& script) const {
  const std::string path =
      qrefine::test::build_path("") + ":" + qrefine::test::build_path("testing");
  const std::string command = "exec 2>&1 </dev/null; cd " + shell_word(directory_) +
                              " || exit; PATH=" + shell_word(path) + ":$PATH\n" + script;
  FILE* pipe = popen(command.c_str(), "r");
  std::string text;
  for (int byte = 0; (byte = std::fgetc(pipe)) != EOF;) {
    text += static_cast<char>(byte);
  }
  const int status = pclose(pipe);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, text};
}

Printed Conform::conform(const std::string& flags, const std::string& child) const {
  return shell("qrefine conform " + flags + " -- sh -c " + shell_word(child));
}

}  // namespace qrefine::oracle::test
