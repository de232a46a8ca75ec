#include "numbers.hpp"
#include "expose.hpp"
#include "seminum/integer/factorial.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/integer/valuation.hpp"
#include "seminum/modular/multiply.hpp"
#include "seminum/modular/reconstruct.hpp"

namespace seminum::bindings {
namespace {

std::optional<Congruence> crt_of(const std::vector<Integer>& residues, const std::vector<Integer>& moduli) {
  return crt(residues, moduli);
}

std::optional<Rational> reconstruct_balanced(const Integer& a, const Integer& modulus) {
  return rational_reconstruct(a, modulus);
}

}  // namespace

EMSCRIPTEN_BINDINGS(numbers) {
  expose<multiply>("multiply");
  expose<isqrt>("isqrt");
  expose<iroot>("iroot");
  expose<factorial>("factorial");
  expose<binomial>("binomial");
  expose<valuation>("valuation");
  expose<crt_of>("crt");
  expose<solve_congruence>("solveCongruence");
  expose<solve_diophantine>("solveDiophantine");
  expose<reconstruct_balanced>("rationalReconstruct");
}

}  // namespace seminum::bindings
