#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/sequence.hpp"
#include "values/generators.hpp"
#include "values/sequences.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(steps_sequences) {
  expose<explain::fibonacci, "n modulus">("explain.fibonacci");
  expose<explain::linear_recurrence, "coefficients initial n modulus">("explain.linearRecurrence");
  expose<solve_master_theorem<explain::master_theorem>, "a b k">("explain.masterTheorem");
  expose<find_from_outputs<explain::lcg_from_outputs>,
         "multiplier increment modulus seed shift bits outputs algorithm timeoutMs onProgress">(
      "explain.lcg.fromOutputs");
  expose<explain::spectral_test, "multiplier modulus maxDimension">("explain.spectralTest");
}

}  // namespace seminum::bindings
