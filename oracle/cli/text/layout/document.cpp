#include "text/layout/document.hpp"

#include <algorithm>
#include <utility>

#include "text/syntax/notation.hpp"

namespace qrefine::oracle {
namespace {

constexpr std::size_t most_notes = 10;

std::string_view without_comment(std::string_view line) {
  if (trim(line).starts_with("//")) {
    return line.substr(0, 0);  // Later in a line, it may be Python's division.
  }
  line = line.substr(0, line.find("\\\\"));
  const std::size_t start = line.find('#');
  if (start >= line.size()) {
    return line;
  }
  const std::string_view comment = line.substr(start);
  for (const char* value : {"#n/a", "#value!", "#num!", "#ref!", "#div/0!", "#name?", "#null!"}) {
    if (comment.starts_with(value)) {
      throw Misread(comment, "a spreadsheet has written an error in place of a number");
    }
  }
  if (start > 0 && is_digit(line[start - 1]) && trim(comment).size() == 1) {
    throw Misread(comment, "primorials cannot be read; put a space before a comment");
  }
  return line.substr(0, start);
}

/// A row of empty cells, a rule, a Markdown fence, or the line by which Excel names its separator.
bool holds_nothing(std::string_view line) {
  const auto only = [&](std::string_view letters) {
    return line.find_first_not_of(letters) >= line.size();
  };
  line = trim(line);
  return only(" \t,;\"") || (line.size() >= 3 && only(" \t-=_*|:+")) ||
         (line.size() <= 5 && line.starts_with("sep=")) ||
         (line.starts_with("```") && std::all_of(line.begin() + 3, line.end(), is_letter));
}

/// Removes what PARI/GP, Sage or Python print before a result or an input. True for an input.
bool take_prompt(std::string_view& line) {
  std::string_view rest = line;
  if (take(rest, "%") && !take_digits(rest).empty() && take(rest, "=")) {
    line = rest;
    return false;
  }
  return take(line, "? ") || take(line, "gp >") || take(line, "sage:") || take(line, ">>>");
}

std::string_view without_empty_cells(std::string_view line) {
  while (true) {
    line = line.substr(0, line.find_last_not_of(" \t,;") + 1);
    if (!line.ends_with(",\"\"") && !line.ends_with(";\"\"")) {
      return unquote(line);
    }
    line.remove_suffix(2);
  }
}

/// 2024-01-05 or 05-01-2024, which would pass for a difference.
bool is_date(std::string_view line) {
  std::string shape(line.substr(0, 11));
  std::replace_if(shape.begin(), shape.end(), is_digit, '0');
  std::replace(shape.begin(), shape.end(), '/', '-');
  return shape == "0000-00-00" || shape == "00-00-0000";
}

}  // namespace

Document::Document(const std::optional<Integer>& discriminant)
    : from_flag_(discriminant.has_value()) {
  calculator_.discriminant = discriminant;
}

void Document::read(ByteSource source) {
  LineReader lines(std::move(source));
  std::string raw;
  const auto next = [&] {
    try {
      return lines.next(raw);
    } catch (const Error& error) {
      if (std::string_view(error.code()) != "limit") {
        throw;
      }
      throw Error("limit", "line " + std::to_string(lines.number()) + ": " + error.what());
    }
  };
  while (next()) {
    line_number_ = lines.number();
    line_ = respell(raw);
    calculator_.arithmetic.allow_for(line_.size());
    try {
      for (std::size_t start = 0, end = 0; end < line_.size(); start = end + 1) {
        end = std::min(line_.find('\n', start), line_.size());
        read_line(std::string_view(line_).substr(start, end - start));
      }
    } catch (const Misread& fault) {
      throw placed(fault);
    }
  }
  finish();
}

void Document::read_line(std::string_view line) {
  line = without_comment(line);
  if (holds_nothing(line) || read_table_line(line)) {
    return;
  }
  const bool prompted = take_prompt(line);
  line = without_empty_cells(line);
  if (read_discriminant_line(line) || read_definition(line) || skip_title(line)) {
    return;
  }
  if (prompted_.value_or(prompted) != prompted) {
    throw Misread(line, "a session shows each value as input and as output; keep one of them");
  }
  prompted_ = prompted;
  if (is_date(line)) {
    throw Misread(line, "this looks like a date; put # before it, or spaces around its operators");
  }
  try {
    require_paired_brackets(line);
    read_data(CellList(line));
  } catch (const Misread& fault) {
    if (inputs_ > 0 || std::string_view(fault.code()) != "syntax" ||
        std::search_n(line.begin(), line.end(), 5, 'a',
                      [](char letter, char) { return is_letter(letter); }) == line.end()) {
      throw;
    }
    throw Error("syntax",
                placed(fault).what() + std::string(" (if this is a title, start it with #)"));
  }
}

bool Document::read_discriminant_line(std::string_view line) {
  std::string_view rest = line;
  const bool in_quotes = take(rest, "\"");
  std::string_view name = take_name(rest);
  if (!names_discriminant(name) || (in_quotes && !take(rest, "\""))) {
    return false;
  }
  if (std::string_view after = rest; names_discriminant(take_name(after))) {
    rest = after;  // "Discriminant D = -12"
  }
  if (!take(rest, ":=") && !take(rest, "=") && !take(rest, ":") && !take(rest, ",") &&
      !take(rest, ";")) {
    // `D -12` states it, and `D - 12` is an element.
    std::string_view number = trim(rest);
    number.remove_prefix(number.starts_with('-') ? 1 : 0);
    if (number.empty() || !is_digit(number.front())) {
      return false;
    }
  }
  if (!calculator_.discriminant && inputs_ > 0) {
    throw Misread(line, "D must stand above the first input");
  }
  require_paired_brackets(rest);
  set_discriminant(rest);
  return true;
}

void Document::set_discriminant(std::string_view text) {
  Integer stated = read_typed_discriminant(calculator_, text);
  if (calculator_.discriminant && *calculator_.discriminant != stated) {
    throw Misread(trim(text), "bad_discriminant",
                  "D is " + show(stated) + " here, but " + show(*calculator_.discriminant) +
                      (from_flag_ ? " by the flag -D" : " above"));
  }
  calculator_.discriminant = std::move(stated);
  only_prose_.reset();
}

bool Document::read_definition(std::string_view line) {
  std::string_view rest = line;
  std::string_view name = take_name(rest);
  const bool is_field = take(rest, ".<");  // Sage's K.<a> = QuadraticField(-5)
  if (is_field) {
    name = take_name(rest);
  }
  if (name.empty() || (is_field && !take(rest, ">")) || !take(rest, "=")) {
    return false;
  }
  require_paired_brackets(rest);
  rest = trim(rest);
  Surd value;
  if (!is_field) {
    value = CellList(rest).cells.size() == 1 ? calculator_.value(rest) : Surd();
  } else if (const std::string_view kind = take_name(rest); kind == "quadraticfield") {
    value =
        located(rest, [&] { return calculator_.arithmetic.square_root(calculator_.value(rest)); });
  } else if (kind == "numberfield" && take(rest, "(") && rest.ends_with(')')) {
    value = calculator_.root(rest.substr(0, rest.size() - 1)).second;
  }
  if (value.is_rational() || names_discriminant(name)) {
    throw Misread(line,
                  "only D and irrational numbers can be defined, as in D = -20 or "
                  "a = sqrt(-5); an input has no name");
  }
  if (calculator_.names.contains(name)) {
    throw Misread(name, cite(name) + " is defined twice; letter case does not count");
  }
  calculator_.names.emplace(name, std::move(value));
  if (!is_field && !rest.starts_with("quadgen")) {
    unused_.emplace(name, placed({name, cite(name) + " is defined but never used; " +
                                            "if it is an input, remove the name"}));
  }
  return true;
}

bool Document::skip_title(std::string_view line) {
  std::string_view rest = line;
  if (inputs_ > 0 || calculator_.names.contains(take_name(rest))) {
    return false;
  }
  const std::optional<Title> title = read_title(line);
  if (!title) {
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
  if (!only_prose_) {
    only_prose_ = placed({line, "this line was taken as a title, but no data follows"});
  }
  if (std::any_of(line.begin(), line.end(), is_digit) && notes_.size() < most_notes) {
    notes_.push_back("line " + std::to_string(line_number_) + " was skipped as a title");
  }
  return true;
}

void Document::count_input(std::string_view where) {
  if (++inputs_ > limits::inputs) {
    throw Misread(where, "limit", "there are more than 10^7 inputs");
  }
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
       (is_blank(before) && !is_digit(second[0]) &&
        list.text.find_first_of(",;") > list.text.size()))) {
    calculator_.value(second);  // It has the better message for 1,23457E+20.
    throw Misread(second, cite(list.text) + " may be one number or two; write a list with a " +
                              "comma and a space");
  }
}

