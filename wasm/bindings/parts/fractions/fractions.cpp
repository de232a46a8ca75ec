#include "values/fractions.hpp"
#include "boundary/expose.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(fractions) {
  expose<continued_fraction, "x">("continuedFraction");
  expose<convergents, "x">("convergents");
  expose<best_approximation, "x maxDenominator">("bestApproximation");
  expose<sqrt_continued_fraction, "n">("sqrtContinuedFraction");
  expose<solve_pell, "d">("solvePell");
}

}  // namespace seminum::bindings
