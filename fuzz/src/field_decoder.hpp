#pragma once

#include "drawing/source.hpp"
#include "json/json.hpp"
#include "scale.hpp"

namespace qrefine::fuzz {

/// Gives a request with "polynomial" a field, an order and operands that come almost straight from
/// a fuzzer's bytes. Later elements are often products of earlier ones. Most requests are valid.
void decode_field_values(oracle::Json& request, oracle::Source& source, unsigned bits, Scale scale);

/// A `refine` request whose coefficients are mostly high powers of one prime. Z[x] then has a deep
/// index there, and takes many lifts.
oracle::Json decode_deep_index(oracle::Source& source);

}  // namespace qrefine::fuzz
