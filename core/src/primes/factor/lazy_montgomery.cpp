#include "primes/factor/lazy_montgomery.hpp"

#include "base/word.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::primes {
namespace {

LazyMontgomery::Residue lazy_digits(const Integer& value) {
  constexpr unsigned width = LazyMontgomery::digit_bits;
  std::int32_t digits[4];
  for (std::size_t index = 0; index < 4; ++index)
    digits[index] = static_cast<std::int32_t>(value.bits_from(index * width) & ((1U << width) - 1));
  return simd::load<LazyMontgomery::Residue>(digits);
}

}  // namespace

LazyMontgomery::LazyMontgomery(const Integer& modulus)
    : modulus_(lazy_digits(modulus)),
      negated_inverse_(0 - inverse_of_odd(modulus.limbs()[0])),
      digits_(modulus.bit_length() + digit_bits <= most_bits ? 3 : 4) {
  one_ = enter(1, modulus);
}

LazyMontgomery::Residue LazyMontgomery::enter(const Integer& value, const Integer& modulus) const {
  return lazy_digits(mod(value << (std::size_t{digits_} * digit_bits), modulus));
}

Integer shared_factor(LazyMontgomery::Residue residue, const Integer& modulus) {
  Integer value;
  for (int index = 3; index >= 0; --index) value = (value << LazyMontgomery::digit_bits) + residue[index];
  return gcd(value, modulus);
}

}  // namespace seminum::primes
