#pragma once

#include "drawing/source.hpp"
#include "json/json.hpp"
#include "scale.hpp"

namespace qrefine::fuzz {

/// A norm equation of degree up to 4 over Q, whose numbers come straight from a fuzzer's bytes.
/// They are tiny, since the reference's time grows with n and with the regulator. Most are valid.
oracle::Json decode_norm_equation(oracle::Source& source, Scale scale);

}  // namespace qrefine::fuzz
