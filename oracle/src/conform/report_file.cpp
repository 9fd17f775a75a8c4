#include "conform/report_file.hpp"

#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>

#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {
namespace {

namespace fs = std::filesystem;

/// Whether it is written to where it is. Standard output may be redirected to a regular file.
bool is_stream(const fs::path& path) {
  std::error_code absent;
  return (fs::exists(path, absent) && !fs::is_regular_file(path, absent)) ||
         fs::equivalent(path, "/dev/stdout", absent);
}

fs::path link_target(fs::path path) {
  std::error_code absent;
  for (int depth = 0; depth < 40 && fs::is_symlink(path, absent); ++depth) {
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

[[noreturn]] void refuse_to_write(const std::string& path, int error) {
  throw std::system_error(error, std::generic_category(), "cannot write " + path);
}

}  // namespace

void require_replaceable(const std::string& path, const std::vector<std::string>& inputs) {
  std::error_code absent;
  if (path.empty() || fs::is_directory(path, absent)) {
    refuse_to_write(path, path.empty() ? ENOENT : EISDIR);
  }
  for (const std::string& input : inputs) {
    if (fs::is_regular_file(path, absent) &&
        fs::equivalent(path, input == "-" ? "/dev/stdin" : input, absent)) {
      throw Error("syntax", path + " is an input of this run; give the report another name");
    }
  }
  const fs::path folder = link_target(path).parent_path() / ".";
  if ((fs::exists(path, absent) && access(path.c_str(), W_OK) != 0) ||
      (!is_stream(path) && access(folder.c_str(), W_OK) != 0)) {
    refuse_to_write(path, errno);
  }
}

void replace_file(const std::string& path, const std::string& text) {
  const bool is_in_place = is_stream(path);
  const fs::path target = is_in_place ? fs::path(path) : link_target(path);
  const fs::path draft =
      is_in_place ? target : target.parent_path() / (".qrefine-" + std::to_string(getpid()));
  std::ofstream file(draft, std::ios::binary | (is_in_place ? std::ios::app : std::ios::trunc));
  file << text;
  file.close();
  std::error_code error(file ? 0 : errno, std::generic_category());
  if (!is_in_place) {
    std::error_code ignored;
    if (!error && fs::exists(target, ignored)) {
      fs::permissions(draft, fs::status(target, ignored).permissions(), ignored);
    }
    if (!error) {
      fs::rename(draft, target, error);
    }
    fs::remove(draft, ignored);
  }
  if (error) {
    refuse_to_write(path, error.value());
  }
}

}  // namespace qrefine::oracle
