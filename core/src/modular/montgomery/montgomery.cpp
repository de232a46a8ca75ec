#include "modular/montgomery/montgomery.hpp"

#include <algorithm>
#include <cstring>

#include "base/tuning.hpp"
#include "base/word.hpp"
#include "integer/access.hpp"
#include "modular/sliding_window.hpp"

namespace seminum {

using montgomery::padding;

namespace {

/// Sets the size and the width of the digits. Gives no kernel for a modulus that is too long for them.
montgomery::Kernel choose_kernel(const Integer& modulus, montgomery::Layout& layout) {
  using namespace montgomery;
  if (modulus.limbs().size() >= tuning::mod_pow_barrett) return nullptr;
  const auto digits_of = [&](unsigned width) { return (modulus.bit_length() + 2 + width - 1) / width; };
  layout.width = widest;
  layout.size = std::max<std::size_t>(3, digits_of(widest) | 1);
  if (layout.size <= most_short_digits) return short_kernel(layout.size);
  // A column of q m is at most the sum of m's digits times the largest digit, and most sums are half the
  // worst.
  std::uint64_t digit_sum = 0;
  for (std::size_t index = 0; index < layout.size; ++index)
    digit_sum += modulus.bits_from(index * widest) & ((1U << widest) - 1);
  if (digits_of(widest) > most_widest_digits || digit_sum >> widest >= 63) --layout.width;
  layout.size = (digits_of(layout.width) + 3) / 4 * 4;
  return layout.size <= most_digits ? long_product : nullptr;
}

}  // namespace

Montgomery::Montgomery(const Integer& modulus) : modulus_(modulus), kernel_(choose_kernel(modulus, layout_)) {
  if (kernel_ == nullptr) {
    divisor_.emplace(modulus, modulus.bit_length() + 3);
    layout_.size = modulus.limbs().size() + 1;
    layout_.width = limb_bits;
  }
  digits_ = to_digits(modulus);
  twice_digits_ = to_digits(modulus << 1);
  scratch_ = to_digits(0);
  layout_.negated_inverse = 0 - inverse_of_odd(modulus.to_uint64());
  layout_.modulus = &digits_[padding];
  layout_.twice_modulus = &twice_digits_[padding];
  if (kernel_ != montgomery::long_product) return;
  corrections_ = Buffer<std::uint64_t>(2 * layout_.size);
  montgomery::find_corrections(corrections_.data(), layout_);
  layout_.corrections = corrections_.data();
}

// The group of rows from k adds m[t] m[t - 1] + m[t - 2] m[t - 3] too much to column k + t, for each t from 4
// to size + 3. So column c + 4 has the terms of column c, with one more at the top or else one fewer at the
// bottom.
void montgomery::find_corrections(std::uint64_t* corrections, const Layout& layout) {
  const auto excess = [&](std::size_t t) {
    const std::uint32_t* const m = layout.modulus + t - 3;
    return std::uint64_t{m[3]} * m[2] + std::uint64_t{m[1]} * m[0];
  };
  for (std::size_t column = 0; column < 2 * layout.size; ++column) {
    corrections[column] = 0;
    if (column < 4) continue;
    const bool grows = column < layout.size + 4;
    corrections[column] =
        corrections[column - 4] + (grows ? 0 - excess(column) : excess(column - layout.size));
  }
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
  // Here the digits are limbs.
  const auto value_of = [&](const Residue& digits) {
    return Integer::from_limbs({&digits[padding], layout_.size});
  };
  const Integer first = value_of(a);
  const Integer rest = divisor_->divide(&a == &b ? first * first : first * value_of(b)).remainder;
  std::memset(&result[padding], 0, layout_.size * sizeof(Limb));
  std::memcpy(&result[padding], rest.limbs().data(), rest.limbs().size_bytes());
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
