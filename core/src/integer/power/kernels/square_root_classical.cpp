#include <cmath>

#include "integer/access.hpp"
#include "integer/divide/quotient_limb.hpp"
#include "integer/power/square_root_classical.hpp"

namespace seminum {

Integer square_root_classical(const Integer& n) {
  if (n.is_zero()) return n;
  // Scaled to 2 or 3 bits short of an even number of limbs, n has a root whose double just fills half of
  // them.
  const std::size_t size = (n.bit_length() + 65) / 64;
  const std::size_t scale = (64 * size - 2 - n.bit_length()) / 2;
  Integer scaled = n << (2 * scale);
  Limb* const rest = IntegerAccess::reserve(scaled, 0);
  Integer doubled;
  Limb* const root = IntegerAccess::reserve(doubled, size);

  const std::uint64_t top_word = limbs::load_pair(rest + 2 * size - 2);
  // Rounding keeps order, and the root of a rounded square is exact, so this is never too small.
  auto first = static_cast<std::uint64_t>(std::sqrt(static_cast<double>(top_word)));
  if (first * first > top_word) --first;
  rest[2 * size - 2] = static_cast<Limb>(top_word - first * first);
  root[size - 1] = static_cast<Limb>(2 * first);

  // With D the double of the root so far and B = 2^32, the next limb is the largest q for which q (D B + q)
  // can be taken from the rest. It is estimated from above, as in long division.
  for (std::size_t place = size - 1; place-- > 0;) {
    const std::span<Limb> divisor(root + place, size - place);
    Limb* const window = rest + 2 * place;
    divisor[0] = 0;
    const Limb digit = limbs::estimate_quotient(window + divisor.size() - 2, root[size - 1], root[size - 2]);
    divisor[0] = digit;
    Limb overflow = window[divisor.size()] - limbs::subtract_multiple(window, divisor, digit);
    limbs::add(divisor.data(), divisor, {&digit, 1});
    while (overflow != 0) {
      // (r - 1)^2 = r^2 - (2 r - 1).
      constexpr Limb one = 1;
      limbs::subtract(divisor.data(), divisor, {&one, 1});
      overflow += limbs::add(window, {window, divisor.size()}, divisor);
      --divisor[0];
    }
  }
  IntegerAccess::finish(doubled, size);
  return doubled >> (scale + 1);
}

}  // namespace seminum
