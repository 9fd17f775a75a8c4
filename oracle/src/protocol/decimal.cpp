#include "protocol/decimal.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <charconv>

namespace qrefine::oracle {
namespace {

/// Short numbers are converted in groups of 19 digits, the most that fit a limb.
constexpr std::size_t group_digits = 19;
constexpr mp_limb_t group_base = 10'000'000'000'000'000'000U;
constexpr std::size_t most_decimal_groups = 16;

/// Writes the last `count` digits of `value` before `end`.
void write_digits_before(char* end, mp_limb_t value, int count) {
  for (auto rest = static_cast<std::uint32_t>(value); count > 0; --count, rest /= 10) {
    *--end = static_cast<char>('0' + rest % 10);
  }
}

}  // namespace

void append_decimal(std::string& out, std::uint64_t value) {
  std::array<char, 20> digits;
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
  out.append(digits.data(), end - digits.data());
}

void append_decimal(std::string& out, const Integer& value) {
  auto size = static_cast<mp_size_t>(mpz_size(value.get_mpz_t()));
  if (size >= mp_size_t{most_decimal_groups}) {
    out += value.get_str();
    return;
  }
  std::array<mp_limb_t, most_decimal_groups> limbs{};
  std::copy_n(mpz_limbs_read(value.get_mpz_t()), size, limbs.begin());
  std::array<char, group_digits * most_decimal_groups> digits;
  char* const end = digits.data() + digits.size();
  char* begin = end;
  for (; size > 1; size -= limbs[size - 1] == 0 ? 1 : 0, begin -= group_digits) {
    const mp_limb_t group = mpn_divrem_1(limbs.data(), 0, limbs.data(), size, group_base);
    // Three parts, whose divisions need not wait for one another.
    write_digits_before(begin, group % 1'000'000, 6);
    write_digits_before(begin - 6, group / 1'000'000 % 1'000'000, 6);
    write_digits_before(begin - 12, group / 1'000'000'000'000, 7);
  }
  if (value < 0) {
    out += '-';
  }
  append_decimal(out, std::uint64_t{limbs[0]});
  out.append(begin, end - begin);
}

Integer from_decimal(std::string_view digits) {
  assert(!digits.empty() && digits.find_first_not_of("0123456789") == std::string_view::npos);
  const std::size_t groups = (digits.size() + group_digits - 1) / group_digits;
  if (groups > most_decimal_groups) {
    return Integer(std::string(digits), 10);
  }
  std::array<mp_limb_t, most_decimal_groups> limbs{};
  mp_size_t size = 0;
  for (std::size_t left = groups; left-- > 0;) {
    mp_limb_t carry = 0;
    for (; digits.size() > left * group_digits; digits.remove_prefix(1)) {
      carry = 10 * carry + static_cast<mp_limb_t>(digits.front() - '0');
    }
    for (mp_size_t i = 0; i < size; ++i) {
      __extension__ const auto sum = static_cast<unsigned __int128>(limbs[i]) * group_base + carry;
      limbs[i] = static_cast<mp_limb_t>(sum);
      carry = static_cast<mp_limb_t>(sum >> 64);
    }
    limbs[size++] = carry;
  }
  mpz_t view;
  return Integer(mpz_roinit_n(view, limbs.data(), size));
}

}  // namespace qrefine::oracle
