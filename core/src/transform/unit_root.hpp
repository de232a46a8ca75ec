#pragma once

#include <cstdint>

#include "base/buffer.hpp"

namespace seminum::transform {

/// The powers of exp(2 pi i / order), for an order below 2^32. Each is within `error` of the true value. They
/// are computed in fixed point, so that the bound does not rest on the platform's sine and cosine.
class UnitRoots {
 public:
  /// Each part is off by at most 2^-57 from the fixed-point steps and 2^-54 from rounding to a double, and
  /// sqrt(2) (2^-57 + 2^-54) < 0.8 2^-53. The steps, in units of 2^-62:
  /// - The angle x <= pi / 4 is off by less than 1: half a unit for each of its two truncations, of which the
  ///   first is scaled by pi / 4, and 0.06 for the constant. Its square is truncated by less than 1/4.
  /// - A step of Horner's rule with the divisor k turns an error e into less than 1 + (x^2 e + 1/4) / k. That
  ///   stays below 1.1 until the last step, and ends below 1.5 for the cosine and 1.2 for sin(x) / x, which
  ///   gives 2 for the sine. With the angle's error, each part of a table entry is off by less than 3.
  /// - The product of two entries is then off by less than 2 sqrt(2) 3 < 9. Each of its parts takes two
  ///   truncations to a multiple of 4, for a total below 17, where 2^-57 is 32.
  static constexpr double error = 0.8 * 0x1p-53;

  struct Root {
    double re;
    double im;
  };

  /// Takes time and memory in proportion to the square root of the order.
  explicit UnitRoots(std::uint64_t order);

  /// For an exponent below the order.
  [[nodiscard]] Root power(std::uint64_t exponent) const;

 private:
  /// Scaled by 2^62.
  struct FixedRoot {
    std::int64_t re;
    std::int64_t im;
  };

  static FixedRoot evaluate(std::uint64_t exponent, std::uint64_t order);

  unsigned fine_bits_;
  Buffer<FixedRoot> fine_;
  Buffer<FixedRoot> coarse_;
};

}  // namespace seminum::transform
