#include <algorithm>
#include <cstring>

#include "integer/access.hpp"
#include "integer/limbs.hpp"

namespace seminum {

Integer operator<<(const Integer& a, std::size_t bits) {
  Integer shifted;
  if (a.is_zero()) return shifted;
  const std::size_t zeros = bits / limb_bits;
  const std::size_t size = zeros + a.limbs().size() + 1;
  Limb* target = IntegerAccess::reserve(shifted, size);
  std::memset(target, 0, zeros * sizeof(Limb));
  target[size - 1] = limbs::shift_left(target + zeros, a.limbs(), bits % limb_bits);
  IntegerAccess::finish(shifted, size, a.is_negative());
  return shifted;
}

Integer operator>>(const Integer& a, std::size_t bits) {
  Integer shifted;
  if (bits / limb_bits >= a.limbs().size()) return shifted;
  const limbs::View kept = a.limbs().subspan(bits / limb_bits);
  limbs::shift_right(IntegerAccess::reserve(shifted, kept.size()), kept, bits % limb_bits);
  IntegerAccess::finish(shifted, kept.size(), a.is_negative());
  return shifted;
}

Integer& Integer::operator<<=(std::size_t bits) {
  return *this = *this << bits;
}

Integer& Integer::operator>>=(std::size_t bits) {
  return *this = *this >> bits;
}

Integer low_bits(const Integer& a, std::size_t bits) {
  const std::size_t whole = bits / limb_bits;
  if (whole >= a.limbs().size()) return abs(a);
  Integer low;
  Limb* target = IntegerAccess::reserve(low, whole + 1);
  std::copy_n(a.limbs().data(), whole + 1, target);
  target[whole] &= (Limb{1} << (bits % limb_bits)) - 1;
  IntegerAccess::finish(low, whole + 1);
  return low;
}

}  // namespace seminum
