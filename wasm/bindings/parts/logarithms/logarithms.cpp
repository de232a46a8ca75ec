#include "values/logarithms.hpp"
#include "boundary/expose.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(logarithms) {
  expose<find_logarithm<discrete_log>, "a base m algorithm timeoutMs onProgress">("discreteLog");
}

}  // namespace seminum::bindings
