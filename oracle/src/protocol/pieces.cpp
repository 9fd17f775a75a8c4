#include "protocol/pieces.hpp"

#include <algorithm>
#include <utility>

#include "optimized/runtime/parallel.hpp"

namespace qrefine::oracle {

std::vector<std::string> text_in_pieces(std::size_t count, unsigned threads,
                                        const EntryWriter& write) {
  constexpr std::size_t entries = Json::piece_entries;
  std::vector<std::string> pieces((count + entries - 1) / entries);
  optimized::for_each_in_parallel(pieces.size(), threads, [&](std::size_t piece) {
    std::string text;
    for (std::size_t i = piece * entries; i < std::min(count, (piece + 1) * entries); ++i) {
      write(i, text);
    }
    text.shrink_to_fit();
    pieces[piece] = std::move(text);
  });
  return pieces;
}

Json packed_list(std::size_t count, unsigned threads, const EntryWriter& write) {
  const auto write_with_comma = [&](std::size_t i, std::string& out) {
    if (!out.empty()) {
      out += ',';
    }
    write(i, out);
  };
  return Json::packed(text_in_pieces(count, threads, write_with_comma), count);
}

}  // namespace qrefine::oracle
