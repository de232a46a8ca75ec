#pragma once

#include <cstdint>
#include <optional>
#include <utility>

namespace seminum {

/// Arithmetic on residues in [0, m) for a modulus from 1 to 2^32, by Barrett's reduction.
class WordModulus {
 public:
  static constexpr std::uint64_t largest = std::uint64_t{1} << 32;

  explicit WordModulus(std::uint64_t modulus);

  [[nodiscard]] std::uint64_t value() const { return modulus_; }
  [[nodiscard]] std::uint32_t reduce(std::uint64_t value) const;

  [[nodiscard]] std::uint32_t add(std::uint32_t a, std::uint32_t b) const {
    const std::uint64_t sum = std::uint64_t{a} + b;
    return static_cast<std::uint32_t>(sum >= modulus_ ? sum - modulus_ : sum);
  }
  [[nodiscard]] std::uint32_t sub(std::uint32_t a, std::uint32_t b) const {
    return a - b + (a < b ? static_cast<std::uint32_t>(modulus_) : 0);
  }
  [[nodiscard]] std::uint32_t neg(std::uint32_t a) const { return sub(0, a); }
  [[nodiscard]] std::uint32_t mul(std::uint32_t a, std::uint32_t b) const {
    return reduce(std::uint64_t{a} * b);
  }
  [[nodiscard]] std::uint32_t pow(std::uint32_t base, std::uint64_t exponent) const;
  [[nodiscard]] std::optional<std::uint32_t> try_inverse(std::uint32_t value) const;

 private:
  std::uint64_t modulus_;
  std::uint64_t reciprocal_;
};

}  // namespace seminum
