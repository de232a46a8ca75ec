#include "poly/factor/good_prime.hpp"

#include "poly/content.hpp"
#include "poly/gcd/gcd.hpp"
#include "seminum/base/word_primality.hpp"

namespace seminum::poly {

std::uint32_t next_good_prime(const Poly<Integers>& f, std::uint32_t after) {
  // Small primes often fail in a row, so the search speeds up until they are large.
  constexpr std::uint32_t large = std::uint32_t{1} << 28;
  for (std::uint32_t prime = after + 1;; prime += prime < large ? prime / 8 + 1 : 1) {
    while (!is_prime_word(prime)) ++prime;
    const WordResidues field(prime);
    const Poly<WordResidues> image = reduce(field, f);
    if (image.size() == f.size() && gcd_modulo_prime(field, image, derivative(field, image)).size() == 1)
      return prime;
  }
}

}  // namespace seminum::poly
