#include "json_lines.hpp"

#include <fstream>
#include <iostream>

#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {

void reply_to_lines(const std::string& path, const std::function<Json(std::string_view)>& reply,
                    const std::function<void(const Json&)>& emit) {
  std::ifstream file(path == "-" ? "/dev/stdin" : path);
  if (!file) {
    throw Error("syntax", "cannot read " + path);
  }
  for (std::string line; std::getline(file, line);) {
    if (line.find_first_not_of(" \t\r") != std::string::npos) {
      emit(reply(line));
    }
  }
}

}  // namespace qrefine::oracle
