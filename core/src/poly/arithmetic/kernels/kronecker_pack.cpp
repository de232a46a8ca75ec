#include <algorithm>
#include <cstring>

#include "integer/access.hpp"
#include "integer/limbs.hpp"
#include "poly/arithmetic/multiply.hpp"

namespace seminum::poly {
namespace {

/// The magnitudes of the coefficients of one sign, each at its place. They do not overlap, so nothing is
/// carried.
[[gnu::noinline]] Integer pack_magnitudes(Terms<Integers> f, std::size_t width, bool negative) {
  Integer value;
  const std::size_t size = f.size() * width / limb_bits + 2;
  Limb* const packed = IntegerAccess::reserve(value, size);
  std::memset(packed, 0, size * sizeof(Limb));
  std::size_t start = 0;
  for (const Integer& coefficient : f) {
    Limb* target = packed + start / limb_bits;
    const unsigned shift = start % limb_bits;
    start += width;
    if (coefficient.is_negative() != negative) continue;
    std::uint64_t pending = *target;
#pragma GCC unroll 1
    for (const Limb limb : coefficient.limbs()) {
      pending |= std::uint64_t{limb} << shift;
      *target++ = static_cast<Limb>(pending);
      pending >>= limb_bits;
    }
    *target = static_cast<Limb>(pending);
  }
  IntegerAccess::finish(value, size);
  return value;
}

}  // namespace

Integer pack(Terms<Integers> f, std::size_t width) {
  Integer value = pack_magnitudes(f, width, false);
  if (std::any_of(f.begin(), f.end(), [](const Integer& coefficient) { return coefficient.is_negative(); }))
    value -= pack_magnitudes(f, width, true);
  return value;
}

// A coefficient with its top bit set is negative, and has borrowed one from the next.
Poly<Integers> unpack(Integer value, std::size_t width, std::size_t count) {
  // With zeros after the value, no read needs a check.
  const std::size_t present = value.limbs().size();
  const std::size_t padded = std::max(present, count * width / limb_bits + 2);
  Limb* const packed = IntegerAccess::reserve(value, padded);
  std::memset(packed + present, 0, (padded - present) * sizeof(Limb));
  const std::size_t size = (width + limb_bits - 1) / limb_bits;
  const Limb top_mask = ~Limb{0} >> (size * limb_bits - width);
  Poly<Integers> f(count);
  bool borrowed = false;
  std::size_t start = 0;
  for (Integer& coefficient : f) {
    const Limb* const source = packed + start / limb_bits;
    const unsigned shift = start % limb_bits;
    start += width;
    const bool negative = ((packed[(start - 1) / limb_bits] >> ((start - 1) % limb_bits)) & 1) != 0;
    const Limb flip = negative ? ~Limb{0} : 0;
    Limb* const magnitude = IntegerAccess::reserve(coefficient, size);
    std::uint64_t carry = negative != borrowed ? 1 : 0;
#pragma GCC unroll 1
    for (std::size_t index = 0; index < size; ++index) {
      carry += static_cast<Limb>(limbs::load_pair(source + index) >> shift) ^ flip;
      magnitude[index] = static_cast<Limb>(carry);
      carry >>= limb_bits;
    }
    magnitude[size - 1] &= top_mask;
    IntegerAccess::finish(coefficient, size, negative != value.is_negative());
    borrowed = negative;
  }
  return f;
}

}  // namespace seminum::poly
