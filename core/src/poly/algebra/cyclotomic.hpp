#pragma once

#include "seminum/poly/poly.hpp"

namespace seminum::poly {

struct CyclotomicIndex {
  std::size_t value;
  std::size_t totient;
  /// No index in reach has more primes.
  std::size_t primes[8];
  std::size_t prime_count;
};

/// For a value from 1 to 2 * 10^8.
CyclotomicIndex cyclotomic_index(std::size_t value);

Poly<Integers> cyclotomic_polynomial(const CyclotomicIndex& index);

}  // namespace seminum::poly
