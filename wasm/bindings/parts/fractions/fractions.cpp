#include "values/fractions.hpp"
#include "boundary/expose.hpp"

namespace seminum::bindings {
namespace {

std::string repeating_decimal(const Rational& x) {
  return x.to_repeating();
}

}  // namespace

EMSCRIPTEN_BINDINGS(fractions) {
  expose<repeating_decimal, "x">("toRepeating");
  expose<continued_fraction, "x">("continuedFraction");
  expose<convergents, "x">("convergents");
  expose<best_approximation, "x maxDenominator">("bestApproximation");
  expose<sqrt_continued_fraction, "n">("sqrtContinuedFraction");
  expose<solve_pell, "d">("solvePell");
}

}  // namespace seminum::bindings
