#pragma once

#include "qrefine/optimized/form.hpp"

namespace qrefine::optimized {

/// A reduced form of that power under compose(). The power 0 is the principal class. Throws
/// `not_invertible` if the form is not primitive and the exponent is not positive.
Form power(const Form& form, const Integer& exponent);

}  // namespace qrefine::optimized
