#include "base/word.hpp"
#include "primes/factor/lazy_montgomery.hpp"

namespace seminum::primes {
namespace {

/// Digits are below 3 * 2^29 in size and the top one is far smaller, so a column is below 31 * 2^58.
template <int size>
SEMINUM_INLINE simd::I32x4 lazy_product(simd::I32x4 a, simd::I32x4 b, const simd::I32x4& modulus,
                                        std::uint32_t negated_inverse) {
  constexpr unsigned width = LazyMontgomery::digit_bits;
  constexpr std::uint32_t mask = (1U << width) - 1;
  const auto widen = [](std::int64_t digit) { return static_cast<std::int64_t>(kept_scalar(digit)); };
  std::int64_t columns[2 * size] = {};
  std::int64_t second[size];
  std::int64_t modulus_digits[size];
#pragma GCC unroll 4
  for (int index = 0; index < size; ++index) {
    second[index] = widen(b[index]);
    modulus_digits[index] = widen(modulus[index]);
  }
#pragma GCC unroll 4
  for (int row = 0; row < size; ++row) {
    const std::int64_t first = widen(a[row]);
#pragma GCC unroll 4
    for (int index = 0; index < size; ++index) columns[row + index] += first * second[index];
    const std::int64_t quotient = (static_cast<std::uint32_t>(columns[row]) * negated_inverse) & mask;
#pragma GCC unroll 4
    for (int index = 0; index < size; ++index) columns[row + index] += quotient * modulus_digits[index];
    columns[row + 1] += columns[row] >> width;
  }
  simd::I32x4 product{};
#pragma GCC unroll 4
  for (int index = 0; index + 1 < size; ++index) {
    product[index] = static_cast<std::int32_t>(columns[size + index] & mask);
    columns[size + index + 1] += columns[size + index] >> width;
  }
  product[size - 1] = static_cast<std::int32_t>(columns[2 * size - 1]);
  return product;
}

}  // namespace

[[gnu::noinline]] LazyMontgomery::Residue LazyMontgomery::multiply(Residue a, Residue b) const {
  return digits_ == 3 ? lazy_product<3>(a, b, modulus_, negated_inverse_)
                      : lazy_product<4>(a, b, modulus_, negated_inverse_);
}

}  // namespace seminum::primes
