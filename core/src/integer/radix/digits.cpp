#include "seminum/integer/digits.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/word.hpp"
#include "integer/radix/digit_group.hpp"
#include "integer/radix/radix.hpp"

namespace seminum {

void require_radix(const Integer& radix) {
  if (radix < 2) fail(ErrorCode::invalid_input, "the radix must be at least 2, but is {}", {radix});
}

void require_text_radix(const Integer& radix) {
  if (radix < 2 || radix > 36)
    fail(ErrorCode::invalid_input, "the radix must be from 2 to 36, but is {}", {radix});
}

std::vector<Integer> to_digits(const Integer& n, const Integer& radix) {
  require_radix(radix);
  if (n.is_negative()) fail(ErrorCode::invalid_input, "n must not be negative, but is {}", {n});
  if (n.is_zero()) return {};
  const auto places = static_cast<std::size_t>(log2(n) / log2(radix)) + 1;
  require_terms(places);
  // One spare place covers the rounding of the logarithms.
  std::vector<Integer> digits(places + 1);
  split_into_digits(n, radix, [&](std::size_t place, const Integer& digit) { digits[place] = digit; });
  while (digits.back().is_zero()) digits.pop_back();
  return digits;
}

Integer from_digits(std::span<const Integer> digits, const Integer& radix) {
  require_radix(radix);
  std::size_t count = 0;
  for (std::size_t place = 0; place < digits.size(); ++place) {
    if (digits[place].is_negative() || digits[place] >= radix) {
      fail(ErrorCode::invalid_input, "digits[{}] is {}, which is not a digit in radix {}",
           {place, digits[place], radix});
    }
    if (!digits[place].is_zero()) count = place + 1;
  }
  if (count > 0) require_bits(static_cast<double>(count - 1) * log2(radix) + log2(digits[count - 1]));
  if (radix.limbs().size() > 1)
    return join_digits(count, radix, [&](std::size_t place, Integer* digit) { *digit = digits[place]; });
  const Limb short_radix = radix.limbs()[0];
  const DigitGroup group = digit_group(short_radix);
  return join_digits(divide_rounding_up(count, group.digits), group.radix,
                     [&](std::size_t place, Integer* digit) {
                       const std::size_t first = place * group.digits;
                       Limb value = 0;
                       for (std::size_t at = std::min(count, first + group.digits); at-- > first;)
                         value = value * short_radix + static_cast<Limb>(digits[at].to_uint64());
                       *digit = value;
                     });
}

}  // namespace seminum
