#include "modular/montgomery/montgomery.hpp"

namespace seminum {

std::uint64_t Montgomery::fingerprint(const Residue& a) const {
  // A residue is below 2m, so of it and its difference from m, just one is reduced. Both are hashed.
  constexpr std::uint64_t multiplier = 0x9e3779b97f4a7c15;
  const std::uint64_t mask = (std::uint64_t{1} << layout_.width) - 1;
  std::uint64_t whole = 0;
  std::uint64_t lessened = 0;
  std::uint64_t borrow = 0;
  for (std::size_t index = 0; index < layout_.size; ++index) {
    const std::uint64_t digit = a[montgomery::padding + index];
    const std::uint64_t difference = digit - layout_.modulus[index] - borrow;
    borrow = difference >> 63;
    whole = (whole + digit) * multiplier;
    lessened = (lessened + (difference & mask)) * multiplier;
  }
  return borrow != 0 ? whole : lessened;
}

}  // namespace seminum
