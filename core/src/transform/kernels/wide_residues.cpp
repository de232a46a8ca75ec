#include <algorithm>

#include "base/heartbeat.hpp"
#include "base/simd.hpp"
#include "transform/convolve.hpp"

namespace seminum::transform {
namespace {

/// A sum of products of 32-bit words. Their upper halves are summed too, which tells how often it wrapped.
struct HalvedSum {
  simd::U64x2 wrapped{};
  simd::U64x2 upper{};

  SEMINUM_INLINE void add(simd::U64x2 products) {
    wrapped += products;
    upper += products >> 32;
  }
  [[nodiscard]] SEMINUM_INLINE simd::U64x2 lower() const { return wrapped - (upper << 32); }
};

}  // namespace

void convolve_classical(std::span<std::uint64_t> slice, std::size_t begin, WideWords a, WideWords b,
                        const WideModulus& modulus, bool subtract) {
  using simd::U32x4;
  using simd::U64x2;
  if (a.size() < b.size()) std::swap(a, b);
  for (std::size_t index = 0; index < slice.size(); ++index) {
    heartbeat(4 * b.size());
    const std::size_t term = begin + index;
    const std::size_t stop = std::min(term + 1, b.size());
    // One has the products of the lower halves and of the upper, and the other those across.
    HalvedSum outer;
    HalvedSum across;
#pragma GCC unroll 1
    for (std::size_t at = term < a.size() ? 0 : term - a.size() + 1; at < stop; ++at) {
      const auto from_a = simd::as<U32x4>(U64x2{a[term - at], a[term - at]});
      const auto from_b = simd::as<U32x4>(U64x2{b[at], b[at]});
      outer.add(simd::widening_multiply_low(from_a, from_b));
      across.add(simd::widening_multiply_low(from_a, __builtin_shufflevector(from_b, from_b, 1, 0, 3, 2)));
    }
    // The sum in base 2^32, and then its carries.
    const std::uint64_t first = outer.lower()[0];
    const std::uint64_t second = outer.upper[0] + across.lower()[0] + across.lower()[1] + (first >> 32);
    const std::uint64_t third = outer.lower()[1] + across.upper[0] + across.upper[1] + (second >> 32);
    const std::uint64_t fourth = outer.upper[1] + (third >> 32);
    const auto join = [](std::uint64_t high, std::uint64_t low) { return high << 32 | (low & 0xffffffff); };
    std::uint64_t high = join(fourth, third);
    if (fourth >> 32 != 0 || high > modulus.largest_residue()) high = modulus.reduce(fourth >> 32, high);
    const std::uint64_t sum = modulus.reduce(high, join(second, first));
    slice[index] = subtract ? modulus.sub(slice[index], sum) : sum;
  }
}

void add_residues(std::uint64_t* sums, WideWords terms, const WideModulus& modulus, bool subtract) {
  const WideModulus local = modulus;
#pragma GCC unroll 1
  for (const std::uint64_t term : terms) {
    *sums = subtract ? local.sub(*sums, term) : local.add(*sums, term);
    ++sums;
  }
}

}  // namespace seminum::transform
