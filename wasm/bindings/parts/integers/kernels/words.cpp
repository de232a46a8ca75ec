// Word-size operands skip the message and Embind, which would cost more than the work. src/integers/words.ts
// is the other side.
#include "boundary/words.hpp"
#include "base/word.hpp"
#include "seminum/base/word_modulus.hpp"

namespace seminum::bindings {
namespace {

std::uint64_t magnitude_of(std::int64_t value) {
  return value < 0 ? 0 - static_cast<std::uint64_t>(value) : value;
}

}  // namespace

SEMINUM_WORDS(integers, gcdOfHalves) std::int32_t gcd_of_halves(std::int32_t a, std::int32_t b) {
  return gcd_half_word(a, b);
}

SEMINUM_WORDS(integers, gcdOfWords) std::uint64_t gcd_of_words(std::int64_t a, std::int64_t b) {
  return gcd_word(magnitude_of(a), magnitude_of(b));
}

SEMINUM_WORDS(integers, gcdOfUnsigned) std::uint64_t gcd_of_unsigned(std::uint64_t a, std::uint64_t b) {
  return gcd_word(a, b);
}

SEMINUM_WORDS(integers, modInverse) std::int64_t inverse_of_word(std::int64_t a, std::int64_t modulus) {
  return inverse_word(residue_of(a, modulus), modulus).value_or(-1);
}

SEMINUM_WORDS(integers, modPow)
std::int64_t power_of_word(std::int64_t a, std::int64_t exponent, std::int64_t modulus) {
  return WordModulus(modulus).pow(static_cast<std::uint32_t>(residue_of(a, modulus)), exponent);
}

}  // namespace seminum::bindings
