#include "operations/linear/matrices.hpp"
#include "qrefine/optimized/normal_forms.hpp"
#include "qrefine/reference/normal_forms.hpp"

namespace qrefine::oracle {
namespace {

struct SnfRequest {
  explicit SnfRequest(const Field& request) : matrix(read_matrix_rows(request["matrix"])) {}

  template <typename Snf>
  static Json reply(const Snf& form) {
    return Json::object(
        {{"matrix", to_json(form.matrix)}, {"U", to_json(form.u)}, {"V", to_json(form.v)}});
  }

  Json by_reference() const { return reply(reference::snf(matrix)); }
  Json by_optimized() const { return reply(optimized::snf(matrix)); }

  void check(const Field& response) const {
    expect_normal_form(response, matrix, reference::snf(matrix).matrix, "U", "V");
  }

  MatrixRows matrix;
};

}  // namespace

Operation snf_operation() {
  Operation operation = describe<SnfRequest>("snf", "forms", normal_form_families());
  operation.moves = without_a_column;
  operation.canonical = false;
  return operation;
}

}  // namespace qrefine::oracle
