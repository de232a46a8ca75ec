#include "lattice/kernels/row_operations.hpp"

#include <algorithm>

#include "base/simd.hpp"
#include "base/strict_floating_point.hpp"

namespace seminum::row_operations {

using simd::F64x2;
using simd::load;
using simd::splat;
using simd::store;

[[gnu::noinline]] double dot(const double* a, const double* b, std::size_t count) {
  // Two sums, so that an addition need not wait for the one before.
  F64x2 first{};
  F64x2 second{};
  std::size_t at = 0;
  for (; at + 2 < count; at += 4) {
    first += load<F64x2>(a + at) * load<F64x2>(b + at);
    second += load<F64x2>(a + at + 2) * load<F64x2>(b + at + 2);
  }
  if (at < count) first += load<F64x2>(a + at) * load<F64x2>(b + at);
  first += second;
  return first[0] + first[1];
}

[[gnu::noinline]] double largest_magnitude(const double* row, std::size_t count) {
  F64x2 largest{};
  for (std::size_t at = 0; at < count; at += 2) {
    const auto size = simd::as<F64x2>(load<simd::U64x2>(row + at) & (~std::uint64_t{0} >> 1));
    largest = largest < size ? size : largest;
  }
  return std::max(largest[0], largest[1]);
}

[[gnu::noinline]] void subtract_multiple(double* target, const double* source, double multiple,
                                         std::size_t count) {
  const auto subtract_pair = [&](std::size_t at) {
    store(target + at, load<F64x2>(target + at) - splat(multiple) * load<F64x2>(source + at));
  };
  std::size_t at = 0;
  for (; at + 2 < count; at += 4) {
    subtract_pair(at);
    subtract_pair(at + 2);
  }
  if (at < count) subtract_pair(at);
}

[[gnu::noinline]] void rotate(double* a, double* b, double cosine, double sine, std::size_t count) {
  for (std::size_t at = 0; at < count; at += 2) {
    const auto first = load<F64x2>(a + at);
    const auto second = load<F64x2>(b + at);
    store(a + at, splat(cosine) * first + splat(sine) * second);
    store(b + at, splat(cosine) * second - splat(sine) * first);
  }
}

[[gnu::noinline]] void carry(double* low, double* high, double radix, std::size_t count) {
  // The last place of a sum with this is worth the radix.
  const F64x2 rounder = splat(0x1.8p52 * radix);
  const F64x2 reciprocal = splat(1 / radix);
  for (std::size_t at = 0; at < count; at += 2) {
    const auto digit = load<F64x2>(low + at);
    const F64x2 moved = (digit + rounder) - rounder;
    store(low + at, digit - moved);
    store(high + at, load<F64x2>(high + at) + moved * reciprocal);
  }
}

}  // namespace seminum::row_operations
