#pragma once

#include "operations/operation.hpp"
#include "scale.hpp"

namespace qrefine::fuzz {

/// A request that both engines finish quickly, for any bytes. It is a case of one of the families,
/// or such a case after a few edits, or has its fields and new values from a Decoder.
oracle::Json decode_request(const oracle::Operation& operation, oracle::Source& source,
                            Scale scale);

/// Class groups and units in any degree take milliseconds in the least fields, so they have none.
bool has_small_scale(const oracle::Operation& operation);

/// Whether the numbers of a request are so few and short that any operation is quick.
bool is_tiny(oracle::Json request);

}  // namespace qrefine::fuzz
