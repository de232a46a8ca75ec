#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/euclid.hpp"
#include "values/integers.hpp"

namespace seminum::bindings {
namespace {

explain::Explained<Integer> explain_gcd_of(const std::vector<Integer>& values) {
  return explain::gcd(values);
}

explain::Explained<Integer> explain_lcm_of(const std::vector<Integer>& values) {
  return explain::lcm(values);
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_integers) {
  expose<explain_gcd_of, "values">("explain.gcd");
  expose<explain::xgcd, "a b">("explain.xgcd");
  expose<explain::mod_inverse, "a m">("explain.modInverse");
  expose<explain_lcm_of, "values">("explain.lcm");
}

}  // namespace seminum::bindings
