#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory_resource>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "integers/coprime/sparse_rows.hpp"

namespace qrefine::optimized {

/// Algorithm 2.6 for a few values: each input is compared with the base of those before it.
///
/// `Domain` supplies the arithmetic of its `Value`:
///   is_unit(x)
///   unload(x)          the integer or ideal of the answer
///   common(x, y)       their gcd, or nothing if they are coprime
///   remove(x, g)       divides x by the highest power of its divisor g and returns the exponent
/// for integers, tests that save gcds:
///   first_divisor(x, slots, value_of)   the place of a slot that divides x, or the end; it may
///                      pass over slots that are costly to try
///   tests_by_product(count)     whether that pays
///   shared(x, slots, value_of)   the gcd of x and their product, or nothing
/// and, for ideals, lines (6) to (8):
///   enlarge(g)         moves to g's multiplier ring; returns the index if that is above 1
///   lift(x, index)     takes x along
template <class Domain>
class Scan {
 public:
  using Value = typename Domain::Value;

  Scan(Domain& domain, std::size_t inputs) : domain_(domain) {
    nodes_.reserve(4 * inputs);
    base_.reserve(2 * inputs);
    inputs_.reserve(inputs);
    pending_.reserve(8);
    row_.reserve(8);
  }

  /// Takes the next input. Returns false, and is of no more use, if the base outgrows `base_limit`.
  bool add(Value value, std::size_t base_limit = none) {
    inputs_.push_back(new_node(std::move(value)));
    defer(without_known_factors(inputs_.back()), 0, 0);
    while (!pending_.empty() && base_.size() <= base_limit) {
      compare_next();
    }
    return base_.size() <= base_limit;
  }

  /// Numbers the base in the order of `less`. Call it once, after the last input.
  template <class Less>
  void finish(const Less& less) {
    std::sort(base_.begin(), base_.end(),
              [&](std::size_t x, std::size_t y) { return less(nodes_[x].value, nodes_[y].value); });
    for (std::size_t position = 0; position < base_.size(); ++position) {
      nodes_[base_[position]].position = position;
    }
  }

  std::size_t base_size() const { return base_.size(); }

  /// Moves the base to the end of `list`.
  template <class List>
  void unload_base(List& list) {
    list.reserve(base_.size());
    for (std::size_t position = 0; position < base_.size(); ++position) {
      list.push_back(Domain::unload(base(position)));
    }
  }

  /// The exponents of an input by ascending position, valid until the next call.
  std::span<const Term> row(std::size_t input) {
    row_.clear();
    expand(inputs_[input], 1);
    std::sort(row_.begin(), row_.end());
    std::size_t size = 0;
    for (const Term& term : row_) {
      if (size > 0 && row_[size - 1].first == term.first) {
        row_[size - 1].second += term.second;
      } else {
        row_[size++] = term;
      }
    }
    return {row_.data(), size};
  }

 private:
  static constexpr std::size_t none = -1;

  /// A value in use, or one that has been replaced by factor^exponent·rest.
  struct Node {
    Value value;
    std::size_t factor = none;
    std::uint64_t exponent = 0;
    std::size_t rest = none;
    std::size_t position = none;
  };

  /// A node that is coprime to the base but for the slot `at` and the slots from `resume` on. That
  /// stays true, because a slot is only ever replaced by a divisor.
  struct Pending {
    std::size_t node;
    std::size_t at;
    std::size_t resume;

    std::size_t after() const { return std::max(at + 1, resume); }
  };

  Value& base(std::size_t position) { return nodes_[base_[position]].value; }

  auto values() const {
    return [nodes = nodes_.data()](std::size_t node) -> const Value& { return nodes[node].value; };
  }

  std::size_t new_node(Value value) {
    if (domain_.is_unit(value)) {
      return none;
    }
    nodes_.push_back({std::move(value)});
    return nodes_.size() - 1;
  }

  void defer(std::size_t node, std::size_t at, std::size_t resume) {
    if (node != none) {
      pending_.push_back({node, at, resume});
    }
  }

  /// Line (10) for the slots that simply divide the node, which takes no gcd. Returns the rest.
  std::size_t without_known_factors(std::size_t node) {
    if constexpr (requires { domain_.tests_by_product(0); }) {
      for (std::size_t at = 0; at < base_.size() && node != none; ++at) {
        at += Domain::first_divisor(nodes_[node].value, std::span(base_).subspan(at), values());
        if (at < base_.size()) {
          node = divide_out(node, base_[at]);
        }
      }
    }
    return node;
  }

