#include <cmath>

#include "base/fail.hpp"
#include "base/logarithm.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {
namespace {

std::size_t bits_below_top_word(const Integer& a) {
  return a.bit_length() > 64 ? a.bit_length() - 64 : 0;
}

}  // namespace

double Integer::to_double() const noexcept {
  const std::size_t dropped = bits_below_top_word(*this);
  // A sticky bit stands for what was dropped, so that the one rounding is the right one.
  const std::uint64_t top = bits_from(dropped) | static_cast<std::uint64_t>(trailing_zeros() < dropped);
  const double magnitude = std::ldexp(static_cast<double>(top), static_cast<int>(dropped));
  return negative_ ? -magnitude : magnitude;
}

double log2(const Integer& a) {
  const std::size_t dropped = bits_below_top_word(a);
  return binary_log(static_cast<double>(a.bits_from(dropped))) + static_cast<double>(dropped);
}

std::string abbreviate(const Integer& a) {
  if (a.bit_length() <= 200) return a.to_string();
  constexpr std::uint32_t billion = 1000000000;
  const std::uint32_t residue = mod_word(a, billion);
  const std::uint32_t last_digits = a.is_negative() ? (billion - residue) % billion : residue;
  return message("{}...{} ({} bits)", {a.is_negative() ? "-" : "",
                                       message("{}", {billion + last_digits}).substr(1), a.bit_length()});
}

}  // namespace seminum
