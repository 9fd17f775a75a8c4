#pragma once

// The matrices of `hnf` and `snf` without their transforms. They throw as those do, but take up to
// 1,000 rows and columns.

#include "qrefine/reference/normal_forms.hpp"

namespace qrefine::reference {

IntegerRows hermite_matrix(const IntegerRows& matrix);
IntegerRows smith_matrix(const IntegerRows& matrix);

}  // namespace qrefine::reference
