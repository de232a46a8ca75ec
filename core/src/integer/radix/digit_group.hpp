#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// As many digits as fit one limb, which are converted together, and the radix in which they are one digit.
struct DigitGroup {
  std::size_t digits = 0;
  std::uint64_t radix = 1;
};

/// For a radix of at least 2.
inline DigitGroup digit_group(Limb radix) {
  DigitGroup group;
  for (; (group.radix * radix) >> limb_bits == 0; group.radix *= radix) ++group.digits;
  return group;
}

}  // namespace seminum
