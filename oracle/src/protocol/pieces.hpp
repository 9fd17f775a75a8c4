#pragma once

// Long texts, written on several threads.

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "json/json.hpp"

namespace qrefine::oracle {

/// Appends the text of entry i. It may be called from several threads at once.
using EntryWriter = std::function<void(std::size_t i, std::string& out)>;

/// The text of `count` entries, in pieces to be joined in order. `threads` is as in Options.
std::vector<std::string> text_in_pieces(std::size_t count, unsigned threads,
                                        const EntryWriter& write);

/// The packed list of `count` entries, each written as compact JSON.
Json packed_list(std::size_t count, unsigned threads, const EntryWriter& write);

}  // namespace qrefine::oracle
