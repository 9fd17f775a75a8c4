#include "text/print.hpp"

namespace qrefine::oracle {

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

std::string print_ideal(const Triple& ideal) {
  return "(" + ideal.m.get_str() + ", " + ideal.a.get_str() + ", " + ideal.b.get_str() + ")";
}

}  // namespace qrefine::oracle
