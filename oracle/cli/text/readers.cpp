#include "text/readers.hpp"

#include <utility>

#include "text/layout/margins.hpp"
#include "text/syntax/matrix.hpp"
#include "text/syntax/notation.hpp"
#include "text/syntax/numbers.hpp"

namespace qrefine::oracle {
namespace {

class ValueFile : public Document {
 public:
  ValueFile(Calculator& calculator, ByteSource source, Shape shape, const ValueReader& read,
            bool takes_table)
      : Document(calculator, std::move(source), shape), read_(read), takes_table_(takes_table) {}

  bool is_empty() const { return origins_.empty(); }

 private:
  void read_data(std::string_view statement) override {
    read_(statement);
    count_input(statement);
  }

  bool takes_table() const override { return takes_table_; }

  void read_row(std::string_view line, const Table::Row& row) override {
    const std::string text = table_->expression(calculator_, line, row);
    try {
      read_(text);
    } catch (const Error& fault) {
      throw Misread(line, fault.code(), fault.what());
    }
  }

  const ValueReader& read_;
  bool takes_table_;
};

class ElementFile : public Document {
 public:
  using Document::Document;

  ElementList elements() && { return {std::move(numbers_).fields(), std::move(origins_)}; }

 private:
  void read_data(std::string_view statement) override {
    const CellList list(without_empty_cells(statement), calculator_.hex);
    if (!list.name.empty() || list.bracket == '<') {
      throw Misread(list.text, "expected an element, such as 1 + sqrt(2)");
    }
    require_plain_sign(list.text);
    require_plain_list(list);
    std::size_t integers = 0;
    for (const std::string_view cell : list.cells) {
      integers += numbers_.add_number(cell) ? 1 : 0;
      count_input(cell);
    }
    if (list.cells.size() == 3 && integers == 3 && calculator_.discriminant) {
      throw Misread(list.text,
                    "three integers may be the coordinates x, y, z of one element; "
                    "write (x + y*sqrt(D))/z, or put them on separate lines");
    }
  }

  TypedNumbers numbers_{calculator_};
};

}  // namespace

void read_values(Calculator& calculator, ByteSource source, Document::Shape shape,
                 const ValueReader& read) {
  const ValueReader trimmed = [&](std::string_view statement) {
    read(without_empty_cells(statement));
  };
  ValueFile file(calculator, std::move(source), shape, trimmed, true);
  file.read();
  if (file.is_empty() && shape == Document::Shape::one_value) {
    throw Error("syntax", "column 1: expected a number, found nothing");
  }
}

Integer parse_discriminant(std::string_view text) {
  take(text, "=");  // Of -D=-4, a short flag hands over all that follows its letter.
  Calculator calculator;
  return read_value(calculator, text, read_typed_discriminant);
}

std::vector<std::vector<Integer>> read_matrix(Calculator& calculator, ByteSource source) {
  std::vector<std::vector<Integer>> rows;
  const ValueReader read = [&](std::string_view text) {
    rows = read_typed_matrix(calculator, text);
  };
  ValueFile file(calculator, std::move(source), Document::Shape::one_value, read, false);
  file.read();
  if (file.is_empty()) {
    calculator.note("the text holds no matrix");
  }
  return rows;
}

ElementList read_element_list(Calculator& calculator, ByteSource source,
                              const std::optional<std::string>& column) {
  ElementFile file(calculator, std::move(source), Document::Shape::many_values, column);
  file.read();
  return std::move(file).elements();
}

}  // namespace qrefine::oracle
