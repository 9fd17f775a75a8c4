#include "text/layout/document.hpp"

#include <algorithm>

#include "text/layout/margins.hpp"
#include "text/syntax/literals.hpp"
#include "text/syntax/notation.hpp"

namespace qrefine::oracle {
namespace {

constexpr const char* choose_column =
    "if these are the columns of a table, choose one with --column";

/// Removes the words before a colon, as in `fundamental unit: 1 + sqrt(2)`, and returns them.
std::string_view take_caption(std::string_view& text) {
  std::string_view rest = trim(text);
  const std::string_view start = rest;
  while (!take_name(rest).empty()) {
    take_digits(rest);
  }
  if (rest.data() == start.data() || !take(rest, ":") || is_hex_literal(start)) {
    return {};
  }
  text = rest;
  return trim(start.substr(0, rest.data() - 1 - start.data()));
}

/// `123456 789012 345678`, with the short group at either end.
bool may_be_groups_of_digits(const CellList& list) {
  const std::vector<std::string_view>& cells = list.cells;
  const std::size_t length = std::max(cells[0].size(), cells[1].size());
  const auto is_full = [&](std::string_view cell) { return cell.size() == length; };
  return length >= 5 && length <= 10 && has_only(list.text, "0123456789 ") &&
         !has(list.text, "  ") &&
         (std::all_of(cells.begin() + 1, cells.end(), is_full) ||
          (std::all_of(cells.begin(), cells.end() - 1, is_full) && cells.back().size() < length)) &&
         (cells.size() > 2 || cells[1][0] == '0');
}

}  // namespace

Document::Document(Calculator& calculator, ByteSource source, Shape shape,
                   const std::optional<std::string>& column)
    : calculator_(calculator),
      statements_(std::move(source), calculator.arithmetic),
      shape_(shape),
      from_flag_(calculator.discriminant.has_value()) {
  if (column) {
    column_.emplace(*column);
  }
}

void Document::read() {
  const std::function take_plain = [this](std::string_view line, std::size_t number) {
    if (prompted_ != false || column_ || calculator_.hex || origins_.size() >= limits::inputs ||
        !take_plain_line(line)) {
      return false;
    }
    origins_.push_back({number, {}});
    return true;
  };
  while (statements_.next(take_plain)) {
    end_plain_lines();
    try {
      read_statement();
    } catch (const Misread& fault) {
      throw placed(fault);
    }
  }
  end_plain_lines();
  finish();
}

void Document::read_statement() {
  statements_.strip_comment();
  std::string_view line = statements_.text();
  if (holds_nothing(line) || (column_ ? read_column_line() : read_table_line(line))) {
    return;
  }
  is_prompted_ = take_prompt(line);
  // Sage's "Class of x^2 + y^2" is no title.
  if (std::string_view rest = line;
      take(rest, "class of ") && has(rest, "x^2") && has(rest, "y^2")) {
    line = rest;
  }
  statements_.blank_before(line);
  if (std::string_view rest = line; take_discriminant_label(rest) || !take_label(rest).empty()) {
    if (origins_.empty() && trim(rest).ends_with(':') && has_only(rest, " abmsuv:")) {
      return;  // The heading of a matrix that hnf or snf printed.
    }
    statements_.join(false);
    if (read_declaration()) {
      return;
    }
  } else if (skip_title(without_empty_cells(line))) {
    return;
  } else {
    statements_.join(shape_ == Shape::one_value);
  }
  std::string_view text = statements_.text();
  std::string_view label = take_label(text);
  label = label.empty() ? take_caption(text) : label;
  if (shape_ == Shape::many_values && label.starts_with("dis")) {
    throw Misread(label, "a discriminant is stated as in D = -20");
  }
  if (prompted_.value_or(is_prompted_) != is_prompted_) {
    throw Misread(trim(text),
                  "a session shows each value as input and as output; keep one of them");
  }
  prompted_ = is_prompted_;
  read_inputs(label, text);
}

bool Document::read_column_line() {
  const std::string_view line = statements_.text();
  if (std::string_view rest = line; !column_->has_begun() && !take_label(rest).empty()) {
    return false;
  }
  if (const auto entry = column_->read(line, calculator_.hex)) {
    read_inputs(entry->label, entry->cell);
  } else if (!column_->has_begun() && !skip_title(without_empty_cells(line)) && !only_prose_) {
    only_prose_ = placed({line, "no row of the table follows"});
  }
  return true;
}

bool Document::read_table_line(std::string_view line) {
  if (std::string_view rest = line; !takes_table() || calculator_.field ||
                                    calculator_.names.contains("b") ||
                                    (names_discriminant(take_name(rest)) && take(rest, "="))) {
    return false;
  }
  if (std::optional<Table> table = Table::from_header(line)) {
    table_ = std::move(table);
  } else if (table_) {
    const Table::Row row = table_->cells(line);
    if (const auto stated = table_->cell(row, 'd')) {
      set_discriminant(*stated);
    }
    count_input(line);
    read_row(trim(line), row);
  }
  return table_.has_value();
}

void Document::read_inputs(std::string_view label, std::string_view text) {
  const std::size_t before = origins_.size();
  if (shape_ == Shape::many_values && is_date(without_empty_cells(text))) {
    throw Misread(trim(text),
                  "this looks like a date; put # before it, or spaces around its operators");
  }
  if (const std::string_view start = trim(text).substr(0, 2);
      before > 0 && label.empty() && (start == "+ " || start == "- ")) {
    calculator_.note("line " + std::to_string(statements_.line()) +
                     " was read as an input of its own; if it goes on from the line above, move "
                     "its sign to the end of that line");
  }
  text = without_closing_words(text);
  try {
    require_paired_brackets(text);
    find_field_of_residues(text);
    read_data(text);
  } catch (const Misread& fault) {
    throw is_one_of(fault.code(), "syntax zero") && !has(fault.what(), "--column")
        ? fault.between("", hint(text))
        : fault;
  }
  if (!label.empty() && origins_.size() == before + 1) {
    origins_.back().label = statements_.original(label);
  }
}

/// What may be the matter with a statement that cannot be read.
std::string Document::hint(std::string_view text) const {
  text = without_empty_cells(text);
  const bool is_list = shape_ == Shape::many_values;
  const std::size_t start = text.find_last_of(" \t,;") + 1;
  const std::string_view last = unquote(text.substr(start));
  const bool is_hex = is_list && !calculator_.hex && last.size() > 3 && is_hex_literal(last) &&
                      has_any(last, "abcdef:");
  const bool is_row =
      is_list && !column_ && start > 0 && !has_any(text, "([<{+*^") && !calculator_.discriminant;
  if (is_hex || is_row) {
    return std::string(" (") + (is_row ? choose_column : "") + (is_row && is_hex ? "; " : "") +
           (is_hex ? "for hexadecimal numbers, give --hex" : "") + ")";
  }
  const bool has_word = std::search_n(text.begin(), text.end(), 5, 'a', [](char letter, char) {
                          return is_letter(letter);
                        }) != text.end();
  return is_list && origins_.empty() && has_word ? " (if this is a title, start it with #)" : "";
}

bool Document::skip_title(std::string_view line) {
  std::string_view rest = line;
  const std::string_view word = take_name(rest);
  if (!origins_.empty() || calculator_.names.contains(word) ||
      (calculator_.hex && is_hex_literal(word)) || root_of_unity_named(word) > 0 ||
      (calculator_.field && word == calculator_.field->variables[0])) {
    return false;
  }
  const bool has_digits = has_any(line, "0123456789");
  if (shape_ == Shape::one_value &&
      (word.empty() || statements_.is_last() || has_any(line, "([{"))) {
    return false;
  }
  const bool is_heading = !word.empty() && rest == ":";
  const std::optional<Title> title = is_heading ? Title{1, 1, {}} : read_title(line);
  // A row of a matrix may start with a word by mistake.
  if (!title ||
      (shape_ == Shape::one_value && has_digits && (title->words < 2 || title->cells > 1))) {
    return false;
  }
  title_ = title;
  if (!title->discriminant.empty()) {
    title_claim_.emplace(
        calculator_.integer(title->discriminant),
        placed(
            {title->discriminant, "bad_discriminant",
             "a title does not set D, and this one is not the file's; state D on its own line"}));
  }
  const std::string flags = has_digits || is_hex_literal(line) ? hint(line) : "";
  if (!only_prose_ || has(flags, "--")) {
    only_prose_ = placed({line, "this line was taken as a title, but no data follows" +
                                    (has(flags, "--") ? flags : "")});
  }
  const bool is_hex = is_hex_literal(line);
  if (has_digits || is_hex ||
      is_one_of(line,
                "zero one two three four five six seven eight nine ten eleven twelve nil undefined "
                "missing unknown")) {
    calculator_.note("line " + std::to_string(statements_.line()) + " was skipped as a title" +
                     (is_hex ? "; for hexadecimal numbers, give --hex" : ""));
  }
  return true;
}

void Document::count_input(std::string_view where) {
  if (origins_.size() == limits::inputs) {
    throw Misread(where, "limit", "there are more than 10^7 inputs");
  }
  origins_.push_back({statements_.line(), {}});
}

void Document::require_plain_list(const CellList& list) {
  if (list.cells.size() < 2 || list.bracket == '[') {
    return;
  }
  if (list.bracket == '<' || list.bracket == '(') {
    throw Misread(list.text, "this looks like an ideal; a list of numbers stands between [ and ]");
  }
  list.require_no_thousands();
  require_no_header(list, true);
  const std::string_view second = list.cells[1];
  const char before = *(second.data() - 1);
  if (list.cells.size() == 2 && is_digit(list.cells[0].back()) &&
      ((before == ',' && is_digit(second[0])) ||
       (is_blank(before) && second.find_first_of("+-") == 0 && !has_any(list.text, ",;")))) {
    calculator_.value(second);  // It has the better message for 1,23457E+20.
    throw Misread(second, cite(list.text) + " may be one number or two; write a list with a " +
                              "comma and a space");
  }
  if (may_be_groups_of_digits(list)) {
    calculator_.note(
        "numbers with a space between them were read as several inputs; if they are the digit "
        "groups of one number, remove the spaces");
  }
  if (numbered_lines_ && list.cells[0].size() < 20 && has_only(list.cells[0], "0123456789")) {
    const Integer index(std::string(list.cells[0]), 10);
    numbered_lines_ = *numbered_lines_ == 0 || index == last_index_ + 1
                          ? std::optional(*numbered_lines_ + 1)
                          : std::nullopt;
    last_index_ = index;
  }
}

void Document::require_no_header(const CellList& list, bool blanks_separate) const {
  const std::size_t count = list.cells.size();
  if (title_ && !column_ && list.is_bare() && count > 1 &&
      (title_->cells == count || (blanks_separate && title_->words == count))) {
    throw Misread(list.text,
                  "the line above the data may name these columns, but it is no header "
                  "such as m,a,b; choose one with --column, or if it is a title, start it with #");
  }
}

void Document::finish() {
  if (column_ && !column_->has_begun()) {
    throw Error("syntax", "no line of the text has the column that --column names");
  }
  if (origins_.empty() && only_prose_) {
    throw Error(*only_prose_);
  }
  if (title_claim_ && calculator_.discriminant != title_claim_->first) {
    throw Error(title_claim_->second);
  }
  for (const auto& [name, error] : unused_) {
    if (!calculator_.names.at(name).is_used) {
      throw Error(error);
    }
  }
  if (doubt_) {
    throw Error(*doubt_);
  }
  if (origins_.empty() && shape_ == Shape::many_values) {
    calculator_.note("the file holds no inputs");
  }
  if (numbered_lines_ > 1) {
    calculator_.note(
        "every number was read as an input, though the first of each line counts upwards; to leave "
        "these out, give --column 2");
  }
  const auto has_label = [](const Origin& origin) { return !origin.label.empty(); };
  if (const auto first = std::find_if(origins_.begin(), origins_.end(), has_label);
      !column_ && first != origins_.end() &&
      !std::all_of(origins_.begin(), origins_.end(), has_label)) {
    calculator_.note("line " + std::to_string(first->line) + " was read as an input named " +
                     first->label + "; if it is none, start it with #");
  } else if (origins_.size() > 2 && is_one_of(respell(origins_.back().label), "total totals sum")) {
    calculator_.note("line " + std::to_string(origins_.back().line) +
                     " was read as an input; if it is the total of the others, start it with #");
  }
}

}  // namespace qrefine::oracle
