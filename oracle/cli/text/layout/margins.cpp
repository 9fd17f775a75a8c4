#include "text/layout/margins.hpp"

#include <algorithm>

#include "text/layout/title.hpp"
#include "text/syntax/lists.hpp"
#include "text/syntax/spelling.hpp"

namespace qrefine::oracle {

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
  const std::string_view cell = comment.substr(0, comment.find_first_of(" \t,;\"]"));
  const bool is_overflow = cell.size() > 2 && has_only(cell, "#") && start > 0 &&
                           has_any(line.substr(start - 1, 1), ",;") &&
                           has_any(comment.substr(cell.size(), 1), ",;");
  if (is_overflow ||
      is_one_of(cell,
                "#n/a #value! #num! #ref! #div/0! #name? #null! #spill! #calc! #error! #nv #wert! "
                "#zahl! #bezug! #n/d #valeur! #nombre! #valor! #valore!")) {
    throw Misread(comment,
                  "a spreadsheet has written the error " + cite(cell) + " in place of a number");
  }
  if (start > 0 && is_digit(line[start - 1]) && trim(comment).size() == 1) {
    throw Misread(comment, "primorials cannot be read; put a space before a comment");
  }
  return line.substr(0, start);
}

bool holds_nothing(std::string_view line) {
  line = trim(line);
  return has_only(line, " \t,;\"") || (line.size() >= 3 && has_only(line, " \t-=_*|:+")) ||
         (line.size() <= 5 && line.starts_with("sep=")) ||
         (line.ends_with("}:") &&
          (has(line, " matrix{") || has(line, " vector{") || has(line, " array{"))) ||
         (line.starts_with("```") && std::all_of(line.begin() + 3, line.end(), is_letter));
}

bool take_prompt(std::string_view& line) {
  std::string_view rest = line;
  if (take(rest, "%") && !take_digits(rest).empty() && take(rest, "=")) {
    line = rest;
    return false;
  }
  rest = line;
  if (const std::string_view word = take_name(rest);
      is_one_of(word, "in out") && take(rest, "[") && !take_digits(rest).empty() &&
      (take(rest, "]:=") || take(rest, "]:") || take(rest, "]=") || take(rest, "]//matrixform="))) {
    line = rest;
    return word == "in";
  }
  rest = line;
  if (take(rest, "(") && take_digits(rest).size() == 2 && take(rest, ":") &&
      take_digits(rest).size() == 2 && take(rest, ") gp >")) {
    line = rest;
    return true;
  }
  const auto prompts = {"? ", "gp >", "gp>", "sage:", "julia>", "gap>", ">>>", ">> ", "> "};
  return std::any_of(prompts.begin(), prompts.end(),
                     [&](const char* prompt) { return take(line, prompt); });
}

std::string_view take_label(std::string_view& line) {
  std::string_view rest = line;
  const std::string_view name = take_name(rest);
  if (name.empty() || (take(rest, ".<") && (take_name(rest).empty() || !take(rest, ">"))) ||
      ((take(rest, "[") || take(rest, "{")) &&
       (take_digits(rest).empty() || (!take(rest, "]") && !take(rest, "}"))))) {
    return {};
  }
  const std::string_view label =
      trim({name.data(), static_cast<std::size_t>(rest.data() - name.data())});
  if ((!take(rest, ":=") && !take(rest, "=")) || rest.starts_with('=')) {
    return {};
  }
  line = rest;
  return label;
}

bool take_discriminant_label(std::string_view& line) {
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
  line = rest;
  return true;
}

std::string_view without_closing_words(std::string_view text) {
  const std::string_view whole = trim(text);
  if (whole.ends_with("):") || whole.ends_with("]:") || whole.ends_with(">:")) {
    return whole.substr(0, whole.size() - 1);
  }
  if (whole.ends_with("matrixform")) {
    return text.substr(0, text.rfind("//"));
  }
  return has(whole, "\n")
             ? text
             : text.substr(0, std::min(text.find(" of order "), text.find(", prime of norm ")));
}

std::string_view without_empty_cells(std::string_view line) {
  while (true) {
    line = line.substr(0, line.find_last_not_of(" \t\n,;") + 1);
    if (!line.ends_with(",\"\"") && !line.ends_with(";\"\"")) {
      return unquote(line);
    }
    line.remove_suffix(2);
  }
}

bool is_date(std::string_view line) {
  std::string shape(line.substr(0, 11));
  std::replace_if(shape.begin(), shape.end(), is_digit, '0');
  std::replace(shape.begin(), shape.end(), '/', '-');
  return shape == "0000-00-00" || shape == "00-00-0000";
}

}  // namespace qrefine::oracle
