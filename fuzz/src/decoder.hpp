#pragma once

#include <array>
#include <vector>

#include "drawing/source.hpp"
#include "protocol/values.hpp"

namespace qrefine::fuzz {

/// Reads the values of one request almost straight from a fuzzer's bytes. Later values are often
/// made of earlier ones, so that they share factors. Most are valid.
class Decoder {
 public:
  using Integer = oracle::Integer;

  /// Numbers get about `bits` bits at most. Unless `may_be_invalid`, no value is invalid by design.
  Decoder(oracle::Source& source, unsigned bits, bool may_be_invalid)
      : source_(source), bits_(bits), may_be_invalid_(may_be_invalid) {}

  /// Whether to make the next value wrong on purpose.
  bool errs() { return may_be_invalid_ && source_.below(8) == 7; }

  Integer positive();
  Integer integer();
  Integer nonzero();

  // The values below belong to one order, chosen by the first call.
  Integer discriminant();
  Integer overorder();  ///< Its discriminant.
  oracle::Triple ideal();
  oracle::Coordinates element(bool is_integral);
  std::array<Integer, 3> form();

  // Products of a few shared factors that nearly fill a machine word, where overflow lurks. One
  // longer value would take the whole problem off the engine's paths for words.
  Integer word_integer();
  oracle::Triple word_ideal();

 private:
  Integer fresh_positive();
  void choose_order();
  oracle::Triple fresh_ideal();
  oracle::Triple derived_ideal();

  oracle::Source& source_;
  unsigned bits_;
  bool may_be_invalid_;
  Integer discriminant_;
  Integer conductor_;
  std::vector<Integer> numbers_;
  std::vector<oracle::Triple> ideals_;
  std::vector<oracle::Coordinates> elements_;
};

}  // namespace qrefine::fuzz
