#pragma once

// The objects of FLINT and Arb that radicals need, as values.

#include <gmp.h>  // FLINT 3 declares its mpz functions only after this.

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

#if __FLINT_RELEASE >= 30000
#include <flint/acb.h>
#include <flint/arb.h>
#include <flint/arb_fmpz_poly.h>
#else
#include <acb.h>
#include <arb_fmpz_poly.h>
#endif

#include <utility>

namespace qrefine::oracle::radicals {

inline void initialize(fmpq* x) { fmpq_init(x); }
inline void initialize(fmpz_poly_struct* x) { fmpz_poly_init(x); }
inline void initialize(fmpq_poly_struct* x) { fmpq_poly_init(x); }
inline void initialize(fmpz_poly_factor_struct* x) { fmpz_poly_factor_init(x); }
inline void initialize(acb_struct* x) { acb_init(x); }

inline void release(fmpq* x) { fmpq_clear(x); }
inline void release(fmpz_poly_struct* x) { fmpz_poly_clear(x); }
inline void release(fmpq_poly_struct* x) { fmpq_poly_clear(x); }
inline void release(fmpz_poly_factor_struct* x) { fmpz_poly_factor_clear(x); }
inline void release(acb_struct* x) { acb_clear(x); }

inline void assign(fmpq_poly_struct* x, const fmpq_poly_struct* y) { fmpq_poly_set(x, y); }

/// Starts as 0, and converts to the pointer that the libraries' functions take.
template <class Struct>
class Value {
 public:
  Value() { initialize(&value_); }
  Value(const Value& other) : Value() { assign(&value_, &other.value_); }
  Value(Value&& other) noexcept : Value() { std::swap(value_, other.value_); }
  Value& operator=(Value other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Value() { release(&value_); }

  operator Struct*() { return &value_; }
  operator const Struct*() const { return &value_; }
  Struct* operator->() { return &value_; }
  const Struct* operator->() const { return &value_; }

 private:
  Struct value_;
};

using Fraction = Value<fmpq>;
using Polynomial = Value<fmpq_poly_struct>;
using IntegerPolynomial = Value<fmpz_poly_struct>;
using Factors = Value<fmpz_poly_factor_struct>;
using Ball = Value<acb_struct>;

}  // namespace qrefine::oracle::radicals
