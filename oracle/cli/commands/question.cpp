#include "commands/question.hpp"

#include <sys/stat.h>

#include <algorithm>
#include <cctype>
#include <utility>

#include "commands/terminal.hpp"
#include "operations/fields/ideals/field_values.hpp"
#include "protocol/engines.hpp"
#include "text/lines.hpp"
#include "text/print.hpp"
#include "text/syntax/notation.hpp"

namespace qrefine::oracle {
namespace {

bool file_exists(const std::string& path) {
  struct stat status {};
  return path == "-" || stat(path.c_str(), &status) == 0;
}

std::string respelt(std::string word) {
  make_utf8(word);
  return respell(word);
}

/// Such as `keys.txt` or `data/keys`, but not `1/i` or `2.0`.
bool looks_like_path(const std::string& word) {
  const std::string plain = respelt(word);
  const std::size_t mark = plain.find_last_of("./");
  return !has_any(plain, "([<{=^*+,;\n") && mark < plain.size() - 1 &&
         std::count_if(plain.begin(), plain.end(), is_letter) > 1 && is_letter(plain[mark + 1]) &&
         !has(plain, {&glyph::radical, 1});
}

/// A value that is also the name of a file, such as `5` or `i`, stays a value.
bool names_file(const std::string& word) {
  const std::string plain = respelt(word);
  const bool may_be_name = !plain.empty() && !is_one_of(plain, "i j w d x") &&
                           (is_letter(plain[0]) || has_any(plain.substr(0, 1), "./") ||
                            (has(plain, ".") && is_letter(plain.back())));
  return word == "-" || (looks_like_path(word) && has(word, ".")) ||
         (may_be_name && file_exists(word));
}

bool is_lone_integer(const std::string& word) {
  try {
    Calculator calculator;
    read_value(calculator, word, read_lone_integer);
    return true;
  } catch (const Error&) {
    return false;
  }
}

/// Whether the second text has the variable's first letter in a case that the first has not.
bool differs_in_case(const std::string& variable, std::string_view first, std::string_view second) {
  const auto is_new = [&](int letter) {
    const std::string text(1, static_cast<char>(letter));
    return has(second, text) && !has(first, text);
  };
  return is_new(variable[0]) || is_new(std::toupper(static_cast<unsigned char>(variable[0])));
}

std::string order_name(const Calculator& calculator,
                       const std::optional<Json>& relative_polynomial) {
  const bool is_relative = relative_polynomial.has_value();
  const PolynomialRing& field = *calculator.field;
  const std::string ring = is_relative ? "o_K[" : "Z[";
  if (calculator.order && calculator.order->is_array()) {
    const std::string generators = print_ideal(*calculator.order, field);
    return ring + generators.substr(1, generators.size() - 2) + "]";
  }
  const std::string variable = spelled_out(field.variables[is_relative ? 1 : 0]);
  if (calculator.order) {
    return "maximal";
  }
  Json request = order_request(calculator);
  if (is_relative) {
    request.set("base_polynomial", Json(*request.find("polynomial")))
        .set("polynomial", *relative_polynomial);
  }
  return ring + variable +
         (is_monic(Field::request(request)) ? "]" : "] ∩ " + ring + "1/" + variable + "]");
}

Json read_hints(Calculator& calculator, std::string_view text) {
  std::vector<Integer> hints;
  for (const std::string_view cell : CellList(text).cells) {
    hints.push_back(calculator.integer(cell));
  }
  return to_json(hints);
}

}  // namespace

std::optional<std::string> Question::flag(std::string_view name) const {
  const auto found = flags.find(name);
  return found == flags.end() ? std::nullopt : std::optional(found->second);
}

void Question::read_text(const std::string& name, std::string_view text, const ValueReader& read) {
  try {
    // Of -D=-4, a short flag hands over all that follows its letter.
    read_values(calculator,
                memory_source(text.substr(name == "-D" && text.starts_with('=') ? 1 : 0)),
                Document::Shape::one_value, read);
  } catch (const Error& error) {
    throw Error(error.code(), name + ", " + error.what());
  }
}

void Question::read_order_flags() {
  if (flag("-D")) {
    calculator.discriminant = read_flag("-D", read_typed_discriminant);
  }
  if (const char* name = flag("--base") ? "--base" : "--polynomial"; flag(name)) {
    read_text(name, flags.at(name), [&](std::string_view text) {
      set_field(calculator, text, read_typed_modulus(calculator, text));
    });
  }
  if (flag("--base")) {
    if (!flag("--polynomial")) {
      throw Error("syntax", "--base needs the --polynomial of an extension");
    }
    relative_polynomial = read_flag("--polynomial", read_typed_extension);
    if (differs_in_case(calculator.field->variables[0], *flag("--base"), *flag("--polynomial"))) {
      const std::string cause = "letter case does not count, so " +
                                cite(calculator.field->variables[0]) +
                                " is the variable of the base in either case";
      if (relative_polynomial->size() == 2) {
        throw Error("syntax", "--polynomial: " + cause + ", and the name " +
                                  cite(calculator.field->variables[1]) + " is unknown");
      }
      calculator.note(cause);
    }
  }
  if (flag("--order")) {
    calculator.read_order = [this] { calculator.order = read_flag("--order", read_typed_order); };
    if (calculator.field || calculator.discriminant) {
      std::exchange(calculator.read_order, {})();
    }
  }
  calculator.hex = flag("--hex").has_value();
}

void Question::group_triples() {
  std::vector<std::string> grouped;
  for (auto word = words.begin(); word != words.end();) {
    if (words.end() - word >= 3 && std::all_of(word, word + 3, is_lone_integer)) {
      grouped.push_back(word[0] + (word[0].ends_with(',') ? " " : ", ") + word[1] +
                        (word[1].ends_with(',') ? " " : ", ") + word[2]);
      word += 3;
    } else {
      grouped.push_back(*word++);
    }
  }
  words = std::move(grouped);
}

std::size_t Question::read_operands(
    const std::vector<std::string>& names,
    const std::function<void(std::size_t, std::string_view)>& read) {
  const bool is_open = names.back() == "...";
  std::string expected = "expected";
  for (const std::string& name : names) {
    expected += " " + name;
  }
  if (!is_open && words.size() > names.size()) {
    throw Error("syntax", expected + ", found " + std::to_string(words.size()) +
                              " arguments; put quotes around one that has spaces");
  }
  std::size_t count = 0;
  const ValueReader read_next = [&](std::string_view text) {
    if (!is_open && count == names.size()) {
      throw Misread(text, expected + ", and nothing more");
    }
    if (calculator.field && !takes_field) {
      throw Misread(text, "unsupported", "this subcommand takes no field by a polynomial");
    }
    read(count++, text);
  };
  for (const std::string& word : words.empty() ? std::vector<std::string>{"-"} : words) {
    if (names_file(word)) {
      read_values(calculator, input_source(word),
                  names.size() == 1 ? Document::Shape::one_value : Document::Shape::many_values,
                  read_next);
    } else {
      read_text(is_open ? names[0] + " " + std::to_string(count + 1)
                        : names[std::min(count, names.size() - 1)],
                word, read_next);
    }
  }
  if (count == 0) {
    throw Error("syntax", expected + ", found nothing");
  }
  return count;
}

ByteSource Question::list_source(bool prefers_text) {
  if (words.empty()) {
    return input_source("-");
  }
  const auto is_file = [&](const std::string& word) {
    const std::string plain = respelt(word);
    const bool is_one_word =
        plain.size() > 1 && std::all_of(plain.begin(), plain.end(), is_letter) && !calculator.hex;
    return names_file(word) || is_one_word ||
           (!prefers_text && (file_exists(word) || looks_like_path(word)));
  };
  if (words.size() == 1 && is_file(words[0])) {
    return input_source(words[0]);
  }
  calculator.takes_titles = words.size() == 1;
  for (const std::string& word : words) {
    if (names_file(word) || (prefers_text && words.size() > 1)) {
      throw Error("syntax", "expected one file or one text, found " + std::to_string(words.size()) +
                                " arguments; put quotes around one that has spaces");
    }
    if (!joined_words_.empty() && has_only(respelt(word), "+-*/^=")) {
      joined_words_.back() = ' ';  // The shell has cut 2 + i at its spaces.
    }
    joined_words_ += word + "\n";
  }
  return memory_source(joined_words_);
}

void Question::write_field(bool has_order) {
  if (calculator.discriminant && has_order && takes_discriminant && !flag("-D")) {
    write_output("# Order: D = " + show(*calculator.discriminant) + "\n");
  }
  has_order = has_order && takes_order;
  if (!calculator.field || (flag("--polynomial") && (!has_order || flag("--order")))) {
    return;
  }
  std::vector<Integer> polynomial = calculator.field->first_modulus();
  polynomial.emplace_back(1);  // As an element, it has a denominator.
  const std::string base = print_element(to_json(polynomial), *calculator.field) + " = 0";
  write_output("# Field: " +
               (relative_polynomial ? print_element(*relative_polynomial, *calculator.field) +
                                          " = 0 over K: " + base
                                    : base) +
               (has_order ? "; order: " + order_name(calculator, relative_polynomial) : "") + "\n");
}

void Question::write_notes() {
  if (calculator.read_order) {
    std::exchange(calculator.read_order, {})();  // It refuses, for want of a field.
  }
  if (calculator.field && calculator.means_maximal && takes_order && !calculator.order &&
      !flag("--field")) {
    calculator.note(
        "the order is " + order_name(calculator, relative_polynomial) +
        "; for the maximal order, in which PARI/GP and Sage work, give --order maximal");
  }
  for (const std::string& note : std::exchange(calculator.notes, {})) {
    write_aside("qrefine: note: " + note + "\n");
  }
}

Json Question::with_flags(const char* op, Json request) {
  request.set("op", Json::string(op));
  for (const auto& [name, slot] : fields) {
    if (flag(name)) {
      request.set(slot->name, slot->type.holds(type::boolean) ? Json::boolean(true)
                              : slot->type.depth > 0          ? read_flag(name, read_hints)
                                                              : Json::string(*flag(name)));
    }
  }
  return request;
}

void Question::answer(const char* op, Json request, const Report& report) {
  request = with_flags(op, std::move(request));
  write_notes();
  const Json response = evaluate(request, calculator.engine, options);
  if (flag("--json")) {
    write_json_line(response);
    return;
  }
  write_output(report(Field::response(response)));
  write_field(!flag("--field") && op != std::string_view("maximal_order"));
  if (response.find("assumes") != nullptr) {
    write_output("# Assumes the generalized Riemann hypothesis (GRH)\n");
  }
  if (const Json* unproved = response.find("unproved")) {
    for (const Integer& prime : Field::response(*unproved).integers()) {
      write_output(
          "# Not proved to be prime, though it passes the Baillie-PSW test: " + show(prime) + "\n");
    }
  }
}

}  // namespace qrefine::oracle
