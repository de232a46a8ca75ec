#include <algorithm>

#include "base/simd.hpp"
#include "integer/limbs.hpp"

namespace seminum::limbs {

[[gnu::noinline]] Limb add(Limb* sum, View a, View b) {
  std::uint64_t carry = 0;
  std::size_t index = 0;
#pragma GCC unroll 4
  for (; index < b.size(); ++index) {
    carry += std::uint64_t{a[index]} + b[index];
    sum[index] = static_cast<Limb>(carry);
    carry >>= limb_bits;
  }
  for (; index < a.size() && carry != 0; ++index) {
    sum[index] = a[index] + 1;
    carry = sum[index] == 0 ? 1 : 0;
  }
  if (sum != a.data() && index < a.size()) std::copy(a.data() + index, a.data() + a.size(), sum + index);
  return static_cast<Limb>(carry);
}

[[gnu::noinline]] Limb subtract(Limb* difference, View a, View b) {
  std::int64_t carry = 0;
  std::size_t index = 0;
#pragma GCC unroll 4
  for (; index < b.size(); ++index) {
    carry += std::int64_t{a[index]} - b[index];
    difference[index] = static_cast<Limb>(carry);
    carry >>= limb_bits;
  }
  for (; index < a.size() && carry != 0; ++index) {
    carry = a[index] == 0 ? -1 : 0;
    difference[index] = a[index] - 1;
  }
  if (difference != a.data() && index < a.size())
    std::copy(a.data() + index, a.data() + a.size(), difference + index);
  return static_cast<Limb>(-carry);
}

[[gnu::noinline]] Limb multiply_by_limb(Limb* product, View a, Limb factor, Limb carry) {
  std::uint64_t running = carry;
#pragma GCC unroll 2
  for (std::size_t index = 0; index < a.size(); ++index) {
    running += std::uint64_t{a[index]} * factor;
    product[index] = static_cast<Limb>(running);
    running >>= limb_bits;
  }
  return static_cast<Limb>(running);
}

[[gnu::noinline]] Limb add_multiple(Limb* target, View a, Limb factor) {
  std::uint64_t carry = 0;
#pragma GCC unroll 4
  for (std::size_t index = 0; index < a.size(); ++index) {
    carry += std::uint64_t{a[index]} * factor + target[index];
    target[index] = static_cast<Limb>(carry);
    carry >>= limb_bits;
  }
  return static_cast<Limb>(carry);
}

[[gnu::noinline]] Limb subtract_multiple(Limb* target, View a, Limb factor) {
  // t - a f = ~(~t + a f), which keeps the carry chain as short as an addition's.
  std::uint64_t carry = 0;
#pragma GCC unroll 4
  for (std::size_t index = 0; index < a.size(); ++index) {
    carry += std::uint64_t{a[index]} * factor + static_cast<Limb>(~target[index]);
    target[index] = ~static_cast<Limb>(carry);
    carry >>= limb_bits;
  }
  return static_cast<Limb>(carry);
}

[[gnu::noinline]] Limb shift_left(Limb* shifted, View a, unsigned bits) {
  std::uint64_t carry = 0;
  for (std::size_t index = 0; index < a.size(); ++index) {
    const std::uint64_t wide = std::uint64_t{a[index]} << bits;
    shifted[index] = static_cast<Limb>(wide | carry);
    carry = wide >> limb_bits;
  }
  return static_cast<Limb>(carry);
}

[[gnu::noinline]] void shift_right(Limb* shifted, View a, unsigned bits) {
  if (a.empty()) return;
  std::size_t index = 0;
#pragma GCC unroll 1
  for (; index + 4 < a.size(); index += 4) {
    const auto even = simd::as<simd::U32x4>(simd::shift_right(simd::load<simd::U64x2>(&a[index]), bits));
    const auto odd = simd::as<simd::U32x4>(simd::shift_right(simd::load<simd::U64x2>(&a[index + 1]), bits));
    simd::store(shifted + index, __builtin_shufflevector(even, odd, 0, 4, 2, 6));
  }
#pragma GCC unroll 1
  for (; index + 1 < a.size(); ++index) {
    shifted[index] = static_cast<Limb>((a[index] | (std::uint64_t{a[index + 1]} << limb_bits)) >> bits);
  }
  shifted[a.size() - 1] = a.back() >> bits;
}

[[gnu::noinline]] Limb divide_by_limb(Limb* quotient, View a, Limb divisor) {
  std::uint64_t remainder = 0;
  for (std::size_t index = a.size(); index-- > 0;) {
    const std::uint64_t dividend = (remainder << limb_bits) | a[index];
    const std::uint64_t digit = dividend / divisor;
    quotient[index] = static_cast<Limb>(digit);
    remainder = dividend - digit * divisor;
  }
  return static_cast<Limb>(remainder);
}

int compare(View a, View b) {
  for (std::size_t index = a.size(); index-- > 0;) {
    if (a[index] != b[index]) return a[index] < b[index] ? -1 : 1;
  }
  return 0;
}

}  // namespace seminum::limbs
