#include "quadratic/refine/plain_refine.hpp"

#include <algorithm>
#include <sstream>
#include <tuple>

#include "quadratic/ideals/unchecked.hpp"

namespace qrefine::optimized {
namespace {

struct Entry {
  Ideal ideal;
  std::vector<std::uint64_t> column;
};

void make_invertible(const Ideal& ideal, Order& order, std::vector<Entry>& list) {
  const Order ring = multiplier_ring(order, ideal);
  for (Entry& entry : list) {
    entry.ideal = lift(order, entry.ideal, ring);
  }
  order = ring;
}

bool refine_one_pair(Order& order, std::vector<Entry>& list) {
  for (std::size_t i = 0; i < list.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (is_unit_ideal(sum(order, list[i].ideal, list[j].ideal))) {
        continue;
      }
      make_invertible(sum(order, list[i].ideal, list[j].ideal), order, list);
      Entry common{sum(order, list[i].ideal, list[j].ideal), list[i].column};
      std::transform(common.column.begin(), common.column.end(), list[j].column.begin(),
                     common.column.begin(), std::plus<>());
      list[i].ideal = quotient(order, list[i].ideal, common.ideal);
      list[j].ideal = quotient(order, list[j].ideal, common.ideal);
      list.push_back(common);
      return true;
    }
  }
  return false;
}

template <class Answer>
void describe_exponents(const Answer& answer, std::ostream& out) {
  for (const Exponents& row : answer.exponents) {
    out << " |";
    for (const auto& [position, exponent] : row) {
      out << ' ' << position << '^' << exponent;
    }
  }
  out << " | totals";
  for (const std::uint64_t total : answer.totals) {
    out << ' ' << total;
  }
}

}  // namespace

Refinement plain_refine(const Order& order, const std::vector<Ideal>& ideals) {
  Refinement result{order, 1, {}, std::vector<Exponents>(ideals.size()), {}};
  std::vector<Entry> list;
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    list.push_back({ideals[i], std::vector<std::uint64_t>(ideals.size())});
    list.back().column[i] = 1;
  }
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    make_invertible(list[i].ideal, result.order, list);
  }
  do {
    std::erase_if(list, [](const Entry& entry) { return is_unit_ideal(entry.ideal); });
  } while (refine_one_pair(result.order, list));

  const auto key = [&](const Ideal& x) { return std::tuple(index(order, x), x.m(), x.b()); };
  std::sort(list.begin(), list.end(),
            [&](const Entry& x, const Entry& y) { return key(x.ideal) < key(y.ideal); });
  result.lift = sqrt(order.discriminant() / result.order.discriminant());
  for (const Entry& entry : list) {
    result.totals.push_back(0);
    for (std::size_t i = 0; i < ideals.size(); ++i) {
      if (entry.column[i] != 0) {
        result.exponents[i].emplace_back(result.base.size(), entry.column[i]);
        result.totals.back() += entry.column[i];
      }
    }
    result.base.push_back(entry.ideal);
  }
  return result;
}

std::string describe(const Order& order, const std::vector<Ideal>& ideals) {
  std::ostringstream out;
  out << "D " << order.discriminant();
  for (const Ideal& ideal : ideals) {
    out << " (" << ideal.m() << ',' << ideal.a() << ',' << ideal.b() << ')';
  }
  return out.str();
}

std::string describe(const Refinement& answer) {
  std::ostringstream out;
  out << "lift " << answer.lift << ' ' << describe(answer.order, answer.base);
  describe_exponents(answer, out);
  return out.str();
}

std::string describe(const IntegerRefinement& answer) {
  std::ostringstream out;
  out << "base";
  for (const Integer& element : answer.base) {
    out << ' ' << element;
  }
  describe_exponents(answer, out);
  return out.str();
}

}  // namespace qrefine::optimized
