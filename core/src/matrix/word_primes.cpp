#include <cmath>

#include "base/fail.hpp"
#include "base/per_thread.hpp"
#include "matrix/images.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum::matrix {

std::uint32_t word_prime(std::size_t index) {
  SEMINUM_PER_THREAD Primes known;
  while (known.size() <= index) {
    const Integer above = known.empty() ? 1 << 24 : known.back();
    known.push_back(static_cast<std::uint32_t>(previous_prime(above)->to_uint64()));
  }
  return known[index];
}

Primes primes_beyond(double bits, const Integer& avoided) {
  if (bits > limits::residue_bits) {
    fail(ErrorCode::limit_exceeded, "word-size primes give results of up to {} bits; use 'auto'",
         {limits::residue_bits});
  }
  Primes primes;
  // The sixteenth of a bit covers the rounding of the logarithms.
  for (std::size_t index = 0; bits > -0.0625 || primes.empty(); ++index) {
    const std::uint32_t prime = word_prime(index);
    if (mod_word(avoided, prime) == 0) continue;
    primes.push_back(prime);
    bits -= std::log2(prime);
  }
  return primes;
}

}  // namespace seminum::matrix
