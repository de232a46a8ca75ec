#include "boundary/words.hpp"

#include <algorithm>

#include "poly/arithmetic/mul_words.hpp"
#include "transform/convolve.hpp"

namespace seminum::bindings {

/// Replaces the terms of f and then g by those of their product, over the integers if the modulus is 0. Gives
/// its length, or -1 where the general product is needed.
SEMINUM_WORDS(poly, multiply)
int multiply_short(std::int64_t* terms, std::size_t f_size, std::size_t g_size, std::int64_t modulus) {
  constexpr std::size_t most_terms = 32;
  if (f_size == 0 || g_size == 0 || std::max(f_size, g_size) > most_terms) return -1;
  std::size_t size = f_size + g_size - 1;
  if (modulus == 0) {
    std::int64_t product[2 * most_terms];
    if (!poly::try_mul_words({product, size}, {terms, f_size}, {terms + f_size, g_size})) return -1;
    std::copy_n(product, size, terms);
  } else {
    std::uint32_t residues[2 * most_terms];
    std::uint32_t product[2 * most_terms];
    for (std::size_t index = 0; index <= size; ++index) residues[index] = residue_of(terms[index], modulus);
    transform::convolve_classical({product, size}, 0, {residues, f_size}, {residues + f_size, g_size},
                                  WordModulus(modulus));
    std::copy_n(product, size, terms);
  }
  while (size > 0 && terms[size - 1] == 0) --size;
  return static_cast<int>(size);
}

}  // namespace seminum::bindings
