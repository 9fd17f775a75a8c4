#include "text/print.hpp"

#include <algorithm>

#include "protocol/decimal.hpp"
#include "text/syntax/spelling.hpp"

namespace qrefine::oracle {
namespace {

bool is_sum(const std::string& text) { return has(text, " ") && !text.starts_with('('); }

std::string print_coefficient(const std::string& text) {
  return text == "1" ? "" : text == "-1" ? "-" : (is_sum(text) ? "(" + text + ")" : text) + "*";
}

/// Σ coefficients[k]·variable^k, from the highest power down.
std::string print_terms(const std::vector<std::string>& coefficients, const std::string& variable) {
  std::string text;
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    std::string term = coefficients[k];
    if (term == "0") {
      continue;
    }
    if (k > 0) {
      term = print_coefficient(term);
      term += spelled_out(variable) + (k > 1 ? "^" + std::to_string(k) : "");
    }
    text += text.empty() ? term : term[0] == '-' ? " - " + term.substr(1) : " + " + term;
  }
  return text.empty() ? "0" : text;
}

std::string print_elements(const Json& list, std::size_t first, const PolynomialRing& field) {
  std::string text;
  for (std::size_t i = first; i < list.items().size(); ++i) {
    text += (i > first ? ", " : "") + print_element(list.items()[i], field);
  }
  return text;
}

}  // namespace

std::string print_element(const Coordinates& element, const std::optional<Integer>& discriminant) {
  auto [x, y, z] = element;
  Integer radicand = discriminant.value_or(0);
  if (const Integer size = -radicand; size > 0 && mpz_perfect_square_p(size.get_mpz_t()) != 0) {
    y *= sqrt(size);
    radicand = -1;
  }
  for (unsigned root = 2; root < 100 && y != 0 && radicand != 0; ++root) {
    const Integer square = root * root;
    Integer scale;
    mpz_ui_pow_ui(scale.get_mpz_t(), root,
                  mpz_remove(radicand.get_mpz_t(), radicand.get_mpz_t(), square.get_mpz_t()));
    y *= scale;
  }
  const Integer common = sgn(z) * gcd(gcd(z, x), y);
  x /= common;
  y /= common;
  z /= common;

  std::string text = x != 0 || y == 0 ? x.get_str() : "";
  if (y != 0) {
    text += x != 0 ? (y < 0 ? " - " : " + ") : (y < 0 ? "-" : "");
    text += abs(y) == 1 ? "" : Integer(abs(y)).get_str() + (radicand == -1 ? "" : "*");
    text += radicand == -1 ? "i" : "sqrt(" + radicand.get_str() + ")";
  }
  if (z == 1) {
    return text;
  }
  return (x != 0 && y != 0 ? "(" + text + ")" : text) + "/" + z.get_str();
}

void append_ideal(std::string& out, const Triple& ideal) {
  append_decimal(out += '(', ideal.m);
  append_decimal(out += ", ", ideal.a);
  append_decimal(out += ", ", ideal.b);
  out += ')';
}

std::string print_ideal(const Triple& ideal) {
  std::string text;
  append_ideal(text, ideal);
  return text;
}

std::string print_form(const Json& form) {
  const Json::Array& parts = form.items();
  return "Qfb(" + parts[0].text() + ", " + parts[1].text() + ", " + parts[2].text() + ")";
}

std::string print_square_factor(const Integer& discriminant, const Integer& root) {
  const std::string rest = Integer(discriminant / (root * root)).get_str();
  return discriminant.get_str() + " = " + root.get_str() + "^2 * " +
         (discriminant < 0 ? "(" + rest + ")" : rest);
}

std::string print_element(const Json& element, const PolynomialRing& field) {
  const bool is_relative = element.items()[0].is_array();
  std::vector<std::string> parts;
  for (const Json& part : element.items()) {
    parts.push_back(is_relative ? print_element(part, field) : part.text());
  }
  if (is_relative) {
    return print_terms(parts, field.variables[1]);
  }
  const std::string denominator = parts.back();
  parts.pop_back();
  const std::string text = print_terms(parts, field.variables[0]);
  return denominator == "1" ? text : (is_sum(text) ? "(" + text + ")" : text) + "/" + denominator;
}

std::string print_ideal(const Json& generators, const PolynomialRing& field) {
  return "<" + print_elements(generators, 0, field) + ">";
}

// The first element of a basis is 1.
std::string print_order(const Json& basis, const PolynomialRing& field) {
  return "Z[" + print_elements(basis, basis.items().size() > 1 ? 1 : 0, field) + "]";
}

std::string print_matrix(const std::vector<std::vector<Integer>>& rows) {
  std::vector<std::string> lines(rows.size());
  for (std::size_t j = 0; !rows.empty() && j < rows.front().size(); ++j) {
    std::vector<std::string> column;
    std::size_t width = 0;
    for (const auto& row : rows) {
      width = std::max(width, column.emplace_back(row[j].get_str()).size());
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
      lines[i].append(2 + width - column[i].size(), ' ').append(column[i]);
    }
  }
  std::string text;
  for (const std::string& line : lines) {
    text.append(line).append("\n");
  }
  return text;
}

}  // namespace qrefine::oracle
