#pragma once

#include <mpfr.h>

#include <cfenv>

namespace qrefine::reference {

/// While it lives, MPFR has its whole exponent range, and doubles round to nearest and do not trap.
/// Then the host's settings and flags return.
class DefaultNumerics {
 public:
  DefaultNumerics() {
    std::feholdexcept(&doubles_);
    std::fesetround(FE_TONEAREST);
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
  }
  DefaultNumerics(const DefaultNumerics&) = delete;
  DefaultNumerics& operator=(const DefaultNumerics&) = delete;
  ~DefaultNumerics() {
    mpfr_set_emin(least_);
    mpfr_set_emax(greatest_);
    mpfr_flags_restore(flags_, MPFR_FLAGS_ALL);
    std::fesetenv(&doubles_);
  }

 private:
  mpfr_exp_t least_ = mpfr_get_emin();
  mpfr_exp_t greatest_ = mpfr_get_emax();
  mpfr_flags_t flags_ = mpfr_flags_save();
  std::fenv_t doubles_{};
};

}  // namespace qrefine::reference
