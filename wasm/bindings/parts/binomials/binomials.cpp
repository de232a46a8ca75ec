#include "boundary/expose.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/primes/binomial.hpp"

namespace seminum::bindings {
namespace {

Integer binomial_or_residue(const Integer& n, const Integer& k, const std::optional<Integer>& modulus) {
  return modulus ? binomial_mod(n, k, *modulus) : binomial(n, k);
}

}  // namespace

EMSCRIPTEN_BINDINGS(binomials) {
  expose<binomial_or_residue, "n k modulus">("binomial");
}

}  // namespace seminum::bindings
