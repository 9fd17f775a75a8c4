#include "operations/quadratic/refine/refined.hpp"

#include <cassert>
#include <utility>

#include "optimized/quadratic/ideals/standard_form.hpp"
#include "protocol/decimal.hpp"
#include "protocol/engines.hpp"
#include "protocol/pieces.hpp"
#include "qrefine/reference/refine.hpp"

namespace qrefine::oracle {
namespace {

/// Takes the exponents and the totals out of either engine's result.
template <typename Refinement>
Refined with_exponents_of(Refinement& result) {
  Refined answer;
  answer.exponents = std::move(result.exponents);
  answer.totals = std::move(result.totals);
  return answer;
}

template <typename Refinement>
Refined refined_integers(Refinement result) {
  Refined answer = with_exponents_of(result);
  answer.integers = std::move(result.base);
  return answer;
}

Refined refined_by_reference(const reference::Order& order, const std::vector<Triple>& ideals) {
  reference::Refinement result = refine(order, to_engine(order, ideals));
  Refined answer = with_exponents_of(result);
  answer.discriminant = result.order.discriminant();
  answer.lift = index(result.order, order);
  for (const reference::Ideal& ideal : result.base) {
    answer.ideals.push_back(to_triple(ideal));
  }
  return answer;
}

std::vector<optimized::Ideal> moved_to_engine(std::vector<Triple> triples) {
  std::vector<optimized::Ideal> ideals;
  ideals.reserve(triples.size());
  for (Triple& triple : triples) {
    ideals.push_back(optimized::from_valid_triple(std::move(triple.m), std::move(triple.a),
                                                  std::move(triple.b)));
  }
  return ideals;
}

void append_quoted(std::string& out, char before, const Integer& value) {
  out += before;
  out += '"';
  append_decimal(out, value);
  out += '"';
}

void append_exponent_row(std::string& out, const optimized::Exponents& row) {
  out += '[';
  for (const auto& [position, exponent] : row) {
    out += out.back() == '[' ? "[" : ",[";
    append_decimal(out, std::uint64_t{position});
    out += ',';
    append_decimal(out, exponent);
    out += ']';
  }
  out += ']';
}

}  // namespace

Refined refined(const Integer& discriminant, std::vector<Triple> ideals, Engine engine,
                const optimized::Options& options) {
  assert(are_ideals(discriminant, ideals));
  if (engine == Engine::reference) {
    return refined_by_reference(reference::Order(discriminant), ideals);
  }
  const std::vector<optimized::Ideal> inputs = moved_to_engine(std::move(ideals));
  optimized::Refinement result = refine(optimized::Order(discriminant), inputs, options);
  Refined answer = with_exponents_of(result);
  answer.discriminant = result.order.discriminant();
  answer.lift = result.lift;
  answer.ideals.reserve(result.base.size());
  for (optimized::Ideal& ideal : result.base) {
    auto [m, a, b] = into_triple(std::move(ideal));
    answer.ideals.push_back({std::move(m), std::move(a), std::move(b)});
  }
  return answer;
}

Refined refined(const std::vector<Integer>& integers, Engine engine,
                const optimized::Options& options) {
  return engine == Engine::reference ? refined_integers(reference::refine(integers))
                                     : refined_integers(optimized::refine(integers, options));
}

void add_exponents(Json& response, const std::vector<optimized::Exponents>& exponents,
                   const std::vector<std::uint64_t>& totals, unsigned threads) {
  const auto write_row = [&](std::size_t i, std::string& out) {
    append_exponent_row(out, exponents[i]);
  };
  const auto write_total = [&](std::size_t j, std::string& out) { append_decimal(out, totals[j]); };
  response.set("exponents", packed_list(exponents.size(), threads, write_row));
  response.set("totals", packed_list(totals.size(), threads, write_total));
}

Json to_json(const Refined& answer, unsigned threads) {
  const auto write_element = [&](std::size_t j, std::string& out) {
    if (answer.discriminant) {
      append_quoted(out, '[', answer.ideals[j].m);
      append_quoted(out, ',', answer.ideals[j].a);
      append_quoted(out, ',', answer.ideals[j].b);
      out += ']';
    } else {
      out += '"';
      append_decimal(out, answer.integers[j]);
      out += '"';
    }
  };
  Json response = Json::object();
  if (answer.discriminant) {
    response.set("D", to_json(*answer.discriminant)).set("lift", to_json(answer.lift));
  }
  response.set("base", packed_list(answer.totals.size(), threads, write_element));
  add_exponents(response, answer.exponents, answer.totals, threads);
  return response;
}

}  // namespace qrefine::oracle
