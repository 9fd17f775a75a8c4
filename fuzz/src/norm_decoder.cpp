#include "norm_decoder.hpp"

#include <array>
#include <utility>
#include <vector>

#include "protocol/engines.hpp"
#include "protocol/values.hpp"

namespace qrefine::fuzz {

oracle::Json decode_norm_equation(oracle::Source& source, Scale scale) {
  using oracle::Integer;
  using oracle::Json;
  constexpr std::array<std::pair<unsigned, unsigned>, 7> all_degrees{
      {{1, 2}, {2, 2}, {1, 3}, {2, 2}, {1, 4}, {1, 1}, {2, 1}}};
  const bool is_full = scale == Scale::full;
  const auto degrees = is_full ? source.pick(all_degrees) : all_degrees.front();
  const unsigned base_degree = degrees.first;
  const unsigned m = degrees.second;
  const bool has_base = base_degree > 1 || source.one_in(4);
  const bool may_be_invalid = source.below(4) == 3;
  const auto last_entry = [&] {
    return may_be_invalid && source.below(4) == 3 ? source.integer(2) : Integer(1);
  };
  // An element, or a polynomial over Q: both end in a 1.
  const auto list = [&](unsigned length, unsigned bits) {
    std::vector<Integer> entries;
    while (entries.size() < length) {
      entries.push_back(source.integer(bits));
    }
    entries.push_back(last_entry());
    return oracle::to_json(entries);
  };
  const auto over_base = [&](unsigned bits) {
    Json parts = Json::array();
    while (parts.size() < m) {
      parts.items().push_back(list(base_degree, bits));
    }
    return parts;
  };

  Json request = Json::object({{"op", Json::string("norm_equation")}});
  if (has_base) {
    request.set("base_polynomial", list(base_degree, 2));
  }
  Json polynomial = over_base(base_degree * m > 3 ? 2 : base_degree * m == 3 || !is_full ? 3 : 5);
  polynomial.items().push_back(oracle::to_json(last_entry()));
  request.set("polynomial", std::move(polynomial));
  Json n = list(base_degree, is_full ? 6 / base_degree : 4);
  const unsigned kind = source.below(is_full ? 4 : 3);
  if (kind == 1) {
    request.set("order", Json::string("maximal"));
  } else if (kind == 2) {
    Json generators = Json::array();
    for (unsigned count = m > 2 ? 2 : source.between(1, 2); count > 0; --count) {
      generators.items().push_back(has_base ? over_base(2) : list(m, 2));
    }
    request.set("order", std::move(generators));
  } else if (kind == 3) {
    request.set("field", Json::boolean(true));
    n.items().back() = oracle::to_json(Integer(source.between(1, 2)));
  }
  return request.set("n", std::move(n));
}

}  // namespace qrefine::fuzz
