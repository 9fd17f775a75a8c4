#include "commands/json_lines.hpp"

#include "commands/terminal.hpp"
#include "service/answer.hpp"

namespace qrefine::oracle {

void reply_to_lines(const std::string& path, const std::function<Json(std::string_view)>& reply,
                    const std::function<void(const Json&)>& emit) {
  LineReader lines(input_source(path));
  for (std::string line;;) {
    try {
      if (!lines.next(line)) {
        return;
      }
    } catch (const Error& error) {
      if (std::string_view(error.code()) != "limit") {
        throw;
      }
      emit(error_response(error));
      continue;
    }
    // 0x1a is the end-of-file mark of DOS.
    if (line.find_first_not_of(" \t\x1a") != std::string::npos) {
      emit(reply(line));
    }
  }
}

}  // namespace qrefine::oracle
