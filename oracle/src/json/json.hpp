#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace qrefine::oracle {

/// A JSON value. Numbers keep their text, so no digit is lost, and objects keep their order.
class Json {
 public:
  using Array = std::vector<Json>;
  using Object = std::vector<std::pair<std::string, Json>>;

  Json();  ///< null
  Json(const Json&);
  Json(Json&&) noexcept;
  Json& operator=(const Json&);
  Json& operator=(Json&&) noexcept;
  ~Json();

  static Json boolean(bool value);
  static Json count(std::uint64_t value);
  static Json number(std::string token);
  static Json string(std::string text);
  static Json array(Array items = {});
  static Json object(Object members = {});

  /// A list of `size` entries that stays text until items() is called, in a fifth of the memory.
  /// Each piece holds one or more entries, as compact JSON with commas between them.
  static Json packed(std::vector<std::string> pieces, std::size_t size);
  static constexpr std::size_t piece_entries = 4096;  ///< A good length for a piece.

  bool is_null() const;
  bool is_boolean() const;
  bool is_number() const;
  bool is_string() const;
  bool is_array() const;
  bool is_object() const;

  // Each accessor needs a value of its kind. Input is read through Field, which checks first.
  bool truth() const;
  const std::string& text() const;  ///< A string's content or a number's token.
  const Array& items() const;
  Array& items();
  const Object& members() const;
  Object& members();

  // These need a list, and leave a packed one packed.
  std::size_t size() const;
  void for_each_item(const std::function<void(const Json&)>& visit) const;  ///< Of temporaries.
  const std::vector<std::string>* pieces() const;  ///< nullptr unless it is packed.

  /// The member of that name, or nullptr if there is none or this is no object. A member that is
  /// null counts as absent, since that is how many languages write an absent field. "id" is the
  /// exception: it is its sender's own value, and is echoed whatever it is.
  const Json* find(std::string_view key) const;
  Json* find(std::string_view key);

  /// Replaces or appends a member.
  Json& set(std::string_view key, Json value);

  bool operator==(const Json& other) const;

 private:
  struct Number {
    std::string token;
    bool operator==(const Number&) const = default;
  };
  struct Packed;
  std::variant<std::monostate, bool, Number, std::string, Array, Object, std::shared_ptr<Packed>>
      value_;
};

/// Reads one JSON text. Throws Error with the code `syntax` or `limit`.
Json parse_json(std::string_view text);

/// The compact text of a value: one line of valid UTF-8.
std::string dump(const Json& value);

/// The start of dump(value), for messages.
std::string excerpt(const Json& value);

}  // namespace qrefine::oracle
