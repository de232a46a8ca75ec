#include <algorithm>

#include "base/buffer.hpp"
#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "base/tuning.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/rational/rational.hpp"

namespace seminum {
namespace {

void append_padded(std::string& text, const Integer& value, std::size_t width) {
  const std::string digits = value.to_string();
  text.append(width - std::min(width, digits.size()), '0');
  text += digits;
}

/// The lowest word alone would not tell powers of ten apart.
std::uint64_t residue_fingerprint(const Integer& residue) {
  return residue.to_uint64() + mod_word(residue, 4294967291);
}

/// False only if the order of 10 is past the limit, by Shanks's baby-step giant-step on fingerprints.
bool may_have_short_period(const Integer& divisor) {
  constexpr std::size_t stride = 4096;
  const Buffer<std::uint64_t> baby_steps(stride);
  Integer power = 1;
  for (std::size_t index = 0; index < stride; ++index) {
    baby_steps[index] = residue_fingerprint(power);
    power = power * 10 % divisor;
  }
  const std::uint64_t* const first = baby_steps.data();
  Integer giant_step = 1;
  for (std::size_t reach = 0; reach < limits::decimal_period; reach += stride) {
    heartbeat(stride);
    giant_step = giant_step * power % divisor;
    if (std::find(first, first + stride, residue_fingerprint(giant_step)) != first + stride) return true;
  }
  return false;
}

/// Appends the period of rest / divisor, in lowest terms with a divisor coprime to 10. False if it is too
/// long. As many digits as the divisor has determine the remainder that they come from, so the period ends
/// where the first of them come again, which the Knuth-Morris-Pratt search finds in linear time.
bool append_period(std::string& text, Integer rest, const Integer& divisor) {
  // The divisor is below 10^period, and 0.302 is a little above log10(2).
  if (divisor.bit_length() / 10 * 3 > limits::decimal_period) return false;
  const std::size_t window = divisor.bit_length() / 1000 * 302 + divisor.bit_length() % 1000 / 3 + 1;
  const std::size_t block = std::max(window, tuning::decimal_block);
  const Integer scale = pow(10, block);
  const std::size_t start = text.size();
  const Buffer<std::size_t> borders(window);
  borders[0] = 0;
  std::size_t matched = 0;
  for (std::size_t index = 1; index < limits::decimal_period + window; ++index) {
    if (start + index >= text.size()) {
      Division step = div_mod(rest * scale, divisor);
      append_padded(text, step.quotient, block);
      rest = std::move(step.remainder);
    }
    if (index == tuning::decimal_period_search && window <= tuning::decimal_period_search_digits &&
        !may_have_short_period(divisor))
      break;
    const char* const digits = text.data() + start;
    while (matched > 0 && digits[index] != digits[matched]) matched = borders[matched - 1];
    if (digits[index] == digits[matched]) ++matched;
    if (index < window) borders[index] = matched;
    if (matched == window) {
      text.erase(start + index + 1 - window);
      return true;
    }
  }
  return false;
}

}  // namespace

std::string Rational::to_repeating() const {
  Integer divisor = denominator_;
  const std::size_t twos = remove_factor(divisor, 2);
  const std::size_t places = std::max(twos, remove_factor(divisor, 5));
  const Division head = div_mod(abs(numerator_) * pow(10, places), denominator_);
  std::string text(sign() < 0 ? 1 : 0, '-');
  append_padded(text, head.quotient, places + 1);
  if (!is_integer()) text.insert(text.size() - places, 1, '.');
  if (divisor == 1) return text;
  text += '(';
  if (!append_period(text, head.remainder / (denominator_ / divisor), divisor)) {
    fail(ErrorCode::limit_exceeded, "the period of {} is past the limit of {} digits",
         {*this, limits::decimal_period});
  }
  text += ')';
  return text;
}

}  // namespace seminum
