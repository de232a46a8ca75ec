#pragma once

#include <gmp.h>

#include <vector>

#include "seminum/integer/integer.hpp"

namespace seminum::testing {

/// An mpz_t that converts from and to Integer through bare limbs, with none of our arithmetic.
class Gmp {
 public:
  Gmp() { mpz_init(value_); }
  explicit Gmp(const Integer& integer) : Gmp() {
    mpz_import(value_, integer.limbs().size(), -1, sizeof(Limb), 0, 0, integer.limbs().data());
    if (integer.is_negative()) mpz_neg(value_, value_);
  }
  Gmp(const Gmp&) = delete;
  Gmp& operator=(const Gmp&) = delete;
  ~Gmp() { mpz_clear(value_); }

  operator mpz_ptr() { return value_; }

  [[nodiscard]] Integer integer() const {
    std::vector<Limb> limbs(mpz_sizeinbase(value_, 2) / limb_bits + 1);
    mpz_export(limbs.data(), nullptr, -1, sizeof(Limb), 0, 0, value_);
    return Integer::from_limbs(limbs, mpz_sgn(value_) < 0);
  }

 private:
  mpz_t value_;
};

/// The result of a GMP function such as mpz_mul on these operands.
template <class Function, class... Operands>
Integer by_gmp(Function function, const Operands&... operands) {
  Gmp result;
  function(result, Gmp(operands)...);
  return result.integer();
}

}  // namespace seminum::testing
