#include "faulty/mistake.hpp"

#include "service/answer.hpp"

namespace qrefine::oracle::test {

const std::vector<Mistake>& mistakes() {
  static const std::vector<Mistake> all = [] {
    std::vector<Mistake> list;
    for (const auto& part :
         {refine_mistakes(), ideal_mistakes(), further_mistakes(), process_mistakes()}) {
      list.insert(list.end(), part.begin(), part.end());
    }
    return list;
  }();
  return all;
}

Json right_answer(const Json& request) { return evaluate(request, Engine::optimized); }

Integer integer_at(const Json& object, std::string_view key) {
  return Field::request(object)[key].integer();
}

std::vector<reference::Ideal> operands_of(const Json& request) {
  const Field fields = Field::request(request);
  return to_engine(reference::Order(fields["D"].integer()),
                   fields.has("ideal") ? std::vector{read_triple(fields["ideal"])}
                                       : fields["ideals"].each(read_triple));
}

Integer smooth_conductor(const reference::Order& order) {
  Integer conductor = 1;
  Integer rest = order.discriminant();
  for (int p = 2; p < 100; ++p) {
    while (rest % (p * p) == 0 && reference::is_discriminant(rest / (p * p))) {
      rest /= p * p;
      conductor *= p;
    }
  }
  return conductor;
}

Integer wrapped(const Integer& value, unsigned bits) {
  const Integer half = Integer(1) << (bits - 1);
  return reference::mod(value + half, 2 * half) - half;
}

}  // namespace qrefine::oracle::test
