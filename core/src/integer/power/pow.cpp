#include "seminum/integer/pow.hpp"

#include "base/fail.hpp"
#include "integer/power/binary_power.hpp"

namespace seminum {

Integer pow(const Integer& base, const Integer& exponent) {
  if (exponent.is_zero()) return 1;
  if (base.bit_length() == 1) return exponent.is_odd() ? base : 1;
  if (exponent.is_negative()) {
    if (base.is_zero())
      fail(ErrorCode::division_by_zero, "0 cannot be raised to the negative exponent {}", {exponent});
    fail(ErrorCode::invalid_input,
         "the exponent {} is negative, so the power of {} is a fraction; use a rational base",
         {exponent, base});
  }
  if (base.is_zero()) return 0;
  if (exponent == 1 && base.fits_int64()) return base;
  require_bits(log2(base) * exponent.to_double() + 0.5);
  const std::size_t twos = base.trailing_zeros();
  const Integer odd_power =
      binary_power(base >> twos, exponent, [](const Integer& a, const Integer& b) { return a * b; });
  return odd_power << static_cast<std::size_t>(twos * exponent.to_uint64());
}

}  // namespace seminum
