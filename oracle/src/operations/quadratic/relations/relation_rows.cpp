#include "operations/quadratic/relations/relation_rows.hpp"

#include <algorithm>
#include <string>

#include "protocol/decimal.hpp"
#include "protocol/engines.hpp"
#include "protocol/rejection.hpp"
#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {
namespace {

std::vector<Integer> read_pairs(const Field& row, std::size_t length) {
  std::vector<Integer> exponents(length);
  std::vector<bool> is_given(length);
  row.for_each([&](const Field& pair) {
    const Integer position = pair.sized(2, "[position, exponent]").at(0).integer();
    if (position < 0 || position >= length) {
      pair.fail("syntax", "there is no number at this position; positions count from 0");
    }
    if (is_given[position.get_ui()]) {
      pair.fail("syntax", "the row has this position twice");
    }
    exponents[position.get_ui()] = pair.at(1).integer();
    is_given[position.get_ui()] = true;
  });
  return exponents;
}

}  // namespace

Json RowFormat::written(const MatrixRows& rows) const {
  std::vector<optimized::SparseVector> sparse(rows.size());
  for (std::size_t j = 0; j < rows.size(); ++j) {
    for (std::size_t i = 0; i < length_; ++i) {
      if (rows[j][i] != 0) {
        sparse[j].emplace_back(i, rows[j][i]);
      }
    }
  }
  return written(std::move(sparse));
}

// Most entries of a large basis are zeros, which take far less room as text.
Json RowFormat::written(std::vector<optimized::SparseVector> rows) const {
  std::string zeros;
  for (std::size_t i = 0; !is_sparse_ && i < length_; ++i) {
    zeros += R"("0",)";
  }
  std::vector<std::string> pieces;
  std::string text;
  for (optimized::SparseVector& row : rows) {
    text = "[";
    std::size_t next = 0;
    for (const auto& [position, exponent] : std::exchange(row, {})) {
      if (is_sparse_) {
        text.append("[").append(std::to_string(position)).append(",");
      } else {
        text.append(zeros, 0, 4 * (position - next));
      }
      text += '"';
      append_decimal(text, exponent);
      text += is_sparse_ ? "\"]," : "\",";
      next = position + 1;
    }
    text.append(zeros, 0, 4 * (length_ - next));
    text.back() = ']';  // No row of a basis is 0, so this replaces a comma.
    pieces.push_back(text);
  }
  return Json::packed(std::move(pieces), rows.size());
}

MatrixRows RowFormat::read(const Field& lattice) const {
  if (is_sparse_ && std::min(lattice.size(), length_) * length_ > 10'000'000) {
    throw Error("limit", "the checker takes a basis of up to 10^7 entries, zeros included");
  }
  if (is_sparse_ && lattice.size() > length_) {
    throw Rejection("wrong_rank", "a lattice has more rows than there are numbers");
  }
  MatrixRows rows;
  lattice.for_each([&](const Field& row) {
    rows.push_back(is_sparse_ ? read_pairs(row, length_)
                              : row.sized(length_, "one exponent for each element").integers());
  });
  return rows;
}

std::vector<Slot> relation_slots() {
  return {{"unit_relations", type::relations}, {"relations", type::relations}};
}

std::vector<Family> with_sparse_family(std::vector<Family> families) {
  Family sparse = families.front();
  sparse.tag = "sparse";
  sparse.mistake = "Writing whole rows where pairs are asked for, or counting positions from 1.";
  sparse.key = "sparse";
  sparse.since = Release::third;
  sparse.draw = [draw = sparse.draw](Source& source, unsigned bits) {
    return Json(draw(source, bits).set("sparse", Json::boolean(true)));
  };
  families.push_back(std::move(sparse));
  return families;
}

}  // namespace qrefine::oracle
