#include "requests.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <span>

#include "decoder.hpp"
#include "drawing/discriminants.hpp"
#include "field_decoder.hpp"
#include "limb_cache.hpp"
#include "norm_decoder.hpp"
#include "operations/fields/relations/algebraic_numbers.hpp"
#include "protocol/engines.hpp"
#include "service/cases.hpp"
#include "service/moves.hpp"

namespace qrefine::fuzz {
namespace {

using oracle::Json;
using oracle::Source;
using oracle::to_json;

template <typename Read>
Json list_of(std::size_t length, const Read& read) {
  Json::Array items;
  while (items.size() < length) {
    items.push_back(read());
  }
  return Json::array(std::move(items));
}

/// A few products of up to 2¹⁸ bits, for the transforms. Factors that are all ones carry furthest,
/// and neighbours mislead a gcd that looks at the top or the bottom words.
std::vector<oracle::Integer> long_products(Source& source) {
  const unsigned longest = 1U << source.pick(std::array{7, 7, 8, 8, 9, 9, 10, 11, 13, 15, 17});
  std::vector<oracle::Integer> factors;
  while (factors.size() < 4) {
    const unsigned bits = source.between(longest / 4, longest);
    const unsigned kind = source.below(factors.empty() ? 2 : 3);
    if (kind == 0) {
      factors.push_back(Source(source.word()).positive(bits));
    } else if (kind == 1) {
      factors.emplace_back((oracle::Integer(1) << bits) - 1);
    } else {
      factors.emplace_back(factors.back() + (source.positive(4) << bits));
    }
  }
  std::vector<oracle::Integer> products(source.between(2, 4));
  for (oracle::Integer& product : products) {
    product = source.pick(factors);
    product *= source.pick(factors);
  }
  return products;
}

/// Primes that the first elliptic curves mostly miss, so that the sieve has to part them.
oracle::Integer hard_composite(Source& source) {
  oracle::Integer product = source.positive(8);
  for (const unsigned bits : {source.between(24, 56), source.between(44, 88)}) {
    const oracle::Integer p = oracle::next_prime(source.natural(bits));
    product *= source.one_in(8) ? oracle::Integer(p * p) : p;
  }
  return product;
}

/// Products of the same primes, so many that sparse rows fill up and the dense kernel takes over.
std::vector<oracle::Integer> entangled_products(Source& source) {
  const unsigned primes = source.between(16, 28);
  std::vector<oracle::Integer> products(source.between(primes - 2, primes + 6), 1);
  Source choices(source.word());
  for (oracle::Integer& product : products) {
    oracle::Integer p = 1;
    for (unsigned i = 0; i < primes; ++i) {
      p = oracle::next_prime(p + 1);
      product *= choices.pick(std::array<oracle::Integer, 3>{1, p, p * p});
    }
  }
  return products;
}

/// A root of a small polynomial, which is often the one before. A point on a coarse grid gives
/// ties.
Json small_root(Source& source, std::vector<oracle::Integer>& polynomial, unsigned most_degree) {
  if (polynomial.empty() || source.one_in(2)) {
    polynomial.resize(source.between(1, most_degree));
    std::ranges::generate(polynomial, [&] { return source.integer(3); });
    polynomial.push_back(source.positive(source.below(3)));
  }
  const mpq_class step(1, source.one_in(8) ? 2 : 64);
  const mpq_class real = step * source.integer(8);
  const mpq_class imaginary = step * source.integer(8);
  return oracle::algebraic_request({{polynomial, real, imaginary}}).find("numbers")->items()[0];
}

/// Keeps the fields of the request, and replaces the value of each whose type it knows.
void decode_values(const oracle::Operation& operation, Json& request, Source& source, unsigned bits,
                   Scale scale) {
  namespace type = oracle::type;
  const bool is_full = scale == Scale::full;
  const bool may_be_invalid = source.below(4) == 3;
  Decoder decoder(source, bits, may_be_invalid);
  const bool takes_pair = std::ranges::any_of(
      operation.request, [](const oracle::Slot& slot) { return slot.type.most == 2; });
  const bool refines = operation.group == "refine";
  const bool fills_words = is_full && refines && bits <= 16 && source.one_in(2);
  const unsigned longest = !is_full ? 3 : refines && !fills_words ? 23 : 5;
  const std::size_t length =
      takes_pair && !may_be_invalid ? 2 : source.between(is_full ? 0 : 1, longest);
  const bool has_order = request.find("D") != nullptr;

  const auto integer = [&] { return to_json(decoder.integer()); };
  const auto nonzero = [&] {
    return to_json(fills_words ? decoder.word_integer() : decoder.nonzero());
  };
  std::vector<oracle::Integer> polynomial;
  const auto decoded = [&](const oracle::Type& kind) -> std::optional<Json> {
    if (kind.holds(type::discriminant) || kind.holds(type::overorder)) {
      return to_json(kind.holds(type::overorder) ? decoder.overorder() : decoder.discriminant());
    }
    if (kind.holds(type::ideal)) {
      return to_json(fills_words ? decoder.word_ideal() : decoder.ideal());
    }
    if (kind.holds(type::form)) {
      const auto [a, b, c] = decoder.form();
      return to_json(std::vector{a, b, c});
    }
    if (kind.holds(type::exponent)) {
      return to_json(source.integer(source.between(1, 5)));
    }
    if (kind.holds(type::element) || kind.holds(type::member) || kind.holds(type::nonzero)) {
      return has_order ? to_json(decoder.element(kind.holds(type::member))) : nonzero();
    }
    if (kind.holds(type::norm)) {
      return to_json(oracle::Integer(decoder.integer() * source.between(1, 60)));
    }
    if (kind.holds(type::prime)) {
      const oracle::Integer p = decoder.positive();
      return to_json(decoder.errs() ? p : oracle::next_prime(p));
    }
    if (kind.holds(oracle::algebraic_type)) {
      return small_root(source, polynomial, is_full ? 4 : 2);
    }
    if (kind.holds(type::matrix)) {
      const std::size_t columns = source.below(6);
      return list_of(length, [&] { return list_of(columns + (decoder.errs() ? 1 : 0), integer); });
    }
    return std::nullopt;
  };
  for (auto& [key, value] : request.members()) {
    const auto slot = std::ranges::find(operation.request, key, &oracle::Slot::name);
    if (slot == operation.request.end()) {
      continue;
    }
    if (is_full && key == "integer" && source.below(4) == 3) {
      value = to_json(hard_composite(source));
    } else if (slot->type.depth == 0) {
      value = decoded(slot->type).value_or(value);
    } else if (is_full && key == "integers" && source.below(4) == 3) {
      value = to_json(long_products(source));
    } else if (is_full && key == "elements" && operation.name == "relations" &&
               source.below(8) == 7) {
      value = to_json(entangled_products(source));
    } else if (Json list = list_of(length, [&] { return decoded(slot->type).value_or(Json()); });
               length == 0 || !list.items().front().is_null()) {
      value = std::move(list);
    }
  }
}

/// Changes one number a little, or the length or the order of one list.
void edit_request(Json& request, Source& source) {
  Json& field =
      request.members()[source.below(static_cast<unsigned>(request.members().size()))].second;
  if (field.is_array() && !field.items().empty() && source.one_in(3)) {
    Json::Array& items = field.items();
    std::swap(items[source.below(static_cast<unsigned>(items.size()))], items.back());
    const Json last = items.back();
    items.resize(items.size() + source.below(3) - 1, last);
  } else if (const std::vector<Json*> leaves = integer_leaves(request); !leaves.empty()) {
    Json* leaf = source.pick(leaves);
    const oracle::Integer value = oracle::Field::request(*leaf).integer();
    const int factor = source.pick(std::array{1, -1, 0, 2});
    *leaf = to_json(oracle::Integer(factor * value + source.integer(2)));
  }
}

/// A request with the fields of the family, for which no bytes are used up.
const Json& blank_request(const oracle::Operation& operation, const oracle::Family& family) {
  static std::map<const oracle::Family*, Json> blanks;
  Json& blank = blanks[&family];
  if (blank.is_null()) {
    Source fixed(0);
    blank = draw_request(operation, family, fixed, oracle::min_case_bits);
  }
  return blank;
}

}  // namespace

Json decode_request(const oracle::Operation& operation, Source& source, Scale scale) {
  const LimbCache cache;
  const unsigned mode = source.below(scale == Scale::full ? 4 : 2);
  const oracle::Family& family =
      operation.families[source.below(static_cast<unsigned>(operation.families.size()))];
  constexpr std::array sizes{2U, 3U, 4U, 6U, 10U, 16U, 31U, 33U, 64U, 140U};
  const unsigned bits =
      source.pick(std::span(sizes).first(scale == Scale::full ? sizes.size() : 6));
  const bool is_costly = operation.fuzzed_bits > 0;

  if (operation.group == "norms") {  // An edit could raise the degree, and the time with it.
    return mode < 2 ? decode_norm_equation(source, scale)
                    : draw_request(operation, family, source, bits);
  }
  if (!has_small_scale(operation)) {  // Even most fields of two bits take too long.
    Json request = draw_request(operation, family, source, bits);
    if (Json* polynomial = request.find("polynomial"); polynomial != nullptr && mode == 3) {
      polynomial->items()[source.one_in(2) ? 0 : polynomial->size() - 1] = Json::string("0");
    }
    return request;
  }
  if (operation.name == "maximal_order" && mode == 2 && source.below(4) == 3) {
    std::vector<oracle::Integer> pure(source.between(3, 4));
    pure.front() = hard_composite(source);
    pure.back() = 1;
    return Json::object({{"op", Json::string("maximal_order")}, {"polynomial", to_json(pure)}});
  }
  if (operation.name == "refine" && operation.group == "fields" && mode == 2 && source.one_in(2)) {
    return decode_deep_index(source);
  }
  // Operands that come straight from the bytes are seldom a multiple and its divisor, or a prime.
  if (scale == Scale::small && (operation.name == "quotient" || operation.name == "valuation")) {
    return draw_request(operation, family, source, std::min(bits, 4U));
  }
  if (mode < 2) {
    Json request = blank_request(operation, family);
    const unsigned size = is_costly ? std::min(bits, operation.fuzzed_bits) : bits;
    if (operation.takes(oracle::type::polynomial)) {
      decode_field_values(request, source, size, scale);
    } else {
      decode_values(operation, request, source, size, scale);
    }
    return request;
  }
  // A family may give a costly operation long numbers that are easy only as they are.
  Json request = draw_request(operation, family, source, bits);
  if (mode == 3 && (!is_costly || is_tiny(request))) {
    for (unsigned count = source.between(1, 3); count > 0; --count) {
      edit_request(request, source);
    }
  }
  return request;
}

bool has_small_scale(const oracle::Operation& operation) {
  return operation.fuzzed_bits == 0 || operation.fuzzed_bits > 2;
}

bool is_tiny(Json request) {
  const std::vector<Json*> leaves =
      request.is_object() ? integer_leaves(request) : std::vector<Json*>();
  return leaves.size() <= 40 && std::ranges::all_of(leaves, [](const Json* leaf) {
           return abs(oracle::Field::request(*leaf).integer()) < 1000;
         });
}

}  // namespace qrefine::fuzz
