#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/arithmetic.hpp"
#include "seminum/explain/congruence.hpp"
#include "seminum/explain/euclid.hpp"
#include "values/integers.hpp"

namespace seminum::bindings {
namespace {

explain::Explained<Integer> explain_gcd_of(const std::vector<Integer>& values) {
  return explain::gcd(values);
}

auto explain_crt_of(const std::vector<Integer>& residues, const std::vector<Integer>& moduli) {
  return explain::crt(residues, moduli);
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_integers) {
  expose<explain_gcd_of, "values">("explain.gcd");
  expose<explain::xgcd, "a b">("explain.xgcd");
  expose<explain::mod_inverse, "a m">("explain.modInverse");
  expose<explain::multiply, "a b algorithm radix">("explain.multiply");
  expose<explain::div_mod, "a b radix">("explain.divMod");
  expose<explain::iroot, "n k">("explain.iroot");
  expose<explain::to_digits, "n radix">("explain.toDigits");
  expose<explain::pow, "a e algorithm">("explain.pow");
  expose<explain::mod_pow, "a e m algorithm">("explain.modPow");
  expose<explain_crt_of, "residues moduli">("explain.crt");
  expose<explain::solve_congruence, "a b m">("explain.solveCongruence");
  expose<explain::solve_diophantine, "a b c">("explain.solveDiophantine");
  expose<explain::rational_reconstruct, "a m">("explain.rationalReconstruct");
}

}  // namespace seminum::bindings
