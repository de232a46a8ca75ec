#pragma once

#include <cstdint>

#include "base/buffer.hpp"

namespace seminum::transform {

/// The powers of exp(2 pi i / order), for an order below 2^32. Each is within `error` of the true value. They
/// are computed in fixed point, so that the bound does not rest on the platform's sine and cosine.
class UnitRoots {
 public:
  /// Each part is off by at most 2^-54 from rounding and 2^-57 from the fixed-point steps.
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
