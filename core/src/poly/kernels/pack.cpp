#include <algorithm>

#include "integer/access.hpp"
#include "poly/multiply.hpp"

namespace seminum::poly {

// Both directions work in two's complement: a negative coefficient borrows one from the next.

Integer pack(Terms<Integers> f, std::size_t width) {
  std::size_t count = f.size();
  while (count > 0 && f[count - 1].is_zero()) --count;
  const bool negative = count > 0 && f[count - 1].is_negative();
  Integer value;
  const std::size_t size = count * width / limb_bits + 1;
  Limb* next = IntegerAccess::reserve(value, size);
  std::uint64_t pending = 0;
  unsigned pending_bits = 0;
  std::int64_t carry = 0;
  for (const Integer& coefficient : f.first(count)) {
    const std::span<const Limb> magnitude = coefficient.limbs();
    const std::int64_t sign = coefficient.is_negative() == negative ? 1 : -1;
    for (std::size_t bit = 0; bit < width; bit += limb_bits) {
      const auto taken = static_cast<unsigned>(std::min<std::size_t>(limb_bits, width - bit));
      if (bit / limb_bits < magnitude.size()) carry += sign * magnitude[bit / limb_bits];
      pending |= (static_cast<std::uint64_t>(carry) & ((std::uint64_t{1} << taken) - 1)) << pending_bits;
      carry >>= taken;
      pending_bits += taken;
      *next = static_cast<Limb>(pending);
      next += pending_bits / limb_bits;
      pending >>= pending_bits & limb_bits;
      pending_bits %= limb_bits;
    }
  }
  *next = static_cast<Limb>(pending);
  IntegerAccess::finish(value, size, negative);
  return value;
}

Poly<Integers> unpack(const Integer& value, std::size_t width, std::size_t count) {
  const std::span<const Limb> packed = value.limbs();
  const auto window = [&](std::size_t bit) {
    const std::size_t index = bit / limb_bits;
    const std::uint64_t low = index < packed.size() ? packed[index] : 0;
    const std::uint64_t high = index + 1 < packed.size() ? packed[index + 1] : 0;
    return static_cast<Limb>((low | (high << limb_bits)) >> (bit % limb_bits));
  };
  const std::size_t size = (width + limb_bits - 1) / limb_bits;
  const Limb top_mask = ~Limb{0} >> (size * limb_bits - width);
  Poly<Integers> f(count);
  bool borrowed = false;
  for (std::size_t power = 0; power < count; ++power) {
    const std::size_t start = power * width;
    const bool negative = (window(start + width - 1) & 1) != 0;
    const Limb flip = negative ? ~Limb{0} : 0;
    Limb* magnitude = IntegerAccess::reserve(f[power], size);
    std::uint64_t carry = negative != borrowed ? 1 : 0;
    for (std::size_t index = 0; index < size; ++index) {
      carry += window(start + index * limb_bits) ^ flip;
      magnitude[index] = static_cast<Limb>(carry);
      carry >>= limb_bits;
    }
    magnitude[size - 1] &= top_mask;
    IntegerAccess::finish(f[power], size, negative != value.is_negative());
    borrowed = negative;
  }
  return f;
}

}  // namespace seminum::poly
