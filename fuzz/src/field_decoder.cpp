#include "field_decoder.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "operations/fields/ideals/field_values.hpp"
#include "protocol/engines.hpp"
#include "protocol/values.hpp"

namespace qrefine::fuzz {
namespace {

/// The field is Q(y) for an algebraic integer y, and x = scale·y/divisor. The order is that of
/// the polynomial, the maximal order, or Z + conductor·Z[y].
class FieldDecoder {
 public:
  using Integer = oracle::Integer;
  using Json = oracle::Json;

  FieldDecoder(oracle::Source& source, unsigned bits, Scale scale, bool has_order, bool is_monic,
               bool is_fractional)
      : source_(source),
        is_fractional_(is_fractional),
        may_be_invalid_(source.below(4) == 3),
        minimal_(scale == Scale::full ? source.between(1, 6) : source.between(2, 3)) {
    bits_ = std::clamp<unsigned>(bits / static_cast<unsigned>(minimal_.size()), 2, 33);
    for (Integer& coefficient : minimal_) {
      coefficient = source.integer(3);
    }
    if (source.below(4) != 3) {  // Eisenstein's criterion.
      const unsigned p = source.pick(std::array{2U, 3U, 5U, 7U});
      for (Integer& coefficient : minimal_) {
        coefficient *= p;
      }
      minimal_[0] = minimal_[0] * p + p;
    }
    kind_ = has_order ? source.pick(std::array{Kind::equation, Kind::maximal, Kind::generated})
                      : Kind::maximal;
    scale_ = source.positive(has_order && kind_ == Kind::maximal ? 3 : bits_);
    conductor_ = kind_ == Kind::generated ? source.positive(bits_) : 1;
    divisor_ = is_monic ? 1 : source.between(2, 12);
  }

  Json polynomial() {
    Coefficients written = minimal_;
    for (std::size_t i = 0; i < written.size(); ++i) {
      written[i] *= scale_power(written.size() - i);
    }
    written.emplace_back(errs() ? source_.integer(2) : 1);
    divide_root(written);
    return oracle::to_json(written);
  }

  Json order() {
    if (kind_ != Kind::generated) {
      return kind_ == Kind::maximal ? Json::string("maximal") : Json();
    }
    Json::Array generators;
    for (std::size_t i = errs() ? 2 : 1; i < minimal_.size(); ++i) {
      Coefficients power(minimal_.size());
      power[i] = conductor_;
      generators.push_back(written(power, errs() ? 2 : 1));
    }
    return Json::array(std::move(generators));
  }

  /// Z[y], which holds every order but the maximal one.
  Json over_order() const {
    Coefficients y(std::max<std::size_t>(minimal_.size(), 2));
    y[1] = 1;
    y.resize(minimal_.size());
    return kind_ == Kind::maximal ? Json::string("maximal") : Json::array({written(y, 1)});
  }

  Json members(unsigned count, bool has_denominators = false) {
    Json::Array items;
    while (items.size() < count) {
      const Integer denominator =
          has_denominators || is_fractional_ || errs() ? source_.positive(2) : 1;
      items.push_back(written(member(), denominator));
    }
    return Json::array(std::move(items));
  }

  Json ideal() { return members(errs() ? 0 : source_.between(1, 3)); }

  Json prime() {
    return Json::count(errs() ? source_.below(10) : source_.pick(std::array{2U, 3U, 5U, 7U}));
  }

  /// The ideal of the products of some generators with one more member, and that of those.
  Json multiple_and_divisor() {
    const Coefficients factor = member();
    Json::Array multiple;
    Json::Array divisor;
    for (unsigned count = source_.between(1, 2); count > 0; --count) {
      const Coefficients generator = member();
      multiple.push_back(written(times(generator, factor), 1));
      divisor.push_back(written(generator, 1));
    }
    return Json::array({Json::array(std::move(multiple)), Json::array(std::move(divisor))});
  }

 private:
  using Coefficients = std::vector<Integer>;  ///< In powers of y.
  enum class Kind { equation, maximal, generated };

  bool errs() { return may_be_invalid_ && source_.below(8) == 7; }

  Integer scale_power(std::size_t exponent) const {
    Integer result;
    mpz_pow_ui(result.get_mpz_t(), scale_.get_mpz_t(), exponent);
    return result;
  }

  /// From powers of scale·y to powers of x.
  void divide_root(Coefficients& polynomial) const {
    Integer power = 1;
    for (Integer& coefficient : polynomial) {
      coefficient *= power;
      power *= divisor_;
    }
  }

  Json written(Coefficients element, const Integer& denominator) const {
    const std::size_t top = element.size() - 1;
    for (std::size_t i = 0; i < top; ++i) {
      element[i] *= scale_power(top - i);
    }
    divide_root(element);
    element.emplace_back(denominator * scale_power(top));
    return oracle::to_json(element);
  }

