#include "operations/linear/matrices.hpp"
#include "qrefine/optimized/normal_forms.hpp"
#include "qrefine/reference/normal_forms.hpp"

namespace qrefine::oracle {
namespace {

struct HnfRequest {
  explicit HnfRequest(const Field& request) : matrix(read_matrix_rows(request["matrix"])) {}

  template <typename Hnf>
  static Json reply(const Hnf& form) {
    return Json::object({{"matrix", to_json(form.matrix)}, {"U", to_json(form.u)}});
  }

  Json by_reference() const { return reply(reference::hnf(matrix)); }
  Json by_optimized() const { return reply(optimized::hnf(matrix)); }

  void check(const Field& response) const {
    expect_normal_form(response, matrix, reference::hnf(matrix).matrix, "", "U");
  }

  MatrixRows matrix;
};

}  // namespace

Operation hnf_operation() {
  Operation operation = describe<HnfRequest>("hnf", "forms", normal_form_families());
  operation.moves = without_a_column;
  return operation;
}

}  // namespace qrefine::oracle