void Document::require_no_header(const CellList& list, bool blanks_separate) const {
  const std::size_t count = list.cells.size();
  if (title_ && list.is_bare() && count > 1 &&
      (title_->cells == count || (blanks_separate && title_->words == count))) {
    throw Misread(list.text,
                  "the line above the data may name these columns, but it is no header "
                  "such as m,a,b; if it is a title, start it with #");
  }
}

Error Document::placed(const Misread& fault) const {
  return {fault.code(), "line " + std::to_string(line_number_) + ", column " +
                            std::to_string(fault.column(line_)) + ": " + fault.what()};
}

void Document::finish() {
  if (inputs_ == 0 && only_prose_) {
    throw Error(*only_prose_);
  }
  if (title_claim_ && calculator_.discriminant != title_claim_->first) {
    throw Error(title_claim_->second);
  }
  for (const auto& [name, error] : unused_) {
    if (!calculator_.used_names.contains(name)) {
      throw Error(error);
    }
  }
  if (doubt_) {
    throw Error(*doubt_);
  }
  if (inputs_ == 0) {
    notes_.emplace_back("the file holds no inputs");
  }
  if (calculator_.assumed_w) {
    notes_.emplace_back("w was read as quadgen(D); a line such as w = quadgen(-3) sets another");
  }
}

}  // namespace qrefine::oracle
