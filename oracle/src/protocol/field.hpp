#pragma once

#include <gmpxx.h>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "json/json.hpp"

namespace qrefine::oracle {

using Integer = mpz_class;

/// A place in a request or a response. Every reader checks the shape of what it reads, and a
/// failure names the place, such as `ideals[2][1]`. The Json must outlive the Field.
class Field {
 public:
  /// A fault under this root throws Error.
  static Field request(const Json& value) { return {value, value, false}; }
  /// A fault under this root throws the Rejection `malformed`.
  static Field response(const Json& value) { return {value, value, true}; }

  const Json& json() const { return *value_; }

  /// A member that is null is absent, for both of these.
  bool has(std::string_view key) const { return value_->find(key) != nullptr; }
  Field operator[](std::string_view key) const;

  std::size_t size() const;  ///< Of a list.
  Field at(std::size_t position) const;
  /// This list, which must have `length` entries; `shape` describes it, such as "[m, a, b]".
  const Field& sized(std::size_t length, const std::string& shape) const;

  /// The entries of this list, each read by `read`.
  template <typename Read>
  auto each(const Read& read) const {
    std::vector<decltype(read(*this))> values;
    values.reserve(size());
    for (std::size_t i = 0; i < size(); ++i) {
      values.push_back(read(at(i)));
    }
    return values;
  }

  /// Visits the entries of this list without unpacking a long one. An entry lives only during its
  /// visit, and one that `visit` fails on is visited again, to name its place.
  void for_each(const std::function<void(const Field&)>& visit) const;

  Integer integer() const;  ///< From a decimal string or a bare integer.
  std::vector<Integer> integers() const;
  bool boolean() const;
  const std::string& string() const;

  [[noreturn]] void fail(const char* code, const std::string& cause) const;

 private:
  Field(const Json& root, const Json& value, bool in_response)
      : root_(&root), value_(&value), in_response_(in_response) {}

  const Json* root_;  ///< The place is named only on a failure, by a search from here.
  const Json* value_;
  bool in_response_;
};

}  // namespace qrefine::oracle
