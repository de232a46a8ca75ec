#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/multiplicative.hpp"

namespace seminum::bindings {
namespace {

auto explain_binomial_or_residue(const Integer& n, const Integer& k, const std::optional<Integer>& modulus) {
  return modulus ? explain::binomial_mod(n, k, *modulus) : explain::binomial(n, k);
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_multiplicative) {
  expose<explain::moebius, "n">("explain.moebius");
  expose<explain::carmichael, "n">("explain.carmichael");
  expose<explain::divisor_sum, "n k">("explain.divisorSum");
  expose<explain_binomial_or_residue, "n k modulus">("explain.binomial");
}

}  // namespace seminum::bindings
