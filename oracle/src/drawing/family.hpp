#pragma once

#include <functional>
#include <string_view>

#include "drawing/source.hpp"
#include "json/json.hpp"

namespace qrefine::oracle {

/// A kind of test case.
struct Family {
  std::string_view tag;
  std::string_view mistake;  ///< What these cases catch, in one sentence.
  /// The fields of a valid request, without "op". `bits` is the rough size of its numbers; a
  /// family lowers it where the reference engine would be slow.
  std::function<Json(Source&, unsigned bits)> draw;

  /// A field of these requests that the first release did not have, such as "narrow". They are
  /// then sent only to those who ask (service/cases.hpp). Not needed under an Operation with a key.
  std::string_view key = {};
};

}  // namespace qrefine::oracle
