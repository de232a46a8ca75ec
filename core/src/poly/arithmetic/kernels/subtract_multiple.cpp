#include "base/heartbeat.hpp"
#include "base/word.hpp"
#include "poly/terms.hpp"
#include "transform/ntt/ntt_tables.hpp"

namespace seminum::poly {

void subtract_multiple(const WordResidues& ring, std::uint32_t* target, Terms<WordResidues> terms,
                       std::uint32_t factor) {
  using simd::U32x4;
  heartbeat(terms.size());
  const std::uint32_t negated = ring.neg(factor);
  std::size_t index = 0;
  // Shoup's products lie below twice the modulus, which has to fit a lane.
  if (terms.size() >= 4 && ring.value() >> 31 == 0) {
    const U32x4 modulus = simd::splat(static_cast<std::uint32_t>(ring.value()));
    const auto quotient = static_cast<std::uint32_t>((std::uint64_t{negated} << 32) / ring.value());
    const transform::ShoupFactor multiplier{simd::splat(negated), simd::splat(quotient)};
    for (; index + 4 <= terms.size(); index += 4) {
      const U32x4 product = transform::multiply(simd::load<U32x4>(terms.data() + index), multiplier, modulus);
      const U32x4 sum = simd::reduce_once(product, modulus) + simd::load<U32x4>(target + index);
      simd::store(target + index, simd::reduce_once(sum, modulus));
    }
  } else if (terms.size() >= 4 && ring.value() % 2 == 1) {
    // Montgomery's do not.
    const auto value = static_cast<std::uint32_t>(ring.value());
    const U32x4 modulus = simd::splat(value);
    const U32x4 scaled = simd::splat(ring.reduce(std::uint64_t{factor} << 32));
    const U32x4 cancelling = scaled * inverse_of_odd(value);
    const auto subtract = [&](U32x4 a, U32x4 b) { return a - b + (simd::as<U32x4>(a < b) & modulus); };
#pragma GCC unroll 1
    for (; index + 4 <= terms.size(); index += 4) {
      const auto term = simd::load<U32x4>(terms.data() + index);
      const U32x4 product =
          subtract(simd::multiply_high(term, scaled), simd::multiply_high(term * cancelling, modulus));
      simd::store(target + index, subtract(simd::load<U32x4>(target + index), product));
    }
  }
  for (; index < terms.size(); ++index) ring.add_product(target[index], terms[index], negated);
}

}  // namespace seminum::poly
