#include <algorithm>
#include <set>

#include "faulty/mistake.hpp"
#include "qrefine/reference/refine.hpp"

namespace qrefine::oracle::test {
namespace {

bool has_integers(const Json& request) { return request.find("integers") != nullptr; }

Json::Array& inputs_of(Json& request) {
  return request.find(has_integers(request) ? "integers" : "ideals")->items();
}

/// The answer, without the exponents, to a request whose inputs have changed.
Json base_alone(const Json& request) {
  Json response = right_answer(request);
  std::erase_if(response.members(), [](const auto& member) {
    return member.first == "exponents" || member.first == "totals";
  });
  return response;
}

Json lift_to_maximal_order(const Json& request) {
  if (has_integers(request)) {
    return right_answer(request);
  }
  const reference::Order order(integer_at(request, "D"));
  const Integer conductor = smooth_conductor(order);
  const reference::Order over = overorder(order, conductor);
  std::vector<reference::Ideal> ideals = operands_of(request);
  for (reference::Ideal& ideal : ideals) {
    ideal = lift(ideal, over);
  }
  Json response = right_answer(
      Json(request).set("D", to_json(over.discriminant())).set("ideals", to_json(ideals)));
  return response.set("lift", to_json(Integer(conductor * integer_at(response, "lift"))));
}

Json split_off_small_primes(const Json& request) {
  Json more = request;
  if (has_integers(request)) {
    for (const Integer& value : Field::request(request)["integers"].integers()) {
      for (const int prime : {2, 3, 5, 7, 11, 13}) {
        inputs_of(more).push_back(to_json(Integer(gcd(value, prime))));
      }
    }
  }
  return base_alone(more);
}

Json split_off_content(const Json& request) {
  Json more = request;
  if (!has_integers(request)) {
    for (const reference::Ideal& ideal : operands_of(request)) {
      inputs_of(more).push_back(to_json(Triple{ideal.m(), 1, ideal.order().discriminant()}));
    }
  }
  return base_alone(more);
}

Json keep_one_in_base(const Json& request) {
  Json response = base_alone(request);
  Json copy = request;
  if (std::ranges::count(inputs_of(copy), Json::string("1")) > 0) {
    response.find("base")->items().push_back(Json::string("1"));
  }
  return response;
}

Json keep_unit_ideal_in_base(const Json& request) {
  Json response = base_alone(request);
  if (!has_integers(request) && !std::ranges::all_of(operands_of(request), reference::is_proper)) {
    response.find("base")->items().push_back(to_json(Triple{1, 1, integer_at(response, "D")}));
  }
  return response;
}

Json inputs_in_a_set(const Json& request) {
  Json distinct = request;
  std::set<std::string> seen;
  std::erase_if(inputs_of(distinct),
                [&](const Json& input) { return !seen.insert(dump(input)).second; });
  return right_answer(request).set("totals", *right_answer(distinct).find("totals"));
}

Json with_exponents(const Json& request, std::uint64_t (*change)(std::uint64_t)) {
  Json response = right_answer(request);
  for (Json& row : response.find("exponents")->items()) {
    for (Json& entry : row.items()) {
      entry.items()[1] = Json::count(change(std::stoull(entry.items()[1].text())));
    }
  }
  return response;
}

Json divide_only_once(const Json& request) {
  return with_exponents(request, [](std::uint64_t) -> std::uint64_t { return 1; });
}

Json exponents_in_bytes(const Json& request) {
  return with_exponents(request, [](std::uint64_t e) { return (e - 1) % 256 + 1; });
}

Json integers_in_32_bits(const Json& request) {
  Json narrow = request;
  if (has_integers(request)) {
    for (Json& value : inputs_of(narrow)) {
      value = to_json(wrapped(Field::request(value).integer(), 32));
    }
  }
  return right_answer(narrow);
}

/// Splits each input against the list once, and never the pieces against each other.
Json single_pass(const Json& request) {
  if (!has_integers(request)) {
    return right_answer(request);
  }
  std::multiset<Integer> base;
  for (const Integer& input : Field::request(request)["integers"].integers()) {
    Integer rest = abs(input);
    for (const Integer& old : std::exchange(base, {})) {
      const Integer common = gcd(old, rest);
      base.insert({common, old / common});
      rest /= common;
    }
    base.insert(rest);
    base.erase(1);
  }
  const std::set<Integer> distinct(base.begin(), base.end());
  return Json::object({{"base", to_json(std::vector(distinct.begin(), distinct.end()))}});
}

Json assume_invertible_sums(const Json& request) {
  if (!has_integers(request)) {
    reference::RefineHooks hooks;
    hooks.on_lift = [](const auto&...) { throw Error("not_invertible", "cannot divide by a sum"); };
    refine(reference::Order(integer_at(request, "D")), operands_of(request), hooks);
  }
  return right_answer(request);
}

Json report_last_lift(const Json& request) {
  Json response = right_answer(request);
  if (!has_integers(request)) {
    reference::RefineHooks hooks;
    hooks.on_lift = [&](const auto&, const Integer& d, const auto&) {
      response.set("lift", to_json(d));
    };
    refine(reference::Order(integer_at(request, "D")), operands_of(request), hooks);
  }
  return response;
}

Json refuse_no_inputs(const Json& request) {
  if (Json copy = request; inputs_of(copy).empty()) {
    throw Error("zero", "the list is empty");
  }
  return right_answer(request);
}

}  // namespace

std::vector<Mistake> refine_mistakes() {
  return {
      {"lift_to_maximal_order", "refine", lift_to_maximal_order, "order_not_minimal", 1, 5},
      {"split_off_small_primes", "refine", split_off_small_primes, "base_not_minimal", 1, 3},
      {"split_off_content", "refine", split_off_content, "base_not_minimal", 4, 4},
      {"keep_one_in_base", "refine", keep_one_in_base, "trivial_element", 1, 1},
      {"keep_unit_ideal_in_base", "refine", keep_unit_ideal_in_base, "trivial_element", 4, 3},
      {"inputs_in_a_set", "refine", inputs_in_a_set, "wrong_product", 7, 4},
      {"divide_only_once", "refine", divide_only_once, "wrong_product", 7, 4},
      {"exponents_in_bytes", "refine", exponents_in_bytes, "wrong_product", 7, 260},
      {"integers_in_32_bits", "refine", integers_in_32_bits, "wrong_product", 1, 32},
      {"single_pass", "refine", single_pass, "not_coprime", 2, 4},
      {"assume_invertible_sums", "refine", assume_invertible_sums, "refused", 7, 5},
      {"report_last_lift", "refine", report_last_lift, "not_an_overorder", 10, 8},
      {"refuse_no_inputs", "refine", refuse_no_inputs, "refused", 1, 3},
  };
}

}  // namespace qrefine::oracle::test
