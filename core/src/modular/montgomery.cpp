#include "modular/montgomery.hpp"

#include <algorithm>

#include "base/word.hpp"
#include "integer/limbs.hpp"
#include "modular/window_power.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {

Montgomery::Montgomery(const Integer& modulus)
    : modulus_(modulus),
      size_(modulus.limbs().size()),
      digits_(modulus.limbs().begin(), modulus.limbs().end()),
      negated_inverse_(0 - inverse_of_odd(digits_[0])),
      scratch_(2 * size_) {}

Montgomery::Residue Montgomery::enter(const Integer& value) const {
  const Integer scaled = mod(value << (size_ * limb_bits), modulus_);
  Residue residue(size_);
  std::copy(scaled.limbs().begin(), scaled.limbs().end(), residue.begin());
  return residue;
}

Integer Montgomery::leave(const Residue& a) const {
  Residue unit(size_);
  unit[0] = 1;
  multiply(unit, unit, a);
  return Integer::from_limbs(unit);
}

void Montgomery::multiply(Residue& result, const Residue& a, const Residue& b) const {
  Limb* product = scratch_.data();
  limbs::multiply(product, a, b);
  for (std::size_t row = 0; row < size_; ++row) {
    product[row] = limbs::add_multiple(product + row, digits_, product[row] * negated_inverse_);
  }
  const Limb carry = limbs::add(result.data(), {product, size_}, {product + size_, size_});
  if (carry != 0 || limbs::compare(result, digits_) >= 0) limbs::subtract(result.data(), result, digits_);
}

void Montgomery::square(Residue& result, const Residue& a) const {
  multiply(result, a, a);
}

void Montgomery::add(Residue& result, const Residue& a, const Residue& b) const {
  const Limb carry = limbs::add(result.data(), a, b);
  if (carry != 0 || limbs::compare(result, digits_) >= 0) limbs::subtract(result.data(), result, digits_);
}

void Montgomery::subtract(Residue& result, const Residue& a, const Residue& b) const {
  if (limbs::subtract(result.data(), a, b) != 0) limbs::add(result.data(), result, digits_);
}

bool Montgomery::is_zero(const Residue& a) const {
  return std::all_of(a.data(), a.data() + size_, [](Limb limb) { return limb == 0; });
}

bool Montgomery::equal(const Residue& a, const Residue& b) const {
  return std::equal(a.data(), a.data() + size_, b.data());
}

Montgomery::Residue Montgomery::pow(const Residue& base, const Integer& exponent) const {
  if (exponent.is_zero()) return enter(1);
  return window_power(base, exponent,
                      [&](Residue& target, const Residue& factor) { multiply(target, target, factor); });
}

}  // namespace seminum
