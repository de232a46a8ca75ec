#include <algorithm>

#include "base/heartbeat.hpp"
#include "base/simd.hpp"
#include "transform/convolve.hpp"

namespace seminum::transform {

void convolve_classical(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b,
                        const WordModulus& modulus, bool subtract) {
  if (a.size() < b.size()) std::swap(a, b);
  // The halves of the products are summed apart, so that a term is reduced only at its end.
  const auto reduce = [&](std::uint64_t wrapped_sum, std::uint64_t upper_sum) {
    if (upper_sum >> 31 == 0) return modulus.reduce(wrapped_sum);
    const std::uint64_t lower_sum = wrapped_sum - (upper_sum << 32);
    return modulus.reduce((std::uint64_t{modulus.reduce(upper_sum + (lower_sum >> 32))} << 32) |
                          static_cast<std::uint32_t>(lower_sum));
  };
  for (std::size_t index = 0; index < slice.size(); ++index) {
    heartbeat(b.size());
    const std::size_t term = begin + index;
    const std::size_t stop = std::min(term + 1, b.size());
    std::size_t at = term < a.size() ? 0 : term - a.size() + 1;
    simd::U64x2 wrapped{};
    simd::U64x2 upper{};
    for (; at + 4 <= stop; at += 4) {
      const auto backward = simd::load<simd::U32x4>(a.data() + (term - at - 3));
      const simd::U32x4 from_a = __builtin_shufflevector(backward, backward, 3, 2, 1, 0);
      const auto from_b = simd::load<simd::U32x4>(b.data() + at);
      const simd::U64x2 low = simd::widening_multiply_low(from_a, from_b);
      const simd::U64x2 high = simd::widening_multiply_high(from_a, from_b);
      wrapped += low + high;
      upper += (low >> 32) + (high >> 32);
    }
    std::uint64_t wrapped_sum = wrapped[0] + wrapped[1];
    std::uint64_t upper_sum = upper[0] + upper[1];
    for (; at < stop; ++at) {
      const std::uint64_t product = std::uint64_t{a[term - at]} * b[at];
      wrapped_sum += product;
      upper_sum += product >> 32;
    }
    const std::uint32_t sum = reduce(wrapped_sum, upper_sum);
    slice[index] = subtract ? modulus.sub(slice[index], sum) : sum;
  }
}

bool all_below(Words values, std::uint64_t bound) {
  std::uint32_t largest = 0;
  for (const std::uint32_t value : values) largest = std::max(largest, value);
  return largest < bound;
}

}  // namespace seminum::transform
