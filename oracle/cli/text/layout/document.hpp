#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/layout/title.hpp"
#include "text/lines.hpp"
#include "text/syntax/calculator.hpp"
#include "text/syntax/lists.hpp"

namespace qrefine::oracle {

/// What all text files share: comments, titles, prompts, the discriminant and definitions.
/// A subclass reads the data.
class Document {
 public:
  explicit Document(const std::optional<Integer>& discriminant);
  virtual ~Document() = default;

  /// Throws Error with the line, the column and the cause.
  void read(ByteSource source);

 protected:
  /// Sees each line first, with its empty cells. True if it has dealt with it.
  virtual bool read_table_line(std::string_view /*line*/) { return false; }

  virtual void read_data(const CellList& list) = 0;

  /// Throws Misread if another discriminant holds already.
  void set_discriminant(std::string_view text);

  /// Counts towards the limit. After the first input, no line is a title.
  void count_input(std::string_view where);

  /// Throws Misread unless the cells are separate numbers beyond doubt.
  void require_plain_list(const CellList& list);

  /// Throws Misread if the last title may be the header of these columns.
  void require_no_header(const CellList& list, bool blanks_separate) const;

  /// The fault with its place in the current line.
  Error placed(const Misread& fault) const;

  Calculator calculator_;
  std::vector<std::string> notes_;
  std::optional<Error> doubt_;  ///< Thrown at the end, unless a later line has cleared it.

 private:
  void read_line(std::string_view line);
  bool read_discriminant_line(std::string_view line);
  bool read_definition(std::string_view line);
  bool skip_title(std::string_view line);
  void finish();

  std::string line_;  ///< Respelt.
  std::size_t line_number_ = 0;
  std::size_t inputs_ = 0;
  bool from_flag_;
  std::optional<bool> prompted_;  ///< Whether the data lines follow a prompt.
  std::optional<Title> title_;
  std::optional<Error> only_prose_;
  std::optional<std::pair<Integer, Error>> title_claim_;
  std::map<std::string, Error, std::less<>> unused_;
};

}  // namespace qrefine::oracle
