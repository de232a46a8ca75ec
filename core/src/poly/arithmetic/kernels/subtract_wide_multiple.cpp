#include "base/heartbeat.hpp"
#include "base/word.hpp"
#include "poly/terms.hpp"

namespace seminum::poly {

void subtract_multiple(const WideResidues& ring, std::uint64_t* target, Terms<WideResidues> terms,
                       std::uint64_t factor) {
  heartbeat(4 * terms.size());
  const WideModulus modulus = ring;
  const std::uint64_t value = modulus.wrapped();
  if (value % 2 == 0) {
#pragma GCC unroll 1
    for (const std::uint64_t term : terms) ring.sub_product(*target++, term, factor);
    return;
  }
  // Montgomery's product with factor 2^64, whose multiple of the modulus takes one multiplication.
  const std::uint64_t scaled = modulus.reduce(factor, 0);
  const std::uint64_t cancelling = scaled * inverse_of_odd(value);
#pragma GCC unroll 1
  for (const std::uint64_t term : terms) {
    const std::uint64_t product =
        modulus.sub(kept_scalar(multiply_high(term, scaled)), multiply_high(term * cancelling, value));
    *target = modulus.sub(*target, product);
    ++target;
  }
}

}  // namespace seminum::poly
