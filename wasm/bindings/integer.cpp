#include "integer.hpp"

#include <emscripten.h>

#include "base/word.hpp"
#include "expose.hpp"
#include "integer/divide/divide.hpp"
#include "seminum/explain/euclid.hpp"
#include "seminum/integer/digits.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::bindings {
namespace {

Integer gcd_of(const std::vector<Integer>& values) {
  return values.size() == 2 ? gcd(values[0], values[1]) : gcd(values);
}

Integer lcm_of(const std::vector<Integer>& values) {
  return lcm(values);
}

explain::Explained<Integer> explain_gcd_of(const std::vector<Integer>& values) {
  return explain::gcd(values);
}

Integer integer_pow(const Integer& base, const Integer& exponent) {
  return pow(base, exponent);
}

Integer from_digit_list(const std::vector<Integer>& digits, const Integer& radix) {
  return from_digits(digits, radix);
}

Integer checked_modulus(const Integer& modulus) {
  require_modulus(modulus);
  return modulus;
}

std::size_t bit_length_of(const Integer& n) {
  return n.bit_length();
}

}  // namespace

/// Word-size operands skip the message and Embind, which would cost more than the gcd itself.
extern "C" EMSCRIPTEN_KEEPALIVE std::uint64_t seminum_gcd_words(std::uint64_t a, std::uint64_t b) {
  return gcd_word(a, b);
}

EMSCRIPTEN_BINDINGS(integer) {
  expose<gcd_of>("gcd");
  expose<lcm_of>("lcm");
  expose<xgcd>("xgcd");
  expose<mod_rational>("mod");
  expose<checked_modulus>("modulus");
  expose<div_mod>("divMod");
  expose<mod_inverse>("modInverse");
  expose<mod_pow>("modPow");
  expose<integer_pow>("pow");
  expose<bit_length_of>("bitLength");
  expose<to_digits>("toDigits");
  expose<from_digit_list>("fromDigits");
  expose<explain_gcd_of>("explain.gcd");
  expose<explain::xgcd>("explain.xgcd");
  expose<explain::mod_inverse>("explain.modInverse");
}

}  // namespace seminum::bindings