  void compare_next() {
    Pending next = pending_.back();
    std::optional<Value> common = find_common(next);
    if (common) {
      make_invertible(*common);
    }
    pending_.pop_back();
    if (common) {
      split(next, std::move(*common));
    } else {
      base_.push_back(next.node);
    }
  }

  /// Moves `x.at` to the first slot that is not coprime to x, and returns the gcd.
  std::optional<Value> find_common(Pending& x) {
    const Value& value = nodes_[x.node].value;
    for (; x.at < base_.size(); x.at = x.after()) {
      if constexpr (requires { domain_.tests_by_product(0); }) {
        if (x.at >= x.resume && domain_.tests_by_product(base_.size() - x.at)) {
          return bisect(value, x.at);
        }
      }
      if (auto common = domain_.common(value, base(x.at))) {
        return common;
      }
    }
    return std::nullopt;
  }

  /// The slots are coprime, so the gcd with their product is the product of the gcds.
  std::optional<Value> bisect(const Value& value, std::size_t& at) {
    const auto shared = [&](const Value& x, std::size_t count) {
      return count == 1 ? domain_.common(x, base(at))
                        : domain_.shared(x, std::span(base_).subspan(at, count), values());
    };
    std::size_t count = base_.size() - at;
    std::optional<Value> common = shared(value, count);
    while (common && count > 1) {
      const std::size_t half = count / 2;
      if (std::optional<Value> lower = shared(*common, half)) {
        common = std::move(lower);
        count = half;
      } else {
        at += half;
        count -= half;
      }
    }
    return common;
  }

  void make_invertible([[maybe_unused]] Value& common) {
    if constexpr (requires { domain_.enlarge(common); }) {
      if (const auto index = domain_.enlarge(common)) {
        domain_.lift(common, *index);
        for (const std::size_t node : base_) {
          domain_.lift(nodes_[node].value, *index);
        }
        for (const Pending& waiting : pending_) {
          domain_.lift(nodes_[waiting.node].value, *index);
        }
      }
    }
  }

  /// Line (10), with every power of the gcd taken out at once.
  void split(const Pending& x, Value common) {
    std::size_t factor = base_[x.at];
    if (!(common == nodes_[factor].value)) {
      factor = new_node(std::move(common));
      const std::size_t rest = divide_out(base_[x.at], factor);
      if (rest != none) {
        // The two rests divide x/g and y/g, which are coprime.
        base_[x.at] = rest;
        defer(divide_out(x.node, factor), x.after(), x.resume);
        defer(factor, x.at, base_.size());
        return;
      }
      base_[x.at] = factor;
    }
    defer(divide_out(x.node, factor), x.at, x.resume);
  }

  /// Returns the node of the rest.
  std::size_t divide_out(std::size_t node, std::size_t factor) {
    nodes_[node].factor = factor;
    nodes_[node].exponent = domain_.remove(nodes_[node].value, nodes_[factor].value);
    const std::size_t rest = new_node(std::move(nodes_[node].value));
    nodes_[node].rest = rest;
    return rest;
  }

  /// Each term stands for a proper factor, so an input of n bits has at most n of them.
  void expand(std::size_t node, std::uint64_t exponent) {
    for (; node != none; node = nodes_[node].rest) {
      if (nodes_[node].factor == none) {
        row_.emplace_back(nodes_[node].position, exponent);
      } else {
        expand(nodes_[node].factor, exponent * nodes_[node].exponent);
      }
    }
  }

  Domain& domain_;
  std::array<std::byte, 8192> buffer_;
  std::pmr::monotonic_buffer_resource memory_{buffer_.data(), buffer_.size(),
                                              std::pmr::new_delete_resource()};
  std::pmr::vector<Node> nodes_{&memory_};
  std::pmr::vector<std::size_t> inputs_{&memory_};
  std::pmr::vector<std::size_t> base_{&memory_};
  std::pmr::vector<Pending> pending_{&memory_};
  std::pmr::vector<Term> row_{&memory_};
};

/// Fills the `exponents` and `totals` of a result from a finished scan.
template <class Domain, class Result>
void copy_exponents(Scan<Domain>& scan, std::size_t inputs, Result& result) {
  result.totals.resize(scan.base_size());
  result.exponents.reserve(inputs);
  for (std::size_t i = 0; i < inputs; ++i) {
    const std::span<const Term> row = scan.row(i);
    result.exponents.emplace_back(row.begin(), row.end());
    for (const auto& [position, exponent] : row) {
      result.totals[position] += exponent;
    }
  }
}

}  // namespace qrefine::optimized
