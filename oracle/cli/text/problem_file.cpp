#include <algorithm>
#include <utility>

#include "protocol/engines.hpp"
#include "text/files.hpp"
#include "text/layout/document.hpp"
#include "text/layout/table.hpp"
#include "text/syntax/notation.hpp"

namespace qrefine::oracle {
namespace {

constexpr const char* state_discriminant = "state D above it, as in D = -12, or with the flag -D";

/// Whether all of `1,234,567`, `1 234 567` or `12,34,567` can be one number.
bool may_be_one_number(const CellList& list) {
  const auto& cells = list.cells;
  return list.is_bare() && cells.size() == 3 && list.thousands_separator() &&
         list.text.size() == cells[0].size() + cells[1].size() + cells[2].size() + 2 &&
         cells[2].size() == 3 && (cells[1].size() == 2 || cells[1].size() == 3) &&
         cells[0].size() <= cells[1].size();
}

/// Whether the cells are ideals themselves, as in `[Qfb(4, 6, 3), (1, 4, 2)]`.
bool lists_ideals(const CellList& list) {
  const auto is_ideal = [](std::string_view cell) {
    if (is_digit(cell.front())) {
      return false;
    }
    const CellList inner(cell);
    return !inner.is_bare() &&
           (inner.cells.size() > 1 || !inner.name.empty() || inner.bracket == '<');
  };
  return list.name.empty() && (list.cells.size() > 1 || !list.is_bare()) && !list.cells.empty() &&
         list.bracket != '<' && std::all_of(list.cells.begin(), list.cells.end(), is_ideal);
}

class ProblemFile : public Document {
 public:
  ProblemFile(const std::optional<Integer>& discriminant, Engine engine) : Document(discriminant) {
    calculator_.engine = engine;
  }

  Problem problem() && {
    return {std::move(calculator_.discriminant), std::move(ideals_), std::move(integers_),
            std::move(notes_)};
  }

 private:
  bool read_table_line(std::string_view line) override {
    if (std::string_view rest = line; names_discriminant(take_name(rest)) && take(rest, "=")) {
      return false;
    }
    if (std::optional<Table> table = Table::from_header(line); table && integers_.empty()) {
      table_ = std::move(table);
      return true;
    }
    if (!table_) {
      return false;
    }
    const std::vector<std::string_view> row = table_->cells(line);
    if (const auto stated = table_->cell(row, 'd')) {
      set_discriminant(*stated);
    }
    if (!calculator_.discriminant) {
      throw Misread(trim(line), std::string("this row is an ideal; ") + state_discriminant);
    }
    count_input(line);
    ideals_.push_back(table_->ideal(calculator_, row));
    return true;
  }

  void read_data(const CellList& list) override {
    if (!calculator_.discriminant) {
      read_integers(list);
    } else if (lists_ideals(list)) {
      for (const std::string_view cell : list.cells) {
        add_ideal(CellList(cell));
      }
    } else if (!list.cells.empty() || list.bracket != '[') {
      require_no_header(list, false);
      weigh_separators(list);
      add_ideal(list);
    }
  }

  /// `1,234,567` is an ideal only in a file with another line such as `1,4,2`.
  void weigh_separators(const CellList& list) {
    if (!may_be_one_number(list)) {
      has_bare_triple_ = has_bare_triple_ || (list.is_bare() && list.cells.size() == 3);
    } else if (!has_bare_triple_) {
      try {
        list.require_no_thousands();
      } catch (const Misread& fault) {
        const auto [m, a, b] = read_typed_form(calculator_, list);
        if (ideal_fault(*calculator_.discriminant, {m, a, b})) {
          throw;
        }
        doubt_ = doubt_.value_or(placed(fault));
      }
    }
    if (has_bare_triple_) {
      doubt_.reset();
    }
  }

  void add_ideal(const CellList& list) {
    Triple ideal = read_typed_ideal(calculator_, list);
    count_input(list.text);
    ideals_.push_back(std::move(ideal));
  }

  void read_integers(const CellList& list) {
    if (is_named_form(calculator_, list)) {
      const auto [a, b, c] = read_typed_form(calculator_, list);
      throw Misread(list.text, "this is a form of discriminant " + show(b * b - 4 * a * c) + "; " +
                                   state_discriminant);
    }
    if (list.is_bare()) {
      list.require_no_thousands();
    }
    if (list.cells.size() == 3) {
      throw Misread(list.text, std::string("three numbers may be an ideal m, a, b; ") +
                                   state_discriminant + ", or put integers on separate lines");
    }
    if (!list.name.empty() || list.bracket == '<' || lists_ideals(list)) {
      throw Misread(list.text, std::string("this is an ideal; ") + state_discriminant);
    }
    require_plain_list(list);
    for (const std::string_view cell : list.cells) {
      Surd value = calculator_.value(cell);
      if (!value.is_integer()) {
        throw Misread(cell,
                      cite(cell) + " is not an integer" +
                          (value.is_rational() ? "" : std::string("; ") + state_discriminant));
      }
      if (value.is_zero()) {
        throw Misread(cell, "zero", "0 is no power product of coprime integers");
      }
      count_input(cell);
      integers_.push_back(std::move(value.x));
    }
  }

  std::vector<Triple> ideals_;
  std::vector<Integer> integers_;
  std::optional<Table> table_;
  bool has_bare_triple_ = false;
};

}  // namespace

Problem read_problem(ByteSource source, const std::optional<Integer>& discriminant, Engine engine) {
  ProblemFile file(discriminant, engine);
  file.read(std::move(source));
  return std::move(file).problem();
}

Json to_request(const Problem& problem) {
  Json request = Json::object({{"op", Json::string("refine")}});
  if (problem.discriminant) {
    request.set("D", to_json(*problem.discriminant)).set("ideals", to_json(problem.ideals));
  } else {
    request.set("integers", to_json(problem.integers));
  }
  return request;
}

}  // namespace qrefine::oracle
