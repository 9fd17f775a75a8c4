#include <utility>

#include "text/files.hpp"
#include "text/layout/document.hpp"

namespace qrefine::oracle {
namespace {

class ElementFile : public Document {
 public:
  using Document::Document;

  ElementList elements() && {
    ElementList list{calculator_.discriminant, std::move(placed_), std::move(notes_)};
    if (!list.discriminant) {
      list.discriminant = discriminant_for(radicand_);
    }
    for (Surd& value : waiting_) {
      list.elements.push_back(calculator_.arithmetic.over(std::move(value), list.discriminant));
    }
    return list;
  }

 private:
  void read_data(const CellList& list) override {
    if (!list.name.empty() || list.bracket == '<') {
      throw Misread(list.text, "expected an element, such as 1 + sqrt(2)");
    }
    require_plain_sign(list.text);
    require_plain_list(list);
    std::size_t integers = 0;
    for (const std::string_view cell : list.cells) {
      Surd value = calculator_.value(cell);
      if (value.is_zero()) {
        throw Misread(cell, "zero", "the element is zero");
      }
      integers += value.is_integer() ? 1 : 0;
      count_input(cell);
      located(cell, [&] { add(std::move(value)); });
    }
    if (list.cells.size() == 3 && integers == 3) {
      throw Misread(list.text,
                    "three integers may be the coordinates x, y, z of one element; "
                    "write (x + y*sqrt(D))/z, or put them on separate lines");
    }
  }

  void add(Surd value) {
    Arithmetic& arithmetic = calculator_.arithmetic;
    if (calculator_.discriminant) {
      placed_.push_back(arithmetic.over(std::move(value), calculator_.discriminant));
    } else {
      arithmetic.infer_radicand(radicand_, value);
      waiting_.push_back(std::move(value));
    }
  }

  std::vector<Coordinates> placed_;
  std::vector<Surd> waiting_;  ///< For the field to be known.
  Integer radicand_ = 0;
};

}  // namespace

ElementList read_elements(ByteSource source, const std::optional<Integer>& discriminant) {
  ElementFile file(discriminant);
  file.read(std::move(source));
  return std::move(file).elements();
}

}  // namespace qrefine::oracle