  Coefficients times(const Coefficients& left, const Coefficients& right) const {
    Coefficients result(left.size());
    for (std::size_t i = left.size(); i-- > 0;) {
      const Integer top = result.back();
      result.pop_back();
      result.insert(result.begin(), 0);
      for (std::size_t j = 0; j < result.size(); ++j) {
        result[j] += left[i] * right[j] - top * minimal_[j];
      }
    }
    return result;
  }

  Coefficients member() {
    const unsigned kind = source_.below(seeds_.empty() ? 3 : 6);
    if (kind >= 3) {
      Coefficients result = source_.pick(seeds_);
      for (unsigned count = 3; count < kind; ++count) {
        result = times(result, source_.pick(seeds_));
      }
      return result;
    }
    Coefficients fresh(minimal_.size());
    for (std::size_t i = 1; kind != 0 && i < fresh.size(); ++i) {
      fresh[i] = source_.integer(kind) * (kind_ == Kind::equation ? scale_power(i) : conductor_);
    }
    fresh[0] = source_.pick(std::array<Integer, 3>{1, scale_, conductor_});
    fresh[0] *= source_.integer(kind == 0 ? bits_ : 2);
    if (std::ranges::all_of(fresh, [](const Integer& c) { return c == 0; }) && !errs()) {
      fresh[0] = -1;
    }
    return seeds_.emplace_back(std::move(fresh));
  }

  oracle::Source& source_;
  bool is_fractional_;
  bool may_be_invalid_;
  Coefficients minimal_;  ///< The polynomial of y, without its leading 1.
  unsigned bits_;
  Kind kind_;
  Integer scale_;
  Integer conductor_;
  unsigned divisor_;
  std::vector<Coefficients> seeds_;
};

}  // namespace

void decode_field_values(oracle::Json& request, oracle::Source& source, unsigned bits,
                         Scale scale) {
  using oracle::Json;
  const std::string op = request.find("op")->text();
  const bool has_order = request.find("elements") == nullptr;
  const bool is_fractional = request.find("fractional") != nullptr;
  FieldDecoder decoder(source, bits, scale, has_order,
                       oracle::is_monic(oracle::Field::request(request)), is_fractional);
  request.set("polynomial", decoder.polynomial());
  if (has_order) {
    request.set("order", decoder.order());
  }
  const unsigned length = op == "contains" || op == "colon"
                              ? 2
                              : source.below(op == "product" || scale == Scale::small ? 4 : 6);
  for (auto& [key, value] : request.members()) {
    if (key == "ideal" || key == "generators") {
      value = decoder.ideal();
    } else if (key == "elements") {
      value = decoder.members(length, true);
    } else if (key == "exponent") {
      value = oracle::to_json(
          oracle::Integer(static_cast<int>(source.below(7)) - (is_fractional ? 3 : 0)));
    } else if (key == "p") {
      value = decoder.prime();
    } else if (key == "primes") {
      value = Json::array({decoder.prime(), decoder.prime()});
    } else if (key == "prime") {
      value = decoder.members(1);
      value.items().push_back(decoder.prime());
    } else if (key == "to") {
      value = decoder.over_order();
    } else if (op == "quotient" && key == "ideals") {
      value = decoder.multiple_and_divisor();
    } else if (key == "ideals" || key == "exponents") {
      value = Json::array();
      while (value.size() < length) {
        value.items().push_back(key == "ideals" ? decoder.ideal()
                                                : oracle::to_json(source.integer(2)));
      }
    }
  }
}

oracle::Json decode_deep_index(oracle::Source& source) {
  using oracle::Integer;
  using oracle::Json;
  const unsigned n = source.between(2, 4);
  const unsigned p = source.pick(std::array{2U, 2U, 3U, 5U});
  const auto terms = [&](unsigned first, unsigned deepest) {
    std::vector<Integer> list(n + 1);
    for (unsigned count = source.between(1, 3); count > 0; --count) {
      Integer& term = list[list[first] == 0 ? first : source.below(n)];
      mpz_ui_pow_ui(term.get_mpz_t(), p, source.below(deepest));
      term *= source.pick(std::array{1, -1, 3, -5, 7});
    }
    list[n] = 1;
    return oracle::to_json(list);
  };
  Json request = Json::object({{"op", Json::string("refine")}, {"polynomial", terms(0, 96 / n)}});
  Json::Array ideals(source.between(1, 3), Json::array());
  for (Json& ideal : ideals) {
    for (unsigned count = source.between(1, 2); count > 0; --count) {
      const unsigned first = source.below(n);
      ideal.items().push_back(terms(first, source.between(1, 8)));
    }
  }
  return request.set("ideals", Json::array(std::move(ideals)));
}

}  // namespace qrefine::fuzz
