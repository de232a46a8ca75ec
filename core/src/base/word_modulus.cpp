#include "seminum/base/word_modulus.hpp"

#include "base/fail.hpp"

namespace seminum {

WordModulus::WordModulus(std::uint64_t modulus) : modulus_(modulus) {
  if (modulus == 0 || modulus > largest) refuse_word_modulus(modulus);
  reciprocal_ = ~std::uint64_t{0} / modulus;
}

}  // namespace seminum
