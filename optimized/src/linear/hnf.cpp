#include "linear/echelon.hpp"

namespace qrefine::optimized {

Hnf hnf(const IntegerRows& matrix) {
  if (!validate_matrix(matrix)) {
    return {matrix, {}};
  }
  IntegerRows form = reflected_rows(matrix);
  IntegerRows record = identity_rows(form.size());
  reduce_rows(form, record);
  return {reflected_rows(form), reflected_rows(record)};
}

}  // namespace qrefine::optimized
