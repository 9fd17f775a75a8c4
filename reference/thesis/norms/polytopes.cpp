#include "thesis/norms/polytopes.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace qrefine::reference::thesis {
namespace {

/// The same condition in lowest terms, so that a set holds it once.
Vector in_lowest_terms(Vector condition) {
  Integer content = 0;
  for (const Integer& entry : condition) {
    content = gcd(content, entry);
  }
  for (Integer& entry : condition) {
    entry /= std::max(content, Integer(1));
  }
  return condition;
}

/// Runs through x[count − 1], …, x[0].
void extend_point(const std::vector<LinearConditions>& systems, std::size_t count, Vector& x,
                  std::vector<Vector>& points) {
  if (count == 0) {
    points.push_back(x);
    return;
  }
  const std::size_t i = count - 1;
  Vector lower;
  Vector upper;
  for (const Vector& a : systems[i]) {
    Integer rest = a.back();
    for (std::size_t j = count; j < x.size(); ++j) {
      rest -= a[j - i] * x[j];
    }
    if (a[0] > 0) {
      upper.push_back(div(rest, a[0]));
    } else if (a[0] < 0) {
      lower.emplace_back(-div(rest, -a[0]));
    } else if (rest < 0) {
      return;
    }
  }
  const Integer last = std::ranges::min(upper);
  for (x[i] = std::ranges::max(lower); x[i] <= last; ++x[i]) {
    extend_point(systems, i, x, points);
  }
}

}  // namespace

std::optional<std::vector<LinearConditions>> fourier_motzkin(const Matrix& a, const Vector& b) {
  LinearConditions system;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    Vector condition = a.row(i);
    condition.push_back(b[i]);
    system.insert(std::move(condition));
  }
  std::vector<LinearConditions> systems;
  while (systems.size() < a.columns()) {
    systems.push_back(std::exchange(system, {}));
    std::vector<Vector> positive;
    std::vector<Vector> negative;
    for (const Vector& condition : systems.back()) {
      if (condition[0] == 0) {
        system.emplace(condition.begin() + 1, condition.end());
      } else {
        (condition[0] > 0 ? positive : negative).push_back(condition);
      }
    }
    if (positive.empty() || negative.empty()) {
      return std::nullopt;
    }
    for (const Vector& p : positive) {
      for (const Vector& n : negative) {
        Vector sum;
        for (std::size_t j = 1; j < p.size(); ++j) {
          sum.emplace_back(p[0] * n[j] - n[0] * p[j]);
        }
        system.insert(in_lowest_terms(std::move(sum)));
      }
    }
  }
  return systems;
}

std::optional<std::vector<Vector>> polytope_points(const Matrix& a, const Vector& b) {
  const auto systems = fourier_motzkin(a, b);
  if (!systems) {
    return std::nullopt;
  }
  std::vector<Vector> points;
  if (a.columns() > 0 || std::ranges::all_of(b, [](const Integer& entry) { return entry >= 0; })) {
    Vector x(a.columns());
    extend_point(*systems, x.size(), x, points);
  }
  return points;
}

}  // namespace qrefine::reference::thesis
