#include "base/fail.hpp"
#include "base/word_montgomery.hpp"
#include "integer/divide/divide.hpp"
#include "modular/montgomery/montgomery.hpp"
#include "modular/sliding_window.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/base/word_modulus.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum {
namespace {

Integer pow_montgomery(const Integer& base, const Integer& exponent, const Integer& odd_modulus) {
  const Montgomery ring(odd_modulus);
  return ring.leave(ring.pow(ring.enter(base), exponent));
}

Integer pow_low_bits(const Integer& base, const Integer& exponent, std::size_t bits) {
  if (!base.is_odd() && exponent >= Integer(bits)) return 0;
  // The order of an odd residue divides 2^bits.
  const Integer short_exponent = low_bits(exponent, bits);
  if (short_exponent.is_zero()) return 1;
  return sliding_window_power(
      low_bits(base, bits), short_exponent,
      [&](Integer& target, const Integer& factor) { target = low_bits(target * factor, bits); });
}

/// Works modulo the odd part and the power of two apart, and joins the answers.
Integer pow_even_modulus(const Integer& base, const Integer& exponent, const Integer& modulus) {
  const std::size_t twos = modulus.trailing_zeros();
  const Integer odd = modulus >> twos;
  const Integer power_of_two = Integer(1) << twos;
  const Integer odd_residue = mod_pow(base, exponent, odd);
  const Integer gap = pow_low_bits(base, exponent, twos) - odd_residue;
  return odd_residue + odd * mod(gap * mod_inverse(odd, power_of_two), power_of_two);
}

}  // namespace

Integer mod_pow(const Integer& base, const Integer& exponent, const Integer& modulus) {
  Integer residue = mod(base, modulus);
  if (exponent.is_zero()) return mod(1, modulus);
  if (residue > 1 && static_cast<double>(exponent.bit_length()) * static_cast<double>(modulus.bit_length()) >
                         limits::mod_pow_work) {
    fail(ErrorCode::limit_exceeded,
         "an exponent of {} bits with a modulus of {} bits is past the limit of 2^36 for their product",
         {exponent.bit_length(), modulus.bit_length()});
  }
  if (exponent.is_negative()) residue = mod_inverse(base, modulus);
  if (residue <= 1) return residue;
  if (modulus.limbs().size() == 1 && exponent.limbs().size() <= 2) {
    return WordModulus(modulus.to_uint64()).pow(residue.limbs()[0], exponent.bits_from(0));
  }
  if (!modulus.is_odd()) return pow_even_modulus(residue, abs(exponent), modulus);
  if (modulus.fits_uint64() && exponent.limbs().size() <= 2)
    return mod_pow_odd_word(residue.to_uint64(), exponent.bits_from(0), modulus.to_uint64());
  return pow_montgomery(residue, exponent, modulus);
}

}  // namespace seminum
