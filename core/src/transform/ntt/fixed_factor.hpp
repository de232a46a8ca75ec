#pragma once

#include <vector>

#include "transform/ntt/ntt_tables.hpp"

namespace seminum::transform {

/// One factor of many products that wrap around at `length()` terms. Where the modulus allows the NTT, it is
/// transformed only once.
class FixedFactor {
 public:
  /// The length is at least that asked for and that of the factor.
  FixedFactor(Words factor, std::size_t length, const WordModulus& modulus);

  [[nodiscard]] std::size_t length() const { return shape_.length(); }
  /// Whether products are taken modulo x^length - 1, and not x^length + 1.
  [[nodiscard]] bool is_cyclic() const { return points_.size() != 0; }

  /// Terms [begin, begin + slice.size()) of the wrapped product. Neither the slice nor `other` is empty, or
  /// reaches past the length.
  void multiply(std::span<std::uint32_t> slice, std::size_t begin, Words other) const;

 private:
  WordModulus modulus_;
  Shape shape_;
  Buffer<simd::U32x4> points_;
  std::vector<std::uint32_t> terms_;
};

/// The same modulo a double word, where it is transformed once for each prime.
class WideFixedFactor {
 public:
  WideFixedFactor(WideWords factor, std::size_t length, const WideModulus& modulus);

  [[nodiscard]] std::size_t length() const { return shape_.length(); }
  static bool is_cyclic() { return true; }
  void multiply(std::span<std::uint64_t> slice, std::size_t begin, WideWords other) const;

 private:
  WideModulus modulus_;
  Shape shape_;
  std::size_t size_;
  Buffer<simd::U32x4> points_;
};

}  // namespace seminum::transform
