#include <cstring>

#include "base/simd.hpp"
#include "primes/siqs/sieve_roots.hpp"

namespace seminum::primes {
namespace {

using simd::U32x4;

/// a b / 2^32 modulo odd primes, in [0, p), where a b < 2^32 p.
SEMINUM_INLINE U32x4 montgomery_product(U32x4 a, U32x4 b, U32x4 primes, U32x4 inverses) {
  const U32x4 difference = simd::multiply_high(a, b) - simd::multiply_high(a * b * inverses, primes);
  return simd::min(difference, difference + primes);
}

/// Writes the inverse of a prime q < 2^16 modulo each prime p of the base: (1 + p (q - 1/p mod q)) / q.
void invert_modulo_base(std::uint32_t* results, const FactorBase& base, std::uint32_t q_index) {
  const std::uint32_t q = base.primes[q_index];
  const std::uint32_t exact_divider = base.inverses[q_index];
  const Buffer<std::uint32_t> inverses(q);
  inverses[0] = 0;
  inverses[1] = 1;
  inverses[q - 1] = q - 1;
  for (std::uint32_t value = 2; 2 * value < q; ++value) {
    inverses[q - value] = q / value * inverses[q % value] % q;
    inverses[value] = q - inverses[q - value];
  }
  const std::uint32_t* primes = base.primes.data();
  std::uint32_t multiple_below = 0;
  for (std::uint32_t index = 0, size = base.size; index < size; ++index) {
    const std::uint32_t prime = primes[index];
    while (prime - multiple_below >= q) multiple_below += q;
    results[index] = (1 + prime * (q - inverses[prime - multiple_below])) * exact_divider;
  }
  results[q_index] = 0;
}

}  // namespace

void SieveRoots::start(std::span<const std::uint32_t> a_indices, const std::uint32_t* shares) {
  a_indices_ = a_indices;
  const std::uint32_t size = base_.size;
  for (std::size_t term = 0; term < a_indices.size(); ++term)
    invert_modulo_base(&moves_[term * size], base_, a_indices[term]);

  // The roots are (+-sqrt(discriminant) - B) / 2A, where B / 2A is the sum of share / q, perhaps plus a half.
  const U32x4 half_mask = simd::splat(base_.discriminant.is_odd() ? ~0U : 0U);
  const U32x4 centre = simd::splat(base_.interval / 2);
  for (std::uint32_t index = 0; index < size; index += 4) {
    const auto primes = simd::load<U32x4>(&base_.primes[index]);
    const auto inverses = simd::load<U32x4>(&base_.inverses[index]);
    const auto radix_squares = simd::load<U32x4>(&base_.radix_squares[index]);
    const auto multiply = [&](U32x4 a, U32x4 b) { return montgomery_product(a, b, primes, inverses); };
    const auto subtract = [&](U32x4 a, U32x4 b) { return simd::min(a - b, a - b + primes); };
    const U32x4 half = (primes + 1) >> 1;
    U32x4 middle = subtract(multiply(multiply(centre, radix_squares), simd::splat(1U)), half & half_mask);
    U32x4 spread = multiply(simd::load<U32x4>(&base_.square_roots[index]), multiply(half, radix_squares));
    for (std::size_t term = 0; term < a_indices.size(); ++term) {
      std::uint32_t* moves = &moves_[term * size + index];
      const U32x4 scaled_inverse = multiply(simd::load<U32x4>(moves), radix_squares);
      const U32x4 part = multiply(scaled_inverse, simd::splat(shares[term]));
      spread = multiply(spread, scaled_inverse);
      middle = subtract(middle, part);
      simd::store(moves, simd::reduce_once(part + part, primes));
    }
    // One move ahead, for the flip below to take back.
    middle = simd::reduce_once(middle + simd::load<U32x4>(&moves_[index]), primes);
    simd::store(&first_[index], subtract(middle, spread));
    simd::store(&second_[index], simd::reduce_once(middle + spread, primes));
  }
  std::memcpy(strides_.data(), base_.primes.data(), size * sizeof(std::uint32_t));
  for (const std::uint32_t index : a_indices) {
    strides_[index] = base_.interval + 1;
    first_[index] = base_.interval;
    second_[index] = base_.interval;
    for (std::size_t term = 0; term < a_indices.size(); ++term) moves_[term * size + index] = 0;
  }
  flip(0, false);
}

[[gnu::noinline]] void SieveRoots::flip(std::size_t term, bool becomes_negative) {
  const std::uint32_t size = base_.size;
  const std::uint32_t* strides = strides_.data();
  const std::uint32_t* moves = &moves_[term * size];
  std::uint32_t* first = first_.data();
  std::uint32_t* second = second_.data();
  std::uint16_t* short_roots = short_roots_.data();
  // A move down by m is one up by p - m, which is (m xor all ones) + p + 1.
  const U32x4 down = simd::splat(becomes_negative ? 0U : ~0U);
  for (std::uint32_t index = 0; index < size; index += 8) {
    U32x4 roots[2][2];
#pragma GCC unroll 2
    for (std::uint32_t half = 0; half < 2; ++half) {
      const std::uint32_t at = index + 4 * half;
      const auto primes = simd::load<U32x4>(strides + at);
      const U32x4 move = (simd::load<U32x4>(moves + at) ^ down) - down + (primes & down);
      roots[0][half] = simd::reduce_once(simd::load<U32x4>(first + at) + move, primes);
      roots[1][half] = simd::reduce_once(simd::load<U32x4>(second + at) + move, primes);
      simd::store(first + at, roots[0][half]);
      simd::store(second + at, roots[1][half]);
    }
    simd::store(short_roots + 2 * index, simd::lower_halves(roots[0][0], roots[0][1]));
    simd::store(short_roots + 2 * index + 8, simd::lower_halves(roots[1][0], roots[1][1]));
  }
}

}  // namespace seminum::primes
