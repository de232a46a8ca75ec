#include "transform/ntt/multiprime.hpp"

#include <algorithm>

namespace seminum::transform {

void reduce_modulo_prime(std::uint32_t* residues, NttOperand operand, const NttTables& tables) {
  using simd::U32x4;
  using simd::U64x2;
  const U32x4 modulus = simd::splat(static_cast<std::uint32_t>(tables.modulus().value()));
  const ShoupFactor one = tables.factor(1);
  const ShoupFactor radix = tables.factor(tables.modulus().reduce(std::uint64_t{1} << 32));
  const std::size_t width = operand.is_wide ? 8 : 4;
  U64x2 last[2] = {};
#pragma GCC unroll 1
  for (std::size_t index = 0; index < operand.size; index += 4) {
    const auto* bytes = static_cast<const std::uint8_t*>(operand.words) + index * width;
    if (index + 4 > operand.size)
      bytes = static_cast<std::uint8_t*>(std::memcpy(last, bytes, (operand.size - index) * width));
    auto lower = simd::load<U32x4>(bytes);
    U32x4 sum{};
    if (operand.is_wide) {
      const auto second = simd::load<U64x2>(bytes + 16);
      sum = multiply(simd::upper_halves(simd::as<U64x2>(lower), second), radix, modulus);
      lower = simd::lower_halves(simd::as<U64x2>(lower), second);
    }
    sum = simd::reduce_once(sum + multiply(lower, one, modulus), modulus + modulus);
    simd::store(residues + index, simd::reduce_once(sum, modulus));
  }
}

void garner_step(std::uint32_t* digits, const std::uint32_t* lower, std::size_t size,
                 const ShoupFactor& factor, std::uint32_t prime) {
  using simd::U32x4;
  const U32x4 modulus = simd::splat(prime);
  const ShoupFactor multiplier = factor;
#pragma GCC unroll 1
  for (std::size_t index = 0; index < size; index += 4) {
    const U32x4 difference =
        simd::load<U32x4>(digits + index) + (modulus + modulus) - simd::load<U32x4>(lower + index);
    simd::store(digits + index, simd::reduce_once(multiply(difference, multiplier, modulus), modulus));
  }
}

void join_mixed_radix(std::span<std::uint64_t> residues, const std::uint32_t* digits, std::size_t stride,
                      std::size_t places, const WideModulus& modulus) {
  using simd::U32x4;
  using simd::U64x2;
  U32x4 weights[ntt_primes.size()][2];
  std::uint64_t weight = 1;
#pragma GCC unroll 1
  for (std::size_t place = 0; place < places; ++place) {
    weights[place][0] = simd::splat(static_cast<std::uint32_t>(weight));
    weights[place][1] = simd::splat(static_cast<std::uint32_t>(weight >> 32));
    weight = modulus.mul(weight, ntt_primes[place]);
  }
#pragma GCC unroll 1
  for (std::size_t index = 0; index < residues.size(); index += 4) {
    // The first weight is 1, and the other primes add up to less than 2^32, so no sum overflows.
    U64x2 lower[2] = {};
    U64x2 upper[2] = {};
#pragma GCC unroll 1
    for (std::size_t place = 0; place < places; ++place) {
      const auto digit = simd::load<U32x4>(digits + place * stride + index);
      lower[0] += simd::widening_multiply_low(digit, weights[place][0]);
      lower[1] += simd::widening_multiply_high(digit, weights[place][0]);
      upper[0] += simd::widening_multiply_low(digit, weights[place][1]);
      upper[1] += simd::widening_multiply_high(digit, weights[place][1]);
    }
    std::uint64_t high[4];
    std::uint64_t low[4];
    for (std::size_t half = 0; half < 2; ++half) {
      simd::store(high + 2 * half, (upper[half] + (lower[half] >> 32)) >> 32);
      simd::store(low + 2 * half, lower[half] + (upper[half] << 32));
    }
    const std::size_t lanes = std::min<std::size_t>(4, residues.size() - index);
#pragma GCC unroll 1
    for (std::size_t lane = 0; lane < lanes; ++lane)
      residues[index + lane] = modulus.reduce(high[lane], low[lane]);
  }
}

}  // namespace seminum::transform
