#include "boundary/expose.hpp"
#include "integer/divide/divide.hpp"
#include "seminum/modular/modular.hpp"
#include "values/integers.hpp"

namespace seminum::bindings {
namespace {

Integer gcd_of(const std::vector<Integer>& values) {
  return values.size() == 2 ? gcd(values[0], values[1]) : gcd(values);
}

Integer lcm_of(const std::vector<Integer>& values) {
  return lcm(values);
}

Integer checked_modulus(const Integer& modulus) {
  require_modulus(modulus);
  return modulus;
}

}  // namespace

EMSCRIPTEN_BINDINGS(integer) {
  expose<gcd_of, "values">("gcd");
  expose<lcm_of, "values">("lcm");
  expose<mod_rational, "a m">("mod");
  expose<checked_modulus, "m">("modulus");
  expose<mod_inverse, "a m">("modInverse");
  expose<mod_pow, "a e m">("modPow");
}

}  // namespace seminum::bindings
