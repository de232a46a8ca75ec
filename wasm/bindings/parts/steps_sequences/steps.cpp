#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/sequence.hpp"
#include "values/sequences.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(steps_sequences) {
  expose<explain::fibonacci, "n modulus">("explain.fibonacci");
  expose<explain::linear_recurrence, "coefficients initial n modulus">("explain.linearRecurrence");
  expose<solve_master_theorem<explain::master_theorem>, "a b k">("explain.masterTheorem");
  expose<explain::spectral_test, "multiplier modulus maxDimension">("explain.spectralTest");
}

}  // namespace seminum::bindings
