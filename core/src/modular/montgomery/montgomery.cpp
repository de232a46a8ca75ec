#include "modular/montgomery/montgomery.hpp"

#include <algorithm>

#include "base/tuning.hpp"
#include "base/word.hpp"
#include "integer/access.hpp"
#include "modular/sliding_window.hpp"

namespace seminum {

using montgomery::padding;

Montgomery::Montgomery(const Integer& modulus) : modulus_(modulus) {
  if (modulus.limbs().size() < tuning::mod_pow_barrett) {
    kernel_ = choose_kernel(modulus.bit_length(), layout_);
  } else {
    divisor_.emplace(modulus, modulus.bit_length() + 3);
    layout_.size = modulus.limbs().size() + 1;
    layout_.width = limb_bits;
  }
  digits_ = to_digits(modulus);
  twice_digits_ = to_digits(modulus << 1);
  scratch_ = to_digits(0);
  layout_.negated_inverse = 0 - inverse_of_odd(modulus.limbs()[0]);
  layout_.modulus = &digits_[padding];
  layout_.twice_modulus = &twice_digits_[padding];
  layout_.scratch = &scratch_[padding];
}

Montgomery::~Montgomery() = default;

Montgomery::Residue Montgomery::to_digits(const Integer& value) const {
  Residue digits(layout_.size + 2 * padding);
  const std::uint64_t mask = (std::uint64_t{1} << layout_.width) - 1;
  for (std::size_t index = 0; index < layout_.size; ++index) {
    digits[padding + index] = static_cast<std::uint32_t>(value.bits_from(index * layout_.width) & mask);
  }
  return digits;
}

Integer Montgomery::from_digits(const Residue& digits) const {
  Integer value;
  Limb* limbs = IntegerAccess::reserve(value, layout_.size + 1);
  std::size_t size = 0;
  std::uint64_t pending = 0;
  unsigned pending_bits = 0;
  for (std::size_t index = 0; index < layout_.size; ++index) {
    pending |= std::uint64_t{digits[padding + index]} << pending_bits;
    pending_bits += layout_.width;
    if (pending_bits < limb_bits) continue;
    limbs[size++] = static_cast<Limb>(pending);
    pending >>= limb_bits;
    pending_bits -= limb_bits;
  }
  limbs[size] = static_cast<Limb>(pending);
  IntegerAccess::finish(value, size + 1);
  return value;
}

Montgomery::Residue Montgomery::enter(const Integer& value) const {
  return to_digits(mod(value << (divisor_ ? 0 : layout_.size * layout_.width), modulus_));
}

Integer Montgomery::leave(const Residue& a) const {
  Residue plain = to_digits(1);
  multiply(plain, plain, a);
  return is_zero(plain) ? 0 : from_digits(plain);
}

void Montgomery::multiply_barrett(Residue& result, const Residue& a, const Residue& b) const {
  const Integer first = from_digits(a);
  result = to_digits(divisor_->divide(&a == &b ? first * first : first * from_digits(b)).remainder);
}

bool Montgomery::is_zero(const Residue& a) const {
  return a == digits_ || std::all_of(a.begin(), a.end(), [](std::uint32_t digit) { return digit == 0; });
}

bool Montgomery::equal(const Residue& a, const Residue& b) const {
  subtract(scratch_, a, b);
  return is_zero(scratch_);
}

Montgomery::Residue Montgomery::pow(const Residue& base, const Integer& exponent) const {
  if (exponent.is_zero()) return enter(1);
  return sliding_window_power(
      base, exponent, [&](Residue& target, const Residue& factor) { multiply(target, target, factor); });
}

}  // namespace seminum
