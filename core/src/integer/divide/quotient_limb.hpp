#pragma once

#include "integer/limbs.hpp"

namespace seminum::limbs {

/// The next limb of a quotient, from the dividend's top three limbs and the top two of a normalized divisor.
/// It is right or, very rarely, one too large.
[[gnu::always_inline]] inline Limb estimate_quotient(const Limb* three, std::uint64_t leading,
                                                     std::uint64_t second) {
  constexpr std::uint64_t radix = std::uint64_t{1} << limb_bits;
  const std::uint64_t top = (std::uint64_t{three[2]} << limb_bits) | three[1];
  std::uint64_t digit = top / leading;
  std::uint64_t rest = top - digit * leading;
  while (digit >= radix || (rest < radix && digit * second > ((rest << limb_bits) | three[0]))) {
    --digit;
    rest += leading;
  }
  return static_cast<Limb>(digit);
}

}  // namespace seminum::limbs
