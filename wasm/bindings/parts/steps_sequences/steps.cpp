#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/sequence.hpp"
#include "values/sequences.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(steps_sequences) {
  expose<explain::fibonacci, "n modulus">("explain.fibonacci");
  expose<explain::linear_recurrence, "coefficients initial n modulus">("explain.linearRecurrence");
}

}  // namespace seminum::bindings
