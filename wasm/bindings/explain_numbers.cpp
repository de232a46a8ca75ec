#include "expose.hpp"
#include "integer.hpp"
#include "numbers.hpp"
#include "seminum/explain/arithmetic.hpp"
#include "seminum/explain/congruence.hpp"

namespace seminum::bindings {
namespace {

auto explain_crt_of(const std::vector<Integer>& residues, const std::vector<Integer>& moduli) {
  return explain::crt(residues, moduli);
}

}  // namespace

EMSCRIPTEN_BINDINGS(explain_numbers) {
  expose<explain::multiply>("explain.multiply");
  expose<explain::div_mod>("explain.divMod");
  expose<explain::iroot>("explain.iroot");
  expose<explain::to_digits>("explain.toDigits");
  expose<explain::pow>("explain.pow");
  expose<explain::mod_pow>("explain.modPow");
  expose<explain_crt_of>("explain.crt");
  expose<explain::solve_congruence>("explain.solveCongruence");
  expose<explain::solve_diophantine>("explain.solveDiophantine");
  expose<explain::rational_reconstruct>("explain.rationalReconstruct");
}

}  // namespace seminum::bindings
