#include <algorithm>

#include "base/fail.hpp"
#include "base/word.hpp"
#include "integer/access.hpp"
#include "integer/limbs.hpp"
#include "integer/radix/digit_group.hpp"
#include "integer/radix/radix.hpp"

namespace seminum {
namespace {

DigitGroup group_for(unsigned radix) {
  require_text_radix(radix);
  return digit_group(radix);
}

/// 36 for anything but a digit or a letter.
[[gnu::always_inline]] inline unsigned digit_value(char character) {
  if (character >= '0' && character <= '9') return character - '0';
  const int lower_case = character | ('a' - 'A');
  return lower_case >= 'a' && lower_case <= 'z' ? lower_case - 'a' + 10 : 36;
}

Integer from_valid_digits(std::string_view digits, unsigned radix, DigitGroup group) {
  if (radix == 16) {
    Integer value;
    const std::size_t size = divide_rounding_up(digits.size(), 8);
    limbs::read_hex(IntegerAccess::reserve(value, size), digits);
    IntegerAccess::finish(value, size);
    return value;
  }
  return join_digits(divide_rounding_up(digits.size(), group.digits), group.radix,
                     [&](std::size_t place, Integer* digit) {
                       const std::size_t end = digits.size() - place * group.digits;
                       Limb value = 0;
                       for (std::size_t at = end - std::min(end, group.digits); at < end; ++at)
                         value = value * radix + digit_value(digits[at]);
                       *digit = value;
                     });
}

}  // namespace

Integer Integer::from_string(std::string_view text, unsigned radix) {
  const DigitGroup group = group_for(radix);
  const std::size_t start = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  if (start == text.size()) throw Error(ErrorCode::invalid_input, "the text has no digits", start);
  for (std::size_t at = start; at < text.size(); ++at) {
    if (digit_value(text[at]) < radix) continue;
    throw Error(ErrorCode::invalid_input, message("character {} is not a digit in radix {}", {at + 1, radix}),
                at);
  }
  const std::size_t first = text.find_first_not_of('0', start);
  if (first == std::string_view::npos) return 0;
  require_bits(static_cast<double>(text.size() - first - 1) * log2(Integer(radix)));
  Integer value = from_valid_digits(text.substr(first), radix, group);
  if (text[0] == '-') value.negate();
  return value;
}

std::string Integer::to_string(unsigned radix) const {
  const DigitGroup group = group_for(radix);
  if (is_zero()) return "0";
  // The spare places cover the rounding of the logarithm and the sign.
  const std::size_t length =
      static_cast<std::size_t>(static_cast<double>(size_) * limb_bits / log2(Integer(radix))) + 3;
  std::string text(length, '0');
  if (radix == 16) {
    limbs::write_hex(text.data() + length - 8 * std::size_t{size_}, limbs());
  } else {
    split_into_digits(*this, group.radix, [&](std::size_t place, const Integer& digit) {
      char* at = text.data() + length - place * group.digits;
      for (Limb rest = digit.limbs()[0]; rest != 0; rest /= radix)
        *--at = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % radix];
    });
  }
  std::size_t first = text.find_first_not_of('0');
  if (negative_) text[--first] = '-';
  text.erase(0, first);
  return text;
}

}  // namespace seminum
