#include "qrefine/reference/normal_forms.hpp"

#include <gtest/gtest.h>

#include "qrefine/reference/error.hpp"
#include "reference/linear/matrix.hpp"

namespace qrefine::reference {
namespace {

TEST(NormalForms, Beispiel_1_10) {
  const Hnf form = hnf({{1, 2, 3}, {4, 5, 6}});
  EXPECT_EQ(form.matrix, (IntegerRows{{0, 3, 1}, {0, 0, 1}}));
  EXPECT_EQ(form.u, (IntegerRows{{1, -5, -1}, {-2, 4, 1}, {1, 0, 0}}));
}

TEST(NormalForms, SmithFormDescendsToTheLowerRight) {
  const IntegerRows matrix = {{2, 0}, {0, 3}, {4, 6}};
  const Snf form = snf(matrix);
  EXPECT_EQ(form.matrix, (IntegerRows{{0, 0}, {6, 0}, {0, 1}}));
  EXPECT_EQ(Matrix(form.u) * Matrix(matrix) * Matrix(form.v), Matrix(form.matrix));
}

TEST(NormalForms, KeepTheShapeOfAnEmptyMatrix) {
  EXPECT_EQ(hnf({}).matrix, IntegerRows());
  EXPECT_EQ(hnf(IntegerRows(2)).matrix, IntegerRows(2));
  EXPECT_EQ(snf(IntegerRows(2)).u, (IntegerRows{{1, 0}, {0, 1}}));
}

TEST(NormalForms, RefuseRaggedAndLargeMatrices) {
  EXPECT_THROW(hnf({{1, 2}, {3}}), Error);
  EXPECT_THROW(hnf(IntegerRows(201)), Error);
  EXPECT_THROW(snf(IntegerRows(64, {Integer(1) << 65536})), Error);
  EXPECT_EQ(hnf(IntegerRows(64, {-65535})).matrix, IntegerRows(64, {65535}));
}

}  // namespace
}  // namespace qrefine::reference
