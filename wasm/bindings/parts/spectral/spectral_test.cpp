#include "boundary/expose.hpp"
#include "values/sequences.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(spectral) {
  expose<spectral_test, "multiplier modulus maxDimension">("spectralTest");
}

}  // namespace seminum::bindings
