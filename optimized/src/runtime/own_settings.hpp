#pragma once

#include <mpfr.h>

#include <cfenv>

namespace qrefine::optimized {

/// Sets aside the host program's settings of this thread, and puts them back when it ends: MPFR's
/// exponent range and flags, and the rounding mode, traps and flags of doubles. One must live
/// wherever a result rests on MPFR or on doubles, also through FLINT and Arb.
class OwnSettings {
 public:
  OwnSettings() {
    std::fegetenv(&environment_);
    std::fesetenv(FE_DFL_ENV);
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
  }
  OwnSettings(const OwnSettings&) = delete;
  OwnSettings& operator=(const OwnSettings&) = delete;
  ~OwnSettings() {
    mpfr_set_emin(emin_);
    mpfr_set_emax(emax_);
    mpfr_flags_restore(flags_, MPFR_FLAGS_ALL);
    std::fesetenv(&environment_);
  }

 private:
  std::fenv_t environment_{};
  mpfr_exp_t emin_ = mpfr_get_emin();
  mpfr_exp_t emax_ = mpfr_get_emax();
  mpfr_flags_t flags_ = mpfr_flags_save();
};

}  // namespace qrefine::optimized
