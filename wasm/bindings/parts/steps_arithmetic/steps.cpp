#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/arithmetic.hpp"
#include "seminum/explain/congruence.hpp"
#include "values/integers.hpp"

namespace seminum::bindings {
namespace {

auto explain_product_of(const Integer& a, const Integer& b, explain::ProductSteps algorithm,
                        const Integer& radix) {
  return explain::multiply(a, b, algorithm, radix);
}

auto explain_product_by_moduli(const Integer& a, const Integer& b, const std::vector<Integer>& moduli) {
  return explain::multiply_by_moduli(a, b, moduli);
}

auto explain_crt_of(const std::vector<Integer>& residues, const std::vector<Integer>& moduli) {
  return explain::crt(residues, moduli);
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_arithmetic) {
  expose<explain::add, "a b radix">("explain.add");
  expose<explain::subtract, "a b radix">("explain.subtract");
  expose<explain_product_of, "a b algorithm radix">("explain.multiply");
  expose<explain_product_by_moduli, "a b moduli">("explain.multiplyByModuli");
  expose<explain::div_mod, "a b radix">("explain.divMod");
  expose<explain::iroot, "n k">("explain.iroot");
  expose<explain::to_digits, "n radix">("explain.toDigits");
  expose<explain::pow, "a e algorithm">("explain.pow");
  expose<explain::mod_pow, "a e m algorithm">("explain.modPow");
  expose<explain::pow_of_letter, "letter e algorithm">("explain.powOfLetter");
  expose<explain::padic_distance, "a b p">("explain.padicDistance");
  expose<explain::units, "m">("explain.units");
  expose<explain_crt_of, "residues moduli">("explain.crt");
  expose<explain::solve_congruence, "a b m">("explain.solveCongruence");
  expose<explain::solve_diophantine, "a b c">("explain.solveDiophantine");
  expose<explain::rational_reconstruct, "a m">("explain.rationalReconstruct");
}

}  // namespace seminum::bindings
