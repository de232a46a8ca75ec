#include "integer/radix/numeral.hpp"

#include <algorithm>

#include "base/fail.hpp"

namespace seminum {

bool NumeralReader::take(std::string_view characters) {
  if (position_ == text_.size() || characters.find(text_[position_]) == std::string_view::npos) return false;
  ++position_;
  return true;
}

bool NumeralReader::take_sign() {
  return !take("+") && take("-");
}

unsigned NumeralReader::take_prefix() {
  const std::size_t start = position_;
  if (take("0")) {
    if (take("xX")) return 16;
    if (take("oO")) return 8;
    if (take("bB")) return 2;
  }
  position_ = start;
  return 10;
}

std::string_view NumeralReader::take_digits(unsigned radix) {
  const std::string_view digits("0123456789abcdefABCDEF", radix == 16 ? 22 : radix);
  const std::size_t start = position_;
  position_ = std::min(text_.find_first_not_of(digits, start), text_.size());
  return text_.substr(start, position_ - start);
}

Integer NumeralReader::take_natural(unsigned radix) {
  const std::string_view digits = take_digits(radix);
  if (digits.empty()) refuse();
  return Integer::from_string(digits, radix);
}

void NumeralReader::require_end() const {
  if (position_ != text_.size()) refuse();
}

void NumeralReader::refuse() const {
  if (position_ == text_.size())
    throw Error(ErrorCode::invalid_input, "the text ends where a digit must follow", position_);
  throw Error(
      ErrorCode::invalid_input,
      message("character {} is not part of a plain number; parse_integer and evaluate read expressions",
              {position_ + 1}),
      position_);
}

Integer Integer::from_numeral(std::string_view text) {
  NumeralReader reader(text);
  const bool negative = reader.take_sign();
  Integer value = reader.take_natural(reader.take_prefix());
  reader.require_end();
  if (negative) value.negate();
  return value;
}

}  // namespace seminum
