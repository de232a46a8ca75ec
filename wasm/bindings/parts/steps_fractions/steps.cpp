#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/fractions.hpp"
#include "values/fractions.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(steps_fractions) {
  expose<explain::to_repeating, "x">("explain.toRepeating");
  expose<explain::continued_fraction, "x">("explain.continuedFraction");
  expose<explain::convergents, "x">("explain.convergents");
  expose<explain::best_approximation, "x maxDenominator">("explain.bestApproximation");
  expose<explain::sqrt_continued_fraction, "n">("explain.sqrtContinuedFraction");
  expose<explain::solve_pell, "d">("explain.solvePell");
}

}  // namespace seminum::bindings
